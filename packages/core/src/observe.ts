import { ContextNode } from './context.ts';
import type { ContextError } from './errors.ts';
import { defer } from './platform.ts';
import { throwBadArgument } from './bad-argument.ts';
import { Scope } from './scope/scope.ts';
import type { Context } from './types.ts';

/**
 * Calls `fn` once, in a microtask, when `ctx` has ended, in the async context of this call. An
 * error it throws is reported as uncaught. While it waits, the context's deadline keeps the process
 * alive.
 *
 * @returns A function that withdraws `fn`. It returns true if it did so, and false if `fn` was
 * already withdrawn, has run, or is about to.
 * @example
 * const stop = onDone(ctx, () => socket.destroy());
 * try { await work(); } finally { stop(); }
 */
export function onDone(ctx: Context, fn: (err: ContextError) => void): () => boolean {
  // A context that never ends has no scope. A throwaway one takes the listener, so nothing piles
  // up.
  const scope = ContextNode.from(ctx).scope ?? new Scope(undefined);
  if (typeof fn !== 'function') throwBadArgument('a function such as (err) => {}', fn);
  const reason = scope.check();
  if (reason) {
    defer(fn, reason.error);
    return () => false;
  }
  const listener = scope.addDeferredListener(fn);
  return () => Scope.removeListener(listener);
}

/**
 * Resolves with `ctx.err` when the context ends, and never rejects. It cannot be withdrawn: to
 * race many operations against a long-lived context, use `onDone`.
 */
export function done(ctx: Context): Promise<ContextError> {
  const node = ContextNode.from(ctx);
  return new Promise((resolve) => onDone(node, resolve));
}

/** Throws `ctx.err` if the context has ended, and a TypeError if `ctx` is not a context. */
export function throwIfDone(ctx: Context): void {
  const { err } = ContextNode.from(ctx);
  if (err) throw err;
}

/** Milliseconds until the deadline: at least 0, and `Infinity` without a deadline. */
export function remaining(ctx: Context): number {
  return ContextNode.from(ctx).timeLeft();
}
