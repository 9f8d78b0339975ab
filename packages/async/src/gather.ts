import { type Context, onDone, remaining, withCancel } from '@ctx/core';
import { readTasks } from './arguments.ts';
import { type ResultOf, runTask, type Task, type Tasks } from './task.ts';

type Settled<T extends Tasks> = { -readonly [K in keyof T]: PromiseSettledResult<ResultOf<T[K]>> };

/**
 * Runs every task and resolves with their outcomes in order, shaped as by `Promise.allSettled`,
 * when all have finished or as soon as the context ends. Unfinished tasks are then `rejected` with
 * `ctx.err`. A failure cancels nothing.
 *
 * @example
 * const [web, video] = await gather(ctx, [searchWeb, searchVideo]);
 * if (web.status === 'fulfilled') show(web.value);
 */
export function gather<T extends Tasks>(ctx: Context, tasks: T): Promise<Settled<T>> {
  return new Promise((resolve) => {
    remaining(ctx); // Refuses what is not a context, and accepts one that has ended.
    const list = readTasks<Task<unknown>>(tasks);
    const outcomes = list.map((): PromiseSettledResult<unknown> | undefined => undefined);
    let unfinished = list.length;
    // Invariant: this hears of the ending before any task does, so what a task makes of it is late.
    const stop = onDone(ctx, () => resolve(report()));

    // A copy, which late tasks cannot change.
    function report(): Settled<T> {
      const reason = ctx.err;
      return outcomes.map((known) => known ?? { status: 'rejected', reason }) as Settled<T>;
    }

    function finishIfComplete(): void {
      if (unfinished === 0 && stop()) resolve(report());
    }

    function record(index: number, outcome: PromiseSettledResult<unknown>): void {
      outcomes[index] = outcome;
      unfinished--;
      finishIfComplete();
    }

    finishIfComplete();
    for (const [index, task] of list.entries()) {
      runTask(withCancel(ctx), task).then(
        (value) => record(index, { status: 'fulfilled', value }),
        (reason: unknown) => record(index, { status: 'rejected', reason }),
      );
    }
  });
}
