import { type Context, onDone } from '@ctx/core';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Stops waiting for `promise` when `ctx` ends. A late rejection is handled. */
export function raceContext<T>(ctx: Context, promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = onDone(ctx, reject);
    promise.finally(stop).then(resolve, reject);
  });
}

/** Waits for `ms`, or rejects when `ctx` ends. */
export function sleep(ctx: Context, ms: number): Promise<void> {
  let timer: NodeJS.Timeout;
  const elapsed = new Promise<void>((resolve) => (timer = setTimeout(resolve, ms)));
  return raceContext(ctx, elapsed).finally(() => clearTimeout(timer));
}

/**
 * Calls `giveUp` after `ms`, unless the returned function is called first. After a stall of the
 * event loop timers run before sockets are read, so a reply that has arrived gets one more turn.
 */
export function afterLastRead(ms: number, giveUp: () => void): () => void {
  if (ms > LONGEST_TIMER_MS) return () => {};
  let lastTurn: NodeJS.Immediate | undefined;
  const timer = setTimeout(() => (lastTurn = setImmediate(giveUp)), ms);
  return () => {
    clearTimeout(timer);
    clearImmediate(lastTurn);
  };
}
