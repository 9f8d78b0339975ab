import { type Duration, parseDuration } from '@ctx/core';
import type { Sql } from 'postgres';
import type { Handle } from './driver.ts';
import { settingsOf } from './settings.ts';

interface Options {
  /** How long a cancelled caller waits for the server's answer. By default 250 ms. */
  grace?: Duration | undefined;
}

const DAY_MS = 86_400_000;

/**
 * Sets how cancellation behaves on a client and all its bindings.
 *
 * @example
 * configure(sql, { grace: '1s' }); // for a distant server
 */
export function configure<Types extends Record<string, unknown>>(
  sql: Sql<Types>,
  options: Options,
): void {
  const settings = settingsOf(sql as unknown as Handle);
  if (typeof options !== 'object' || options === null) {
    throw new TypeError("expected options such as { grace: '500ms' }");
  }
  if (options.grace === undefined) return;
  const ms = parseDuration(options.grace);
  if (ms < 0 || ms > DAY_MS) {
    throw new RangeError(`grace must be from 0 to 24h, got ${options.grace}`);
  }
  settings.grace = ms;
}
