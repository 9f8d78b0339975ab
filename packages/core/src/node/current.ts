import { AsyncLocalStorage } from 'node:async_hooks';
import { ContextNode } from '../context.ts';
import type { Context } from '../types.ts';

const storage = new AsyncLocalStorage<Context>();

/** Runs `fn` so that `current()` returns `ctx` in it, and in all the async work it starts. */
export function runWith<T>(ctx: Context, fn: () => T): T {
  ContextNode.from(ctx);
  return storage.run(ctx, fn);
}

/**
 * The context of the nearest `runWith`. Meant for loggers and other code that cannot be handed a
 * context; an adapter reads it only when it is passed to `bind`.
 */
export function current(): Context | undefined {
  return storage.getStore();
}
