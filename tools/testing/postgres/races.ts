import { setTimeout as sleep } from 'node:timers/promises';
import { background, type Context, withTimeout } from '@ctx/core';
import type { FaultProxy } from '@ctx/testing';
import { expect } from 'vitest';

export type Answer = 'done' | 'canceled' | 'unknown' | 'failed';

/** Calls `run` for every id from 1 to `count`, `width` at a time. */
export async function inParallel(count: number, run: (id: number) => Promise<unknown>, width = 8) {
  let next = 0;
  const worker = async () => {
    while (next < count) await run(++next);
  };
  await Promise.all(Array.from({ length: width }, worker));
}

/** How many milliseconds `work` takes when eight run at once. A short race starts from that. */
export async function typicalTime(work: () => PromiseLike<unknown>) {
  const run = () => inParallel(8, async () => work());
  // The first round opens the connections.
  await run();
  const start = performance.now();
  await run();
  return performance.now() - start;
}

/** Holds back some chunks, so that queries, answers and cancels overtake one another. */
export function jitter(proxy: FaultProxy, random: () => number) {
  proxy.rule = () => (random() < 0.2 ? random() * 3 : 'pass');
}

/**
 * Runs work under deadlines drawn around the time that the work takes on this machine, so that
 * about half of it is cut short, in every phase, however loaded the machine is.
 */
export function racer(random: () => number, typical = 5) {
  return async (work: (ctx: Context) => Promise<unknown>): Promise<Answer> => {
    using ctx = withTimeout(background, random() * 2 * typical);
    try {
      await work(ctx);
      typical *= 0.98;
      return 'done';
    } catch (error) {
      typical = Math.min(typical * 1.02, 500);
      if (error === ctx.err) return 'canceled';
      // Stands in for a client's pause, without which a dead server is a busy loop.
      await sleep(1);
      return (error as Error).name === 'OutcomeUnknownError' ? 'unknown' : 'failed';
    }
  };
}

export function tally(answers: Iterable<Answer>) {
  const counts = { done: 0, canceled: 0, unknown: 0, failed: 0 };
  for (const answer of answers) counts[answer]++;
  return counts;
}

/** Checks that each id is in `stored` if its answer was a result, and absent if it was a failure. */
export function expectTruth(answers: Map<number, Answer>, stored: number[]) {
  const present = new Set(stored);
  const lies = [...answers].filter(
    ([id, answer]) => answer !== 'unknown' && present.has(id) !== (answer === 'done'),
  );
  expect(lies).toEqual([]);
}

/** As `expectTruth`, for a healthy server: both outcomes are common, and few are unknown. */
export function expectHealthy(what: string, answers: Map<number, Answer>, stored: number[]) {
  const counts = tally(answers.values());
  console.log(what, counts);
  expectTruth(answers, stored);
  expect(counts.failed).toBe(0);
  expect(Math.min(counts.done, counts.canceled)).toBeGreaterThan(answers.size / 10);
  expect(counts.unknown).toBeLessThan(answers.size / 100);
}

/** The default grace at full size. The quick run shares its machine, which can stall for longer. */
export const STRESS_SETTINGS = process.env.STRESS ? {} : { grace: '5s' };
