import type { StreamFactory } from './driver/dial.ts';

/** The times are set only if the user has chosen them. The defaults adapt to what we measure. */
export interface Settings {
  readonly grace?: number | undefined;
  readonly cleanupTimeout?: number | undefined;
  readonly order: 'adaptive' | 'fifo';
  readonly stream?: StreamFactory | undefined;
}

export const DEFAULTS: Settings = { order: 'adaptive' };
/** The default `grace`, before anything is added for a slow link. */
export const MIN_GRACE_MS = 250;
/** The time that stands in for a `cleanupTimeout` that the user has not set. */
export const MIN_CLEANUP_MS = 2000;

/** The settings of each pool or client that has been passed to `configure`. */
export const configured: WeakMap<object, Settings> = new WeakMap();

export function settingsOf(db: object): Settings {
  return configured.get(db) ?? DEFAULTS;
}

/** Returns `grace` plus `cleanupTimeout`, with nothing added for a slow link. */
export function cleanupLimitOf(settings: Settings): number {
  return (settings.grace ?? MIN_GRACE_MS) + (settings.cleanupTimeout ?? MIN_CLEANUP_MS);
}
