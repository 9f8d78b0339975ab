import { type Context, type Duration, onDone, remaining, withCancel } from '@ctx/core';
import { readOptions, readTasks } from './arguments.ts';
import { withEnding } from './running/failure.ts';
import { afterGrace, readGrace, unanswered } from './running/grace.ts';
import { Leftovers } from './running/unused-results.ts';
import { runTask } from './running/run-task.ts';
import { reportUnheard } from './running/suppressed.ts';
import type { Discarded, ResultOf, Task, Tasks } from './task.ts';

type Settled<T extends Tasks> = { -readonly [K in keyof T]: PromiseSettledResult<ResultOf<T[K]>> };

export interface GatherOptions<T = unknown> {
  /**
   * When the context ends, waits this long for the cancelled tasks' own answers. Those that give
   * none are `rejected` with an `OutcomeUnknownError`. By default it does not wait, which suits
   * reads only.
   */
  grace?: Duration | undefined;
  /**
   * Gets each result that comes after `gather` has resolved, for example to close it. If it
   * fails, that is logged. By default a `Permit` is released, and anything else is left alone.
   */
  discard?: ((value: T) => unknown) | undefined;
}

/**
 * Runs every task and resolves with their outcomes in order, shaped as by `Promise.allSettled`,
 * when all have finished or as soon as the context ends. Unfinished tasks are then `rejected` with
 * `ctx.err`. A failure cancels nothing.
 *
 * @example
 * const [web, video] = await gather(ctx, [searchWeb, searchVideo]);
 * if (web.status === 'fulfilled') show(web.value);
 */
export function gather<T extends Tasks>(
  ctx: Context,
  tasks: T,
  options?: GatherOptions<Discarded<T>>,
): Promise<Settled<T>> {
  return new Promise((resolve) => {
    remaining(ctx); // Refuses what is not a context, and accepts one that has ended.
    const list = readTasks<Task<unknown>>(tasks);
    const given = readOptions(options as GatherOptions | undefined);
    const grace = readGrace(given.grace);
    const outcomes = list.map((): PromiseSettledResult<unknown> | undefined => undefined);
    const leftovers = new Leftovers(given.discard);
    let unfinished = list.length;
    let state: 'gathering' | 'reported' = 'gathering';
    // Invariant: this hears of the ending before any task does, so what a task makes of it is late.
    let stopWatching = onDone(ctx, (err) => {
      if (state === 'reported') return;
      if (grace === undefined) report(err);
      else stopWatching = afterGrace(grace, () => report(unanswered(err)));
    });

    /** Resolves, with `reason` for the tasks that have not finished. */
    function report(reason?: unknown): void {
      state = 'reported';
      stopWatching();
      const settled = outcomes.map((known) => known ?? ({ status: 'rejected', reason } as const));
      if (ctx.err)
        for (const each of settled) if ('reason' in each) reportUnheard(ctx, each.reason);
      resolve(settled as Settled<T>);
    }

    function record(index: number, outcome: PromiseSettledResult<unknown>): void {
      outcomes[index] = outcome;
      if (--unfinished === 0) report();
    }

    if (unfinished === 0 || ctx.err) return report(ctx.err);
    for (const [index, task] of list.entries()) {
      runTask(withCancel(ctx), task).then(
        (value) => {
          if (state === 'reported') return leftovers.drop(value);
          leftovers.keep(value);
          record(index, { status: 'fulfilled', value });
        },
        (error: unknown) =>
          record(index, { status: 'rejected', reason: withEnding(ctx.err, error) }),
      );
    }
  });
}
