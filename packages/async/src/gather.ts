import { type Context, type Duration, onDone, withCancel } from '@ctx/core';
import { assertContext } from '@ctx/internals';
import { readOptions, readTasks } from './arguments.ts';
import { replaceBareAbort } from './running/failure.ts';
import { afterGrace, readGrace, graceExpiredError } from './running/grace.ts';
import { UnusedResults } from './running/unused-results.ts';
import { runTask } from './running/run-task.ts';
import { reportSuppressed } from './running/suppressed.ts';
import type { Discarded, ResultOf, Task, Tasks } from './task.ts';

type Settled<T extends Tasks> = { -readonly [K in keyof T]: PromiseSettledResult<ResultOf<T[K]>> };

export interface GatherOptions<T = unknown> {
  /**
   * When the context ends, waits this long for the cancelled tasks to settle. Those that do not are
   * `rejected` with an `OutcomeUnknownError`. By default it does not wait, which suits reads only.
   */
  grace?: Duration | undefined;
  /**
   * Gets each result that comes after `gather` has resolved, for example to close it. If it
   * fails, that is logged, and nothing waits for it. By default a `Permit` is released, and
   * anything else is left alone.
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
    assertContext(ctx);
    const list = readTasks<Task<unknown>>(tasks);
    const given = readOptions(options as GatherOptions | undefined);
    const grace = readGrace(given.grace);
    const outcomes = list.map((): PromiseSettledResult<unknown> | undefined => undefined);
    const unused = new UnusedResults(given.discard);
    let unfinished = list.length;
    let state: 'gathering' | 'reported' = 'gathering';
    // This listener is added before any task starts, so it runs before theirs. Without a grace,
    // whatever a task returns or throws in reaction to the cancel therefore comes too late to
    // count.
    let stopListening = onDone(ctx, (err) => {
      if (state === 'reported') return;
      if (grace === undefined) report(err);
      else stopListening = afterGrace(grace, () => report(graceExpiredError(err)));
    });

    /** Resolves, with `reason` for the tasks that have not finished. */
    function report(reason?: unknown): void {
      state = 'reported';
      stopListening();
      const settled = outcomes.map((known) => known ?? ({ status: 'rejected', reason } as const));
      if (ctx.err)
        for (const each of settled) if ('reason' in each) reportSuppressed(ctx, each.reason);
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
          if (state === 'reported') return unused.discard(value);
          unused.markDelivered(value);
          record(index, { status: 'fulfilled', value });
        },
        (error: unknown) =>
          record(index, { status: 'rejected', reason: replaceBareAbort(ctx.err, error) }),
      );
    }
  });
}
