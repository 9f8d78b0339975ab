// Some unknown outcomes cannot be thrown to anyone. A `for await` whose body has thrown ignores
// what its iterator throws, and what `gather` resolves with after a cancel is seldom read. They
// reach the nearest `retry` through the context, so that it does not repeat the work.
import { type Context, isOutcomeUnknown, type Key, withValue } from '@ctx/core';
import { sharedKey, SUPPRESSED_UNKNOWN_OUTCOME } from '@ctx/internals';

type Listener = (unknown: unknown) => void;

const listenerKey: Key<Listener> = /* @__PURE__ */ sharedKey('retry', SUPPRESSED_UNKNOWN_OUTCOME);

export function withUnheardListener(ctx: Context, listener: Listener): Context {
  return withValue(ctx, listenerKey, listener);
}

/** Tells the nearest `retry` above `ctx` of `error`, if that is an unknown outcome. */
export function reportUnheard(ctx: Context, error: unknown): void {
  if (isOutcomeUnknown(error)) ctx.value(listenerKey)?.(error);
}
