import { type Context, throwIfDone } from '@ctx/core';
import { assertFunction } from './arguments.ts';
import { Flight } from './running/flight.ts';
import type { Task } from './task.ts';

/**
 * Runs `task` once, shares the run between callers and caches its result. After a failure, or a run
 * that every caller gave up on, the next call runs it again.
 *
 * @example
 * const settings = once((ctx) => loadSettings(ctx));
 * const { region } = await settings(ctx);
 */
export function once<T>(task: Task<T>): (ctx: Context) => Promise<T> {
  assertFunction('the task', task);
  let success: { value: T } | undefined;
  let flight: Flight<T> | undefined;
  return async (ctx) => {
    throwIfDone(ctx);
    if (success) return success.value;
    if (flight) return flight.join(ctx);
    flight = new Flight<T>(ctx, {
      timeout: Infinity,
      onClosed: () => (flight = undefined),
      cache: (value) => (success = { value }),
    });
    const outcome = flight.join(ctx);
    flight.start(task);
    return outcome;
  };
}
