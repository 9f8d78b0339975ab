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

/** `echo` if someone wrapped the cancellation in words of their own, and otherwise `ctx.err`. */
export function storyOf(ctx: Context, echo: unknown): unknown {
  const { name } = echo as Partial<Error>;
  return isAbortError(echo) || name === 'TimeoutError' ? ctx.err : echo;
}

/** `error`, unless it is a client's abort error that keeps no trace of `err`, which caused it. */
export function withEnding(err: ContextError | undefined, error: unknown): unknown {
  const isBare = isAbortError(error) && !isCanceled(error) && !isDeadlineExceeded(error);
  return isBare && isCancellationError({ err }, error) ? err : error;
}

/** `error`, unless reporting it alone would hide `unknown`, an outcome that is unknown. */
export function withUnknown(error: unknown, unknown: unknown): unknown {
  if (unknown === undefined || isOutcomeUnknown(error)) return error;
  const message = 'a task failed, and other work may or may not have taken effect';
  return Object.assign(new OutcomeUnknownError(message, { cause: error }), {
    errors: [error, unknown],
  });
}

/**
 * Chooses the one error that sibling tasks report.
 *
 * Invariant: the first real failure is kept, and cancels `ctx` as its cause. Echoes of a
 * cancellation never displace it, and are reported only when there is nothing else. Whatever is
 * reported is an unknown outcome if any recorded error was.
 */
export class FirstFailure {
  state: 'none' | 'interrupted' | 'failed' = 'none';
  /** The first unknown outcome among the recorded errors. */
  unknown: unknown;
  readonly #ctx: CancelContext;
  #error: unknown;

  constructor(ctx: CancelContext) {
    this.#ctx = ctx;
  }

  record(error: unknown): void {
    const ctx = this.#ctx;
    if (isCancellationError(ctx, error)) {
      if (this.state === 'failed') return;
      if (this.state === 'none' || this.#error === ctx.err) this.#error = storyOf(ctx, error);
      this.state = 'interrupted';
      return;
    }
    if (isOutcomeUnknown(error)) this.unknown ??= error;
    if (this.state === 'failed') return;
    this.state = 'failed';
    this.#error = error;
    ctx.cancel(error);
  }

  throwIfAny(): void {
    if (this.state === 'none') return;
    this.#error = withUnknown(this.#error, this.unknown);
    throw this.#error;
  }
}
