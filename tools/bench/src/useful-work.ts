import { setTimeout as sleep } from 'node:timers/promises';
import type { CancelContext, Context } from '@ctx/core';
import { seededRandom } from '@ctx/testing';
import { type Capacity, IDEAL_CAPACITY } from './overload-capacity.ts';
import { median } from './sampling.ts';

export interface Load {
  capacity: Capacity;
  /** How many queries a request makes. */
  queries: number;
  /** The load, as a multiple of the capacity. */
  multiple: number;
  /** This much work comes together at the start, so that a slight overload is soon fully grown. */
  backlogMs: number;
  warmUpMs: number;
  measuredMs: number;
  /** Makes the context of one request. */
  caller(this: void, random: () => number): CancelContext;
}

export interface UsefulWork {
  /** The share of the capacity that went to successful answers. */
  percent: number;
  /** Milliseconds to a successful answer, if there was one. */
  median: number | undefined;
}

/**
 * The pauses before each of `count` arrivals in `ms`, and the pause after the last. The moments are
 * random but their number is exact, because a short run has no time to average out.
 */
function pauses(count: number, ms: number, random: () => number): number[] {
  const moments = Array.from({ length: count }, () => ms * random()).sort((a, b) => a - b);
  return [...moments, ms].map((moment, at) => moment - (moments[at - 1] ?? 0));
}

/**
 * Starts requests however slowly they finish, and counts those answered in time.
 *
 * If the load were set once and the machine then sped up, a slight overload would become none, and
 * the idle time would read as waste. So arrivals are planned for the ideal capacity, and each pause
 * is stretched by how far the real one falls short at that moment.
 */
export async function usefulWork(
  load: Load,
  work: (ctx: Context) => Promise<unknown>,
): Promise<UsefulWork> {
  const { capacity, queries } = load;
  const random = seededRandom();
  const answers: { start: number; end: number }[] = [];
  const failures: unknown[] = [];
  const request = async (): Promise<void> => {
    using ctx = load.caller(random);
    const start = performance.now();
    try {
      await work(ctx);
      if (!ctx.err) answers.push({ start, end: performance.now() });
    } catch (error) {
      // Any other failure would pass for overload.
      if (!ctx.err && !/timeout|deadline/.test(String(error))) failures.push(error);
    }
  };

  const servedIn = (ms: number): number => (IDEAL_CAPACITY * ms) / 1000 / queries;
  const requests = Array.from({ length: Math.round(servedIn(load.backlogMs)) }, request);
  let due = performance.now();
  const sendFor = async (ms: number): Promise<number> => {
    const count = Math.ceil(load.multiple * servedIn(ms));
    for (const [index, pause] of pauses(count, ms, random).entries()) {
      // A stall reads as no capacity at all, which must not stop the run.
      due += (pause * IDEAL_CAPACITY) / Math.max(capacity.recent(), IDEAL_CAPACITY / 2);
      const early = due - performance.now();
      if (early > 0) await sleep(early);
      if (index < count) requests.push(request());
    }
    return performance.now();
  };
  const from = await sendFor(load.warmUpMs);
  const until = await sendFor(load.measuredMs);
  await Promise.all(requests);
  if (failures.length > 0) throw failures[0];

  const measured = answers.filter(({ end }) => end >= from && end < until);
  const usefulPerSecond = (measured.length * queries * 1000) / (until - from);
  return {
    percent: (100 * usefulPerSecond) / (capacity.between(from, until) || 1),
    median: measured.length > 0 ? median(measured.map(({ start, end }) => end - start)) : undefined,
  };
}

/** Reports a run that failed, and fails the process, but lets the suite's other runs go on. */
export function reportFailure(run: string, error: unknown): undefined {
  console.error(`${run} failed:`, error);
  process.exitCode = 1;
  return undefined;
}
