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
import { assertBudget, type RetryBudget } from './retry-budget.ts';
import { cancellationToReport } from './running/failure.ts';
import { afterGrace, readGrace, graceExpiredError } from './running/grace.ts';
import { UnusedResults } from './running/unused-results.ts';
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
   * only in place of one that fails. A call that hangs has not failed, so also give each task a
   * timeout.
   */
  budget?: RetryBudget | undefined;
  /**
   * When the context ends, waits this long for the cancelled tasks to settle. A success is still
   * returned, and a task that does not settle makes it an `OutcomeUnknownError`. By default it does
   * not wait, which suits reads only.
   */
  grace?: Duration | undefined;
  /**
   * Gets each success that is not returned, however late, for example to put a job back. If it
   * fails, that is logged, and nothing waits for it. By default a `Permit` is released, and
   * anything else is left alone.
   */
  discard?: ((value: T) => unknown) | undefined;
}

/**
 * Chooses what to report when `ctx` has ended and nothing succeeded: the error that says the most.
 */
function mostInformativeError(ctx: Context, errors: unknown[]): unknown {
  const others = errors.filter((error) => error !== ctx.err);
  const wrapper = others.find(
    (error) => isCancellationError(ctx, error) && cancellationToReport(ctx, error) === error,
  );
  return others.find(isOutcomeUnknown) ?? wrapper ?? ctx.err;
}

/**
 * Resolves with the first success, at once, and cancels the other tasks without waiting for them.
 * Rejects with `ctx.err` as soon as the context ends, and with an `AggregateError`, its errors in
 * task order, when every task has failed or there is none. After a success, no error is reported.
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
    const unused = new UnusedResults(given.discard);
    const { budget } = given;
    assertBudget(budget);
    if (list.length === 0) throw new AggregateError([], 'first was given no tasks');

    const started: CancelContext[] = [];
    const errors: unknown[] = list.map(() => undefined);
    let failures = 0;
    let state: 'racing' | 'decided' = 'racing';
    let stopHedge: (() => boolean) | undefined;
    let stopListening = onDone(ctx, (err) => {
      if (state === 'decided') return;
      if (grace === undefined) rejectRace(mostInformativeError(ctx, errors));
      else stopListening = afterGrace(grace, () => rejectRace(graceExpiredError(err)));
    });

    // Once the race is decided, no listener is left and no task starts.
    function decide(): void {
      state = 'decided';
      stopListening();
      stopHedge?.();
    }

    function rejectRace(error: unknown): void {
      decide();
      reject(error);
    }

    function onTaskSuccess(taskCtx: CancelContext, value: Result): void {
      if (state === 'decided') return unused.discard(value);
      decide();
      unused.markDelivered(value);
      const cause = started.length > 1 && new Error('another task won the race');
      for (const other of started) if (other !== taskCtx) other.cancel(cause);
      resolve(value);
    }

    function onTaskFailure(index: number, error: unknown): void {
      if (state === 'decided') return;
      errors[index] = error;
      failures++;
      if (ctx.err) {
        if (failures === started.length) rejectRace(mostInformativeError(ctx, errors));
      } else if (failures < list.length) startNext();
      else rejectRace(new AggregateError(errors, 'every task failed'));
    }

    function startNext(): void {
      stopHedge?.();
      const index = started.length;
      const task = list[index];
      if (!task) return;
      const taskCtx = withCancel(ctx);
      started.push(taskCtx);
      runTask(taskCtx, task).then(
        (value) => onTaskSuccess(taskCtx, value),
        (error: unknown) => onTaskFailure(index, error),
      );
      if (hedge === 0 || started.length === list.length) return;
      stopHedge = onDone(withTimeout(ctx, hedge), () => {
        // A timer that has fired cannot be stopped, and a failure may have started the next task
        // since.
        if (state === 'racing' && !ctx.err && started.length === index + 1 && tryPayForHedge())
          startNext();
      });
    }

    function tryPayForHedge(): boolean {
      return budget?.trySpend() ?? true;
    }

    budget?.earn();
    do startNext();
    while (hedge === 0 && started.length < list.length && tryPayForHedge());
  });
}
