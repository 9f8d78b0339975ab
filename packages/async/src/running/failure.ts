import { type CancelContext, type Context, isCanceled, isDeadlineExceeded } from '@ctx/core';

/** Whether `error` is an `OutcomeUnknownError` from any copy of core, or wraps one. */
export function isOutcomeUnknown(error: unknown): boolean {
  const links = new Set([error]);
  for (const link of links) {
    if (typeof link !== 'object' || link === null) continue;
    const { name, cause } = link as Partial<Error>;
    if (name === 'OutcomeUnknownError') return true;
    links.add(cause);
    if (link instanceof AggregateError) for (const inner of link.errors) links.add(inner);
  }
  return false;
}

/** Whether `error` says no more than that `ctx` has ended. An unknown outcome says more. */
export function isEcho(ctx: Context, error: unknown): boolean {
  const { err } = ctx;
  if (!err) return false;
  if (error === err) return true;
  const aborted = (error as Partial<Error> | undefined)?.name === 'AbortError';
  return (aborted || isCanceled(error) || isDeadlineExceeded(error)) && !isOutcomeUnknown(error);
}

/**
 * Chooses the one error that sibling tasks report.
 *
 * Invariant: the first real failure is kept and cancels `ctx`. Echoes of a cancellation never
 * displace it, and are reported, as `ctx.err`, only when there is nothing else.
 */
export class FirstFailure {
  state: 'none' | 'interrupted' | 'failed' = 'none';
  readonly #ctx: CancelContext;
  #error: unknown;

  constructor(ctx: CancelContext) {
    this.#ctx = ctx;
  }

  record(error: unknown, cause = 'a sibling task failed'): void {
    if (this.state === 'failed') return;
    if (isEcho(this.#ctx, error)) {
      this.state = 'interrupted';
      this.#error = this.#ctx.err;
    } else {
      this.state = 'failed';
      this.#error = error;
      this.#ctx.cancel(new Error(cause, { cause: error }));
    }
  }

  throwIfAny(): void {
    if (this.state !== 'none') throw this.#error;
  }
}
