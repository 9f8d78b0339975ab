import {
  type CancelContext,
  type Context,
  type Duration,
  onDone,
  throwIfDone,
  withCancel,
  withTimeout,
} from '@ctx/core';
import { readDelay, readOptions, readTasks } from './arguments.ts';
import { type ResultOf, runTask, type Task, type Tasks } from './task.ts';

export interface FirstOptions {
  /**
   * Starts the tasks one by one: the next after this delay, or as soon as one fails. `Infinity`
   * moves on only after a failure. By default all start at once.
   */
  hedge?: Duration | undefined;
}

/**
 * Resolves with the first success, at once, and cancels the other tasks without waiting for them.
 * Rejects with `ctx.err` as soon as the context ends, and with an `AggregateError`, its errors in
 * task order, when every task has failed or there is none.
 *
 * @example
 * const page = await first(ctx, replicas.map((url) => (ctx) => load(ctx, url)), { hedge: '20ms' });
 */
export function first<T extends Tasks>(
  ctx: Context,
  tasks: T,
  options?: FirstOptions,
): Promise<ResultOf<T[number]>> {
  return new Promise((resolve, reject) => {
    throwIfDone(ctx);
    const list = readTasks(tasks) as Task<ResultOf<T[number]>>[];
    const hedge = readDelay('hedge', readOptions(options).hedge ?? 0);
    if (list.length === 0) throw new AggregateError([], 'first was given no tasks');

    const started: CancelContext[] = [];
    const errors: unknown[] = Array.from(list);
    let failures = 0;
    let state: 'racing' | 'decided' = 'racing';
    let stopHedge: (() => boolean) | undefined;
    const stopWatching = onDone(ctx, lose);

    // Invariant: once decided, nothing is watched and no task starts.
    function decide(): void {
      state = 'decided';
      stopWatching();
      stopHedge?.();
    }

    function lose(error: unknown): void {
      decide();
      reject(error);
    }

    function start(index: number, task: Task<ResultOf<T[number]>>): void {
      const own = withCancel(ctx);
      started.push(own);
      runTask(own, task).then(
        (value) => {
          if (state === 'decided') return;
          decide();
          const cause = started.length > 1 && new Error('another task won the race');
          for (const other of started) if (other !== own) other.cancel(cause);
          resolve(value);
        },
        (error: unknown) => {
          if (state === 'decided') return;
          errors[index] = error;
          if (ctx.err) lose(ctx.err);
          else if (++failures < list.length) startNext();
          else lose(new AggregateError(errors, 'every task failed'));
        },
      );
    }

    function startNext(): void {
      stopHedge?.();
      const index = started.length;
      const task = list[index];
      if (!task) return;
      start(index, task);
      if (hedge === 0 || started.length === list.length) return;
      stopHedge = onDone(withTimeout(ctx, hedge), () => {
        // A timer that has fired cannot be stopped, and a failure may have taken its turn since.
        if (state === 'racing' && started.length === index + 1) startNext();
      });
    }

    do startNext();
    while (hedge === 0 && started.length < list.length);
  });
}
