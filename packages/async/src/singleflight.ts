import { type Context, type Duration, throwIfDone } from '@ctx/core';
import { assertFunction, readOptions, readTimeout } from './arguments.ts';
import { Flight } from './running/flight.ts';

export interface SingleflightOptions {
  /**
   * A deadline for each run. When it passes, the run is cancelled, its callers get its
   * `DeadlineExceededError`, and the next call starts afresh. Default: none.
   */
  timeout?: Duration | undefined;
}

/** Starts a run for `key`, or joins the one under way. */
export interface Singleflight<K, T> {
  (ctx: Context, key: K): Promise<T>;
  /** Makes the next call with `key` start a new run. A run under way goes on for its callers. */
  forget(this: void, key: K): void;
}

/**
 * Makes concurrent calls with the same key share one run of `work`. Keys are compared as by `Map`,
 * and nothing is cached. The work sees its first caller's values but not its deadline, and is
 * cancelled when no caller waits any more; each stops waiting as soon as its own context ends.
 *
 * @example
 * const loadUser = singleflight((ctx, id: string) => users.get(ctx, id), { timeout: '5s' });
 * const user = await loadUser(ctx, '42');
 */
export function singleflight<K, T>(
  work: (ctx: Context, key: K) => T | PromiseLike<T>,
  options?: SingleflightOptions,
): Singleflight<K, T> {
  assertFunction('the work', work);
  const timeout = readTimeout('timeout', readOptions(options).timeout ?? Infinity);
  const flights = new Map<K, Flight<T>>();

  function launch(ctx: Context, key: K): Promise<T> {
    const flight: Flight<T> = new Flight(ctx, {
      timeout,
      // A run that was forgotten must not remove its successor.
      onClosed: () => flights.get(key) === flight && flights.delete(key),
    });
    flights.set(key, flight);
    const outcome = flight.join(ctx);
    flight.start((shared) => work(shared, key));
    return outcome;
  }

  function call(ctx: Context, key: K): Promise<T> {
    try {
      throwIfDone(ctx);
    } catch (error) {
      return Promise.reject(error);
    }
    const flight = flights.get(key);
    return flight && !flight.hasExpired ? flight.join(ctx) : launch(ctx, key);
  }

  return Object.assign(call, { forget: (key: K): void => void flights.delete(key) });
}
