import { setTimeout as sleep } from 'node:timers/promises';
import { CONNECTIONS } from './overload-services.ts';

export const RECENT_MS = 1000;

/** The queries a second that a pool could serve between two moments. */
export type Capacity = (from: number, until: number) => number;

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
  return (from, until) =>
    (answers.filter((at) => at >= from && at < until).length * 1000) / (until - from);
}
