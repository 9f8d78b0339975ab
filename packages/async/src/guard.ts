import { type Context, onDone, throwIfDone } from '@ctx/core';
import { readOptions, refuse } from './arguments.ts';
import { Leftovers } from './running/unused-results.ts';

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
    let leftovers: Leftovers<Awaited<T>> | undefined;
    /** Set while the caller is waiting. */
    let stop: (() => boolean) | undefined;
    // First of all, so that its rejection is handled even when the checks below throw.
    Promise.resolve(promise).then(
      (value) => {
        if (!stop) return leftovers?.drop(value);
        stop();
        resolve(value);
      },
      (error: unknown) => {
        stop?.();
        reject(error);
      },
    );
    const { discard } = readOptions(options);
    if (discard !== undefined) leftovers = new Leftovers(discard);
    throwIfDone(ctx);
    if (typeof promise === 'function' && !('then' in promise)) {
      refuse('a promise such as work(), not a function', promise);
    }
    stop = onDone(ctx, (err) => {
      stop = undefined;
      reject(err);
    });
  });
}
