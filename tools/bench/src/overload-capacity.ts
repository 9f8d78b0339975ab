import { setTimeout as sleep } from 'node:timers/promises';
import { QUERY_MS } from './overload-cases.ts';
import { CONNECTIONS } from './overload-services.ts';

const RECENT_MS = 1000;
/** The queries a second that a pool would serve if they took no time beyond their sleep. */
export const IDEAL_CAPACITY: number = (CONNECTIONS * 1000) / QUERY_MS;

/** The queries a second that a pool could serve. */
export interface Capacity {
  between(from: number, until: number): number;
  recent(): number;
}

/** Keeps a plain pool busy beside the runs, so that its steps take as long as theirs. */
export async function watchCapacity(
  step: () => Promise<unknown>,
  stack: AsyncDisposableStack,
): Promise<Capacity> {
  const answers: number[] = [];
  const stop = new AbortController();
  const loops = Array.from({ length: 2 * CONNECTIONS }, async () => {
    while (!stop.signal.aborted) {
      await step();
      answers.push(performance.now());
    }
  });
  stack.defer(async () => {
    stop.abort();
    await Promise.all(loops);
  });
  await sleep(1.5 * RECENT_MS);
  const lastBefore = (moment: number) => answers.findLastIndex((at) => at < moment);
  const between = (from: number, until: number) =>
    ((lastBefore(until) - lastBefore(from)) * 1000) / (until - from);
  return {
    between,
    recent() {
      const now = performance.now();
      return between(now - RECENT_MS, now);
    },
  };
}
