import type { StreamFactory } from './driver/dial.ts';

export interface Settings {
  readonly grace: number;
  readonly cleanupTimeout: number;
  readonly order: 'adaptive' | 'fifo';
  readonly stream?: StreamFactory | undefined;
}

export const DEFAULTS: Settings = { grace: 250, cleanupTimeout: 2000, order: 'adaptive' };

/** What `configure` was told, by pool or client. */
export const configured: WeakMap<object, Settings> = new WeakMap();

export function settingsOf(db: object): Settings {
  return configured.get(db) ?? DEFAULTS;
}
