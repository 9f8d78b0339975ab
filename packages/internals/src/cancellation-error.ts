import { type Context, isCanceled, isDeadlineExceeded, isOutcomeUnknown } from '@ctx/core';
import { isAbortError } from '@ctx/protocol';

/**
 * Whether `error` says no more than that `ctx` has ended: it is `ctx.err`, holds a context's error,
 * or is the abort error of a client that was given the signal. An unknown outcome says more.
 */
export function isCancellationError(ctx: Pick<Context, 'err'>, error: unknown): boolean {
  const { err } = ctx;
  if (!err) return false;
  if (error === err) return true;
  const isCancellation = isAbortError(error) || isCanceled(error) || isDeadlineExceeded(error);
  return isCancellation && !isOutcomeUnknown(error);
}
