import { type Context, throwIfDone } from '@ctx/core';
import { checkFunction } from './arguments.ts';
import { singleflight } from './singleflight.ts';
import type { Task } from './task.ts';

/**
 * Shares one run of `task` as `singleflight` does, and remembers its success for good. After a
 * failure, or a run that every caller left, the next call runs it again.
 *
 * @example
 * const settings = once((ctx) => loadSettings(ctx));
 * const { region } = await settings(ctx);
 */
export function once<T>(task: Task<T>): (ctx: Context) => Promise<T> {
  checkFunction('the task', task);
  let success: { value: T } | undefined;
  const run = singleflight<undefined, T>(async (ctx) => {
    const value = await task(ctx);
    // What cancelled work returns may be partial, and its successor may already be running.
    if (!ctx.err) success = { value };
    return value;
  });
  return async (ctx) => {
    throwIfDone(ctx);
    return success ? success.value : run(ctx, undefined);
  };
}
