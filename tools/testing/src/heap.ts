import { setTimeout as sleep } from 'node:timers/promises';

/** Bytes of heap still in use after garbage collection and finalizers. Needs `--expose-gc`. */
export async function heapUsed(): Promise<number> {
  if (!globalThis.gc) throw new Error('run node with --expose-gc');
  for (let round = 0; round < 3; round++) {
    await sleep(1);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}
