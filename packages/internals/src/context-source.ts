import { background, type Context, type ContextError, type Key } from '@ctx/core';
import { REQUEST, type RequestState as State, sharedKey, FOR_BOUND_CALL } from '@ctx/protocol';

/** What `bind` takes: one context, or a function that is asked for one at each call. */
export type ContextSource = Context | (() => Context | undefined);

export type RequestState = State<ContextError>;

export const requestKey: Key<RequestState> = /* @__PURE__ */ sharedKey('request', REQUEST);

type Core = Context & { [FOR_BOUND_CALL](ctx: Context): Context };

/**
 * Returns the context for one call through `bind`. If `source` is a function, it is called now, in
 * the caller's async context. If it returns no context, the call is never cancelled. Nor is the
 * call cancelled when its request ends after a normal response, because applications write audit
 * rows around and after `res.end()`.
 *
 * While a context lives, each call returns the same object for it.
 */
export function resolveContext(source: ContextSource): Context {
  if (typeof source !== 'function') return source;
  const ctx = source() ?? background;
  if (typeof ctx.value !== 'function') {
    throw new TypeError('the function given to bind must return a context or undefined');
  }
  return (background as Core)[FOR_BOUND_CALL](ctx);
}
