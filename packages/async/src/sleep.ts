import {
  type Context,
  type Duration,
  done,
  parseDuration,
  throwIfDone,
  withTimeout,
} from '@ctx/core';
import { yieldNow } from './yield-now.ts';

/**
 * Waits for `duration`, never less, or rejects with `ctx.err` as soon as the context ends. Zero or
 * less waits for one turn of the event loop, and `Infinity` until the context ends.
 *
 * @example
 * await sleep(ctx, '250ms');
 */
export async function sleep(ctx: Context, duration: Duration): Promise<void> {
  throwIfDone(ctx);
  const ms = parseDuration(duration);
  if (ms <= 0) return yieldNow(ctx);
  // A shorter timeout could pass before its timer is set, and a loop of those would starve I/O.
  await done(withTimeout(ctx, Math.max(ms, 1)));
  throwIfDone(ctx);
}
