import { setTimeout as sleep } from 'node:timers/promises';

/** Starts `count` calls at a fixed rate, however slowly they finish, and waits for them all. */
export async function openLoop<T>(
  perSecond: number,
  count: number,
  call: (index: number) => Promise<T>,
): Promise<T[]> {
  const start = performance.now();
  const calls: Promise<T>[] = [];
  for (let index = 0; index < count; index++) {
    const early = start + (index * 1000) / perSecond - performance.now();
    if (early > 0) await sleep(early);
    calls.push(call(index));
  }
  return Promise.all(calls);
}
