import { type Context, onDone, throwIfDone } from '@ctx/core';
import { refuse } from './arguments.ts';

/**
 * Settles as `promise` does, or rejects with `ctx.err` when the context ends first. This stops the
 * waiting, not the work: use it for what cannot take a context. A late rejection is handled.
 *
 * @example
 * const addresses = await guard(ctx, dns.lookup(host));
 */
export function guard<T>(ctx: Context, promise: PromiseLike<T> | T): Promise<Awaited<T>> {
  return new Promise((resolve, reject) => {
    let stop: (() => boolean) | undefined;
    // First of all, so that its rejection is handled even when the checks below throw.
    Promise.resolve(promise).then(
      (value) => {
        stop?.();
        resolve(value);
      },
      (error: unknown) => {
        stop?.();
        reject(error);
      },
    );
    throwIfDone(ctx);
    if (typeof promise === 'function' && !('then' in promise)) {
      refuse('a promise such as work(), not a function', promise);
    }
    stop = onDone(ctx, reject);
  });
}
