/// <reference lib="esnext.disposable" preserve="true" />
import type { Context } from '@ctx/core';
import { assertFunction, readOptions } from './arguments.ts';
import { TaskGroup } from './running/task-group.ts';
import type { Task } from './task.ts';

export interface GroupOptions {
  /**
   * How many tasks may run at a time: a whole number from 1, or `Infinity`, the default. The rest
   * wait their turn in order.
   */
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
   *
   * If the whole app shares a group, call this inside `runWith(background, …)`. Otherwise the task's
   * bound calls stop with the request that added it.
   */
  go(this: void, task: Task<unknown>): void;
  /** Waits for every task, then throws the first failure, if any. */
  wait(this: void): Promise<void>;
}

/**
 * Runs tasks that are added one by one. The first to fail cancels the others. Their results are
 * dropped, so even a `Permit` is not released.
 *
 * @example
 * await using uploads = group(ctx, { limit: 4 });
 * for (const file of files) uploads.go((ctx) => upload(ctx, file));
 * await uploads.wait();
 */
export function group(ctx: Context, options?: GroupOptions): Group {
  const taskGroup = new TaskGroup(ctx, readOptions(options).limit);
  const { failure } = taskGroup;
  let state: 'open' | 'awaited' | 'finished' = 'open';

  return {
    ctx: taskGroup.ctx,
    go(task) {
      assertFunction('the task', task);
      if (state === 'finished') throw new Error('this group has finished: start a new one');
      taskGroup.add({ task });
    },
    wait() {
      if (state === 'open') state = 'awaited';
      return taskGroup.whenIdle(() => {
        state = 'finished';
        taskGroup.ctx.cancel(new Error('the group has finished'));
        failure.throwIfAny();
      });
    },
    async [Symbol.asyncDispose]() {
      if (state === 'finished') return;
      const isUnreported = state === 'open';
      const hadFailed = failure.state === 'failed';
      taskGroup.ctx.cancel(new Error('the group was disposed'));
      await taskGroup.whenIdle(() => (state = 'finished'));
      if (isUnreported && (hadFailed || failure.unknownOutcome)) failure.throwIfAny();
    },
  };
}
