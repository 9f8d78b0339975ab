import { resolveContextSource } from '@ctx/protocol';
import { assertContext, background } from '../context.ts';
import type { Context } from '../types.ts';

/** What `bind` takes: one context, or a function such as `current` that is asked at each call. */
export type ContextSource = Context | (() => Context | undefined);

/**
 * Returns the context for one call through an adapter's `bind`. Call it for each call, in the
 * caller's async context. Throws a TypeError if `source` does not give a context.
 *
 * A context is returned as it is. If a function returns none, the call is never cancelled. Nor is
 * it cancelled when its request ends after a normal response, because applications write audit rows
 * around and after `res.end()`. While a context lives, each call returns the same object for it.
 *
 * @example
 * const bind = (source: ContextSource, mailer: Mailer) => ({
 *   send: async (mail: Mail) => send(resolveContext(source), mailer, mail),
 * });
 */
export function resolveContext(source: ContextSource): Context {
  const ctx = resolveContextSource(source, background);
  assertContext(ctx);
  return ctx;
}
