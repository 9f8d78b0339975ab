import { background, withCancel, withTimeout } from '@ctx/core';
import * as lib from '../src/index.ts';

/** Uses every export, on web globals alone. */
export async function tour(): Promise<unknown[]> {
  const ctx = withTimeout(background, '1m');
  const permit = await new lib.Semaphore(1).acquire(ctx);
  permit.release();
  const tasks = lib.group(ctx);
  tasks.go(lib.yieldNow);
  await tasks.wait();
  for await (const _ of lib.ticker(ctx, 1)) break;

  const stopped = withCancel(ctx);
  setTimeout(stopped.cancel, 5);
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 0 }) }) };
  const [drained] = await lib.gather(ctx, [
    async () => {
      for await (const _ of lib.map(stopped, endless, () => 0));
    },
  ]);
  return lib.all(ctx, [
    () => drained.status,
    (own) => lib.first(own, [(slow) => lib.sleep(slow, '1h'), () => 'hedged'], { hedge: 1 }),
    (own) => lib.retry(own, () => lib.guard(own, 'retried')),
    (own) => lib.singleflight((_, key: string) => key)(own, 'shared'),
    lib.once(() => 'once'),
  ]);
}
