import { type Context, onDone, throwIfDone } from '@ctx/core';
import { readOptions, throwBadArgument } from './arguments.ts';
import { UnusedResults } from './running/unused-results.ts';

export interface GuardOptions<T = unknown> {
  /**
   * Gets the result if it comes after `guard` has rejected, for example to close it. If it fails,
   * that is logged. By default the result is left alone, since others may await the same promise.
   */
  discard?: ((value: T) => unknown) | undefined;
}

/**
 * Settles as `promise` does, or rejects with `ctx.err` when the context ends first. This stops the
 * waiting, not the work: use it for what cannot take a context. A late rejection is handled.
 *
 * @example
 * const file = await guard(ctx, open(path), { discard: (late) => late.close() });
 */
export function guard<T>(
  ctx: Context,
  promise: PromiseLike<T> | T,
  options?: GuardOptions<NoInfer<Awaited<T>>>,
): Promise<Awaited<T>> {
  return new Promise((resolve, reject) => {
    let unused: UnusedResults<Awaited<T>> | undefined;
    /** This is set only while the caller is waiting. */
    let stopListening: (() => boolean) | undefined;
    // The handlers come first, so that a rejection is handled even when the checks below throw.
    Promise.resolve(promise).then(
      (value) => {
        if (!stopListening) return unused?.discard(value);
        stopListening();
        resolve(value);
      },
      (error: unknown) => {
        stopListening?.();
        reject(error);
      },
    );
    const { discard } = readOptions(options);
    if (discard !== undefined) unused = new UnusedResults(discard);
    throwIfDone(ctx);
    if (typeof promise === 'function' && !('then' in promise)) {
      throwBadArgument('a promise such as work(), not a function', promise);
    }
    stopListening = onDone(ctx, (err) => {
      stopListening = undefined;
      reject(err);
    });
  });
}
