import { background, type CancelContext, type Context, withCancel, withTimeout } from '@ctx/core';
import { seededRandom } from '@ctx/testing';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, smoke } from './sampling.ts';

/** Long enough for a queue at 1.2 times its capacity to grow as long as the callers' patience. */
const WARM_UP_MS = smoke ? 0 : 2000;
const MEASURED_MS = smoke ? 60 : 3000;

/** Makes the context of one call. */
export type Caller = (random: () => number) => CancelContext;

export const callers: Record<'equal' | 'mixed' | 'leaving', Caller> = {
  equal: () => withTimeout(background, 300),
  mixed: (random) => withTimeout(background, [100, 300, 1000][Math.floor(random() * 3)] as number),
  leaving() {
    const ctx = withCancel(background);
    setTimeout(ctx.cancel, 300);
    return ctx;
  },
};

export interface UsefulWork {
  perSecond: number;
  /** Milliseconds to a successful answer, if there was one. */
  median: number | undefined;
}

/** Starts calls at random moments, however slowly they finish, and counts those answered in time. */
export async function usefulWork(
  perSecond: number,
  caller: Caller,
  work: (ctx: Context) => Promise<unknown>,
): Promise<UsefulWork> {
  const random = seededRandom();
  const from = performance.now() + WARM_UP_MS;
  const until = from + MEASURED_MS;
  const times: number[] = [];
  const failures: unknown[] = [];
  const call = async (): Promise<void> => {
    using ctx = caller(random);
    const start = performance.now();
    try {
      await work(ctx);
      const end = performance.now();
      if (!ctx.err && end >= from && end < until) times.push(end - start);
    } catch (error) {
      // Any other failure would pass for overload.
      if (!ctx.err && !/timeout/.test(String(error))) failures.push(error);
    }
  };
  const calls: Promise<void>[] = [];
  for (
    let due = performance.now();
    due < until;
    due -= (Math.log(1 - random()) * 1000) / perSecond
  ) {
    const early = due - performance.now();
    if (early > 0) await sleep(early);
    calls.push(call());
  }
  await Promise.all(calls);
  if (failures.length > 0) throw failures[0];
  return {
    perSecond: (times.length * 1000) / MEASURED_MS,
    median: times.length > 0 ? median(times) : undefined,
  };
}
