import {
  type CancelContext,
  type Context,
  type Duration,
  isOutcomeUnknown,
  onDone,
  throwIfDone,
  withCancel,
  withTimeout,
} from '@ctx/core';
import { isCancellationError } from '@ctx/internals';
import { readDelay, readOptions, readTasks } from './arguments.ts';
import { checkBudget, type RetryBudget } from './retry-budget.ts';
import { storyOf } from './running/failure.ts';
import { afterGrace, readGrace, unanswered } from './running/grace.ts';
import { Leftovers } from './running/unused-results.ts';
import { runTask } from './running/run-task.ts';
import type { Discarded, ResultOf, Task, Tasks } from './task.ts';

export interface FirstOptions<T = unknown> {
  /**
   * Starts the tasks one by one: the next after this delay, or as soon as one fails. `Infinity`
   * moves on only after a failure. By default all start at once.
   */
  hedge?: Duration | undefined;
  /**
   * Pays for each task that starts beside a running one. When it is spent, the next task starts
   * only in place of one that fails.
   */
  budget?: RetryBudget | undefined;
  /**
   * When the context ends, waits this long for the cancelled tasks' own answers. A success is still
   * returned, and a task that does not answer makes it an `OutcomeUnknownError`. By default it does
   * not wait, which suits reads only.
   */
  grace?: Duration | undefined;
  /**
   * Gets each success that is not returned, however late, for example to put a job back. If it
   * fails, that is logged. By default a `Permit` is released, and anything else is left alone.
   */
  discard?: ((value: T) => unknown) | undefined;
}

/** What to report when `ctx` has ended and nothing succeeded: the error that says the most. */
function interruption(ctx: Context, errors: unknown[]): unknown {
  const told = errors.filter((error) => error !== ctx.err);
  const wrapper = told.find(
    (error) => isCancellationError(ctx, error) && storyOf(ctx, error) === error,
  );
  return told.find(isOutcomeUnknown) ?? wrapper ?? ctx.err;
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
  options?: FirstOptions<Discarded<T>>,
): Promise<ResultOf<T[number]>> {
  type Result = ResultOf<T[number]>;
  return new Promise((resolve, reject) => {
    throwIfDone(ctx);
    const list = readTasks(tasks) as Task<Result>[];
    const given = readOptions(options as FirstOptions<Result> | undefined);
    const hedge = readDelay('hedge', given.hedge ?? 0);
    const grace = readGrace(given.grace);
    const leftovers = new Leftovers(given.discard);
    const { budget } = given;
    checkBudget(budget);
    if (list.length === 0) throw new AggregateError([], 'first was given no tasks');

    const started: CancelContext[] = [];
    const errors: unknown[] = list.map(() => undefined);
    let failures = 0;
    let state: 'racing' | 'decided' = 'racing';
    let stopHedge: (() => boolean) | undefined;
    let stopWatching = onDone(ctx, (err) => {
      if (state === 'decided') return;
      if (grace === undefined) lose(interruption(ctx, errors));
      else stopWatching = afterGrace(grace, () => lose(unanswered(err)));
    });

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

    function succeed(own: CancelContext, value: Result): void {
      if (state === 'decided') return leftovers.drop(value);
      decide();
      leftovers.keep(value);
      const cause = started.length > 1 && new Error('another task won the race');
      for (const other of started) if (other !== own) other.cancel(cause);
      resolve(value);
    }

    function fail(index: number, error: unknown): void {
      if (state === 'decided') return;
      errors[index] = error;
      failures++;
      if (ctx.err) {
        if (failures === started.length) lose(interruption(ctx, errors));
      } else if (failures < list.length) startNext();
      else lose(new AggregateError(errors, 'every task failed'));
    }

    function startNext(): void {
      stopHedge?.();
      const index = started.length;
      const task = list[index];
      if (!task) return;
      const own = withCancel(ctx);
      started.push(own);
      runTask(own, task).then(
        (value) => succeed(own, value),
        (error: unknown) => fail(index, error),
      );
      if (hedge === 0 || started.length === list.length) return;
      stopHedge = onDone(withTimeout(ctx, hedge), () => {
        // A timer that has fired cannot be stopped, and a failure may have taken its turn since.
        if (state === 'racing' && !ctx.err && started.length === index + 1 && mayHedge())
          startNext();
      });
    }

    function mayHedge(): boolean {
      return budget?.spend() ?? true;
    }

    budget?.earn();
    do startNext();
    while (hedge === 0 && started.length < list.length && mayHedge());
  });
}
