import { AsyncLocalStorage } from 'node:async_hooks';
import { CURRENT } from '@ctx/protocol';
import { assertContext, ContextNode } from '../context.ts';
import type { Context } from '../types.ts';

// Bundlers give a program several copies of this file, and all must see the same context.
const shared = globalThis as { [CURRENT]?: AsyncLocalStorage<Context> };
// The first `runWith` makes the storage, so that importing this file changes nothing.
let storage: AsyncLocalStorage<Context> | undefined;

/** Runs `fn` so that `current()` returns `ctx` in it, and in all the async work it starts. */
export function runWith<T>(ctx: Context, fn: () => T): T {
  assertContext(ctx);
  return (storage ??= shared[CURRENT] ??= new AsyncLocalStorage()).run(ctx, fn);
}

/**
 * The context of the nearest `runWith`. Meant for loggers and other code that cannot be handed a
 * context; an adapter reads it only when it is passed to `bind`.
 */
export function current(): Context | undefined {
  return (storage ??= shared[CURRENT])?.getStore();
}

/**
 * A signal for the current context, or `undefined` where there is none. A request that got its
 * response normally never aborts it, so work that its handler left running can finish.
 *
 * @example await axios.get(url, { signal: currentSignal() });
 */
export function currentSignal(): AbortSignal | undefined {
  const ctx = current();
  return ctx && ContextNode.forBoundCall(ctx).signal;
}
