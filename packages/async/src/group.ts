/// <reference lib="esnext.disposable" preserve="true" />
import type { Context } from '@ctx/core';
import { checkFunction, readOptions } from './arguments.ts';
import { Siblings } from './running/task-group.ts';
import type { Task } from './task.ts';

export interface GroupOptions {
  /** How many tasks may run at a time; the rest wait their turn in order. Default: no limit. */
  limit?: number | undefined;
}

/**
 * Tasks that fail together. Disposing it, as `await using` does, cancels them and waits for them,
 * then throws what `wait` was never called to report: an earlier failure, or an unknown outcome.
 */
export interface Group extends AsyncDisposable {
  /** Ends when a task fails (with its error as the cause), the parent ends, `wait` settles or the group is disposed. */
  readonly ctx: Context;
  /**
   * Starts `task`, or queues it at the limit. Tasks may add more tasks. Once `ctx` has ended the
   * task is skipped and `wait` rejects. Throws if the group has finished.
   */
  go(this: void, task: Task<unknown>): void;
  /** Waits for every task, then throws the first failure, if any. */
  wait(this: void): Promise<void>;
}

/**
 * Runs tasks that are added one by one. The first to fail cancels the others.
 *
 * @example
 * await using uploads = group(ctx, { limit: 4 });
 * for (const file of files) uploads.go((ctx) => upload(ctx, file));
 * await uploads.wait();
 */
export function group(ctx: Context, options?: GroupOptions): Group {
  const siblings = new Siblings(ctx, readOptions(options).limit);
  const { failure } = siblings;
  let state: 'open' | 'awaited' | 'finished' = 'open';

  return {
    ctx: siblings.ctx,
    go(task) {
      checkFunction('the task', task);
      if (state === 'finished') throw new Error('this group has finished: start a new one');
      siblings.add({ task });
    },
    wait() {
      if (state === 'open') state = 'awaited';
      return siblings.whenIdle(() => {
        state = 'finished';
        siblings.ctx.cancel(new Error('the group has finished'));
        failure.throwIfAny();
      });
    },
    async [Symbol.asyncDispose]() {
      if (state === 'finished') return;
      const unreported = state === 'open';
      const failedBefore = failure.state === 'failed';
      siblings.ctx.cancel(new Error('the group was disposed'));
      await siblings.whenIdle(() => (state = 'finished'));
      if (unreported && (failedBefore || failure.unknown)) failure.throwIfAny();
    },
  };
}
