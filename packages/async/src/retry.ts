import {
  type Context,
  type Duration,
  isDeadlineExceeded,
  parseDuration,
  remaining,
  throwIfDone,
  withTimeout,
} from '@ctx/core';
import { checkFunction, checkLimit, readDelay, readOptions, refuse } from './arguments.ts';
import { isEcho, isOutcomeUnknown } from './running/failure.ts';
import { sleep } from './sleep.ts';
import { runTask, type Task } from './task.ts';

export interface RetryOptions {
  /** How many times to try in all, the first included. May be `Infinity`. Default: 3. */
  attempts?: number | undefined;
  /**
   * The first pause. It doubles after each failure up to 30 s, and a random half to all of it is
   * slept. A function gives the exact pause after attempt 1, 2, … instead. Default: 100 ms.
   */
  backoff?: Duration | ((attempt: number, error: unknown) => Duration) | undefined;
  /** Ends each attempt's context after this long. Default: only the caller's deadline. */
  attemptTimeout?: Duration | undefined;
  /** Whether to try again after `error`. Default: unless it is or wraps an `OutcomeUnknownError`. */
  retryIf?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
}

const LONGEST_BACKOFF = 30_000;

function jittered(base: number): (attempt: number) => number {
  const longest = Math.max(base, LONGEST_BACKOFF);
  // The exponent is capped because 0 * Infinity is NaN.
  return (attempt) =>
    Math.min(base * 2 ** Math.min(attempt - 1, 64), longest) * (0.5 + Math.random() / 2);
}

function readPolicy(options: RetryOptions | undefined) {
  const {
    attempts = 3,
    backoff = 100,
    attemptTimeout = Infinity,
    retryIf = (error: unknown) => !isOutcomeUnknown(error),
  } = readOptions(options);
  checkLimit('attempts', attempts);
  checkFunction('retryIf', retryIf);
  const timeout = parseDuration(attemptTimeout);
  if (timeout <= 0) refuse('attemptTimeout to be longer than zero', attemptTimeout, RangeError);
  const pauseAfter: (attempt: number, error: unknown) => Duration =
    typeof backoff === 'function' ? backoff : jittered(readDelay('backoff', backoff));
  return { attempts, timeout, retryIf, pauseAfter };
}

/**
 * Runs `task` until it succeeds, one attempt at a time. Out of attempts or time, it throws the last
 * real error; it gives up at once when the next pause would reach the deadline. It rejects with
 * `ctx.err` when cancelled, or when the deadline ends the first attempt.
 *
 * @example
 * const quote = await retry(ctx, (ctx) => loadQuote(ctx), { attempts: 5, attemptTimeout: '1s' });
 */
export async function retry<T>(ctx: Context, task: Task<T>, options?: RetryOptions): Promise<T> {
  throwIfDone(ctx);
  checkFunction('the task', task);
  const { attempts, timeout, retryIf, pauseAfter } = readPolicy(options);
  let last: { error: unknown } | undefined;

  // After an unknown outcome, `ctx.err` would claim that nothing took effect.
  function giveUp(): never {
    const { err } = ctx;
    throw last && (isDeadlineExceeded(err) || isOutcomeUnknown(last.error)) ? last.error : err;
  }

  for (let attempt = 1; ; attempt++) {
    try {
      return await runTask(withTimeout(ctx, timeout), task);
    } catch (error) {
      if (isEcho(ctx, error)) giveUp();
      last = { error };
    }
    const { error } = last;
    if (attempt >= attempts || !(await retryIf(error, attempt))) throw error;
    if (ctx.err) giveUp();
    const pause = readDelay('backoff', pauseAfter(attempt, error));
    if (pause >= remaining(ctx)) throw error;
    await sleep(ctx, pause).catch(giveUp);
  }
}
