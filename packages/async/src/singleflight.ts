import {
  type CancelContext,
  type Context,
  onDone,
  throwIfDone,
  withCancel,
  withoutCancel,
} from '@ctx/core';
import { checkFunction } from './arguments.ts';
import { runTask } from './task.ts';

interface Caller<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
  stopWatching(): void;
}

interface Flight<T> {
  readonly ctx: CancelContext;
  /** A set rather than reactions on one promise, so that callers who left are not retained. */
  readonly callers: Set<Caller<T>>;
}

/**
 * Makes concurrent calls with the same key share one run of `work`. Keys are compared as by `Map`,
 * and nothing is cached. The work sees its first caller's values but no deadline, and is cancelled
 * only when its last caller has left; each caller leaves as soon as its own context ends.
 *
 * @example
 * const loadUser = singleflight((ctx, id: string) => users.get(ctx, id));
 * const user = await loadUser(ctx, '42');
 */
export function singleflight<K, T>(
  work: (ctx: Context, key: K) => T | PromiseLike<T>,
): (ctx: Context, key: K) => Promise<T> {
  checkFunction('the work', work);
  // Invariant: a flight is here exactly while it has callers, so nobody joins cancelled work, and
  // abandoned work that settles late cannot remove its successor.
  const flights = new Map<K, Flight<T>>();

  function land(key: K, flight: Flight<T>, tell: (caller: Caller<T>) => void): void {
    if (flight.callers.size > 0) flights.delete(key);
    for (const caller of flight.callers) {
      caller.stopWatching();
      tell(caller);
    }
    flight.callers.clear();
  }

  return (ctx, key) =>
    new Promise((resolve, reject) => {
      throwIfDone(ctx);
      const running = flights.get(key);
      const flight = running ?? { ctx: withCancel(withoutCancel(ctx)), callers: new Set() };
      const stopWatching = onDone(ctx, (err) => {
        reject(err);
        if (!flight.callers.delete(caller) || flight.callers.size > 0) return;
        flights.delete(key);
        flight.ctx.cancel(new Error('every caller has left', { cause: err }));
      });
      const caller: Caller<T> = { resolve, reject, stopWatching };
      flight.callers.add(caller);
      if (running) return;
      flights.set(key, flight);
      runTask(flight.ctx, (shared) => work(shared, key)).then(
        (value) => land(key, flight, (waiting) => waiting.resolve(value)),
        (error: unknown) => land(key, flight, (waiting) => waiting.reject(error)),
      );
    });
}
