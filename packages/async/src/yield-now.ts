import { type Context, throwIfDone } from '@ctx/core';

// Read once, so that fake timers installed later do not hold up what is not a wait for time.
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };

/** Resolves in a later turn of the event loop, without the 1 to 4 ms that `setTimeout` adds. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (setImmediate) {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(undefined);
  });
}

/**
 * Lets timers and I/O run during CPU-bound work, then rejects if the context has ended. Without
 * it a busy loop sees its deadline, but never the event that would cancel it.
 *
 * @example
 * for (const chunk of chunks) {
 *   compress(chunk);
 *   await yieldNow(ctx);
 * }
 */
export async function yieldNow(ctx: Context): Promise<void> {
  throwIfDone(ctx);
  await nextTurn();
  throwIfDone(ctx);
}
