import { type Duration, parseDuration } from '@ctx/core';
import { asClient, settingsOf } from './driver/settings.ts';
import type { RedisClient } from './types.ts';

/** Options of `configure`. An option that is left out keeps its value. */
export interface RedisSettings {
  /** How long a cancelled write or pop waits for the server's reply. Default: 250 ms. */
  grace?: Duration | undefined;
  /** How many commands may block at once; as many `watch` calls may run. Default: 100. */
  maxBlocking?: number | undefined;
}

// This leaves room below setTimeout's limit of 24.8 days.
const MAX_GRACE_MS = 24 * 86_400_000;

/**
 * Sets the limits for everything this package does with `redis`.
 *
 * @example configure(redis, { grace: '1s', maxBlocking: 8 });
 * @throws TypeError for an unknown option and RangeError for a bad value, changing nothing.
 */
export function configure(redis: RedisClient, options: RedisSettings): void {
  const current = settingsOf(asClient(redis));
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('expected options such as { grace: "1s", maxBlocking: 8 }');
  }
  const { grace: duration = current.grace, maxBlocking = current.maxBlocking, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown) throw new TypeError(`unknown option ${unknown}: expected grace or maxBlocking`);
  const grace = parseDuration(duration);
  if (grace < 0 || grace > MAX_GRACE_MS) {
    throw new RangeError(`grace must be between 0 and 24 days, got ${duration}`);
  }
  if (!Number.isInteger(maxBlocking) || maxBlocking < 1) {
    throw new RangeError(`maxBlocking must be a positive integer, got ${maxBlocking}`);
  }
  Object.assign(current, { grace, maxBlocking });
}
