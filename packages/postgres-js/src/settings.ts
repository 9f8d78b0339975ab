import { assertSupported, type Handle } from './driver.ts';

/** What all the bindings of one client share. */
export interface Settings {
  /** In milliseconds. The default is that of `cancellable`. */
  grace?: number;
}

export const ADAPTER = 'postgres.js';

/** The key is the client's `options`, which a bound client shares with the plain one. */
const settingsByClient = new WeakMap<object, Settings>();

/** Returns the settings of a client, plain or bound. Throws if it is not a supported client. */
export function settingsOf(sql: Handle): Settings {
  let settings = sql?.options && settingsByClient.get(sql.options);
  if (!settings) {
    assertSupported(sql);
    settingsByClient.set(sql.options, (settings = {}));
  }
  return settings;
}
