// This rule is public in @ctx/core/adapter. It is kept here, and inlined, so that the adapters which
// were released before that entry point still load beside a core that lacks it.
import { FOR_BOUND_CALL } from './symbols.ts';

/** Implements `resolveContext`, with the `background` of whichever core the caller has loaded. */
export function resolveContextSource<Context extends { value: unknown }>(
  source: Context | (() => Context | undefined),
  background: Context,
): Context {
  if (typeof source !== 'function') return source;
  const ctx = source() ?? background;
  if (typeof ctx.value !== 'function') {
    throw new TypeError('the function given to bind must return a context or undefined');
  }
  const core = background as Context & { [FOR_BOUND_CALL](ctx: Context): Context };
  return core[FOR_BOUND_CALL](ctx);
}
