import { type Context, type Duration, parseDuration } from '@ctx/core';
import { throwBadArgument } from './arguments.ts';
import { InterruptibleGenerator } from './iteration/interruptible-generator.ts';
import { sleep } from './sleep.ts';

async function* ticks(ctx: Context, period: Duration): AsyncGenerator<number, void> {
  const ms = parseDuration(period);
  if (ms <= 0 || ms === Infinity)
    throwBadArgument('a finite period longer than zero', period, RangeError);
  const start = performance.now();
  for (let tick = 1; ; tick++) {
    const elapsed = performance.now() - start;
    tick = Math.max(tick, Math.ceil(elapsed / ms));
    await sleep(ctx, tick * ms - elapsed);
    yield Date.now();
  }
}

/**
 * Yields the time, in epoch milliseconds, at every multiple of `period` from the start of the loop.
 * Ticks that pass while the loop's body runs are dropped. Throws `ctx.err` when the context ends.
 *
 * @example
 * for await (const _ of ticker(ctx, '10s')) await sendHeartbeat(ctx);
 */
export function ticker(ctx: Context, period: Duration): AsyncIterableIterator<number> {
  return new InterruptibleGenerator(ctx, (tickerCtx) => ticks(tickerCtx, period));
}
