// When one task fails, its siblings are cancelled and fail too. Reporting one of those cancellation
// errors would hide the real failure, and reporting only the real failure could hide that a
// sibling's write may have taken effect. This file chooses the error that hides neither.
import {
  type CancelContext,
  type Context,
  type ContextError,
  isCanceled,
  isDeadlineExceeded,
  isOutcomeUnknown,
  OutcomeUnknownError,
} from '@ctx/core';
import { isAbortError, isCancellationError } from '@ctx/internals';

/**
 * Chooses how to report a cancellation error. A client's abort or timeout error says less than
 * `ctx.err`, which replaces it. Any other is a wrapper with a message of its own, and is kept.
 */
export function cancellationToReport(ctx: Context, error: unknown): unknown {
  const { name } = error as Partial<Error>;
  return isAbortError(error) || name === 'TimeoutError' ? ctx.err : error;
}

/**
 * Some clients throw an abort error that keeps no trace of the signal's reason. Returns `err`, the
 * context's error, in place of such an `error`. Any other is returned as it is.
 */
export function replaceBareAbort(err: ContextError | undefined, error: unknown): unknown {
  const isBare = isAbortError(error) && !isCanceled(error) && !isDeadlineExceeded(error);
  return isBare && isCancellationError({ err }, error) ? err : error;
}

/**
 * Returns `error`, or an `OutcomeUnknownError` that holds both if `error` alone would hide
 * `unknownOutcome`.
 */
export function withUnknownOutcome(error: unknown, unknownOutcome: unknown): unknown {
  if (unknownOutcome === undefined || isOutcomeUnknown(error)) return error;
  const message = 'a task failed, and other work may or may not have taken effect';
  return Object.assign(new OutcomeUnknownError(message, { cause: error }), {
    errors: [error, unknownOutcome],
  });
}

/**
 * Chooses the one error that a group of tasks reports.
 *
 *   none ──a cancellation error──> cancelled ──a real failure──> failed
 *     └──────────────────a real failure────────────────────────────^
 *
 * The first real failure is kept, and cancels `ctx` as its cause. A cancellation error is reported
 * only if there is nothing else. If any recorded error was an unknown outcome, so is the reported
 * one.
 */
export class FirstFailure {
  state: 'none' | 'cancelled' | 'failed' = 'none';
  /** The first unknown outcome among the recorded errors. */
  unknownOutcome: unknown;
  readonly #ctx: CancelContext;
  #error: unknown;

  constructor(ctx: CancelContext) {
    this.#ctx = ctx;
  }

  record(error: unknown): void {
    const ctx = this.#ctx;
    if (isCancellationError(ctx, error)) {
      if (this.state === 'failed') return;
      if (this.state === 'none' || this.#error === ctx.err)
        this.#error = cancellationToReport(ctx, error);
      this.state = 'cancelled';
      return;
    }
    if (isOutcomeUnknown(error)) this.unknownOutcome ??= error;
    if (this.state === 'failed') return;
    this.state = 'failed';
    this.#error = error;
    ctx.cancel(error);
  }

  throwIfAny(): void {
    if (this.state === 'none') return;
    this.#error = withUnknownOutcome(this.#error, this.unknownOutcome);
    throw this.#error;
  }
}
