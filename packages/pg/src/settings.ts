import type { StreamFactory } from './driver/client.ts';

export interface Settings {
  readonly grace: number;
  readonly cleanupTimeout: number;
  readonly stream?: StreamFactory | undefined;
}

export const DEFAULTS: Settings = { grace: 250, cleanupTimeout: 2000 };

/** What `configure` was told, by pool or client. */
export const configured: WeakMap<object, Settings> = new WeakMap();
