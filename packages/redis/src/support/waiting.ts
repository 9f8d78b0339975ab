// Waits that end early, with `ctx.err`, when a context ends.
import { type Context, onDone } from '@ctx/core';
import { type CountingSemaphore, setTimeoutAfterIo } from '@ctx/internals';

/** Stops waiting for `promise` when `ctx` ends. A later rejection of `promise` is handled. */
export function raceContext<T>(ctx: Context, promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const stopListening = onDone(ctx, reject);
    promise.finally(stopListening).then(resolve, reject);
  });
}

export function sleep(ctx: Context, ms: number): Promise<void> {
  let timer: NodeJS.Timeout;
  const elapsed = new Promise<void>((resolve) => (timer = setTimeout(resolve, ms)));
  return raceContext(ctx, elapsed).finally(() => clearTimeout(timer));
}

/** Waits for a permit of `semaphore`. The caller holds one only if the result is `acquired`. */
export function acquirePermit(
  ctx: Context,
  semaphore: CountingSemaphore,
  timeoutMs: number = Infinity,
): Promise<'acquired' | 'timedOut'> {
  return new Promise((resolve, reject) => {
    const stopWaiting = (): void => {
      stopListening();
      timeout.clear();
    };
    const timeout = setTimeoutAfterIo(semaphore.isFull ? timeoutMs : Infinity, () => {
      dequeue();
      stopWaiting();
      resolve('timedOut');
    });
    const stopListening = onDone(ctx, (error) => {
      dequeue();
      stopWaiting();
      reject(error);
    });
    const dequeue = semaphore.acquire(() => {
      stopWaiting();
      resolve('acquired');
    });
  });
}
