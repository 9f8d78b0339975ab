import {
  type Context,
  type Duration,
  isDeadlineExceeded,
  isOutcomeUnknown,
  parseDuration,
  remaining,
  throwIfDone,
  withTimeout,
} from '@ctx/core';
import { isCancellationError } from '@ctx/internals';
import { assertFunction, assertLimit, readDelay, readOptions, readTimeout } from './arguments.ts';
import { assertBudget, type RetryBudget } from './retry-budget.ts';
import { exponentialBackoff } from './running/backoff.ts';
import { cancellationToReport, replaceBareAbort, withUnknownOutcome } from './running/failure.ts';
import { runTask } from './running/run-task.ts';
import { withSuppressedListener } from './running/suppressed.ts';
import { sleep } from './sleep.ts';
import type { Task } from './task.ts';

export interface RetryOptions {
  /** How many times to try in all, the first included. May be `Infinity`. Default: 3. */
  attempts?: number | undefined;
  /**
   * The first pause. It doubles after each failure up to 30 s, and a random half to all of it is
   * slept. A function gives the exact pause after attempt 1, 2, … instead, and zero or less is
   * no pause. Default: 100 ms.
   */
  backoff?: Duration | ((attempt: number, error: unknown) => Duration) | undefined;
  /**
   * How long each attempt may take to return. It does not limit the reading of a returned body.
   * An HTTP request that timed out may still take effect, and is sent again: around a POST, use this
   * only with an idempotency key.
   */
  attemptTimeout?: Duration | undefined;
  /**
   * Whether to try again after `error`. Default: `!isOutcomeUnknown(error)`. Yours replaces that
   * check, so include it unless the task may safely take effect twice.
   */
  retryIf?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Pays for each attempt after the first. When it is spent, the last error is thrown. */
  budget?: RetryBudget | undefined;
}

const MAX_BACKOFF_MS = 30_000;
const ATTEMPT_OPTIONS = { label: 'retry attempt' };

function readPause(pause: Duration, error: unknown): number {
  try {
    // A Retry-After date may have passed by now.
    return Math.max(parseDuration(pause), 0);
  } catch (invalid) {
    const errorClass = invalid instanceof RangeError ? RangeError : TypeError;
    throw new errorClass(`backoff returned no pause: ${(invalid as Error).message}`, {
      cause: error,
    });
  }
}

function readPolicy(options: RetryOptions | undefined) {
  const {
    attempts = 3,
    backoff = 100,
    attemptTimeout = Infinity,
    retryIf = (error: unknown) => !isOutcomeUnknown(error),
    budget,
  } = readOptions(options);
  assertLimit('attempts', attempts);
  assertFunction('retryIf', retryIf);
  assertBudget(budget);
  const timeout = readTimeout('attemptTimeout', attemptTimeout);
  const pauseAfter: (attempt: number, error: unknown) => Duration =
    typeof backoff === 'function'
      ? backoff
      : exponentialBackoff(readDelay('backoff', backoff), MAX_BACKOFF_MS);
  return { attempts, timeout, retryIf, pauseAfter, budget };
}

/**
 * Runs `task` until it succeeds, one attempt at a time. Out of attempts, budget or time, it throws
 * the last real error; it gives up at once when the next pause would reach the deadline. It rejects
 * with `ctx.err` when cancelled, or when the deadline ends the first attempt.
 *
 * @example
 * const quote = await retry(ctx, (ctx) => loadQuote(ctx), { attempts: 5, attemptTimeout: '1s' });
 */
export async function retry<T>(ctx: Context, task: Task<T>, options?: RetryOptions): Promise<T> {
  throwIfDone(ctx);
  assertFunction('the task', task);
  const { attempts, timeout, retryIf, pauseAfter, budget } = readPolicy(options);
  budget?.earn();
  let last: { error: unknown } | undefined;
  let unknownOutcome: unknown;

  function giveUp(cancellation: unknown): never {
    // After an unknown outcome, `ctx.err` would claim that nothing took effect. After a deadline,
    // the last failure says more about why the time ran out.
    throw last && (unknownOutcome || isDeadlineExceeded(ctx.err))
      ? last.error
      : cancellationToReport(ctx, cancellation);
  }

  try {
    for (let attempt = 1; ; attempt++) {
      let suppressed: unknown;
      const parent = withSuppressedListener(ctx, (error) => (suppressed ??= error));
      const attemptCtx = withTimeout(parent, timeout, ATTEMPT_OPTIONS);
      try {
        return await runTask(attemptCtx, task);
      } catch (thrown) {
        const expiry = isDeadlineExceeded(attemptCtx.err) ? attemptCtx.err : undefined;
        const error = withUnknownOutcome(replaceBareAbort(expiry, thrown), suppressed);
        if (isCancellationError(ctx, error)) giveUp(error);
        if (isOutcomeUnknown(error)) unknownOutcome ??= error;
        last = { error };
      }
      const { error } = last;
      if (attempt >= attempts || !(await retryIf(error, attempt))) throw error;
      if (ctx.err) giveUp(ctx.err);
      const pause = readPause(pauseAfter(attempt, error), error);
      if (pause >= remaining(ctx) || budget?.isSpent()) throw error;
      await sleep(ctx, pause).catch(giveUp);
      // The budget is paid after the pause. Paying before it would waste the payment on a cancel,
      // and let long pauses save up a flood of retries.
      if (budget?.trySpend() === false) throw error;
    }
  } catch (error) {
    throw withUnknownOutcome(error, unknownOutcome);
  }
}
