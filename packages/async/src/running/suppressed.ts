// `retry` must not repeat work that may have taken effect, but some unknown outcomes are suppressed
// before they reach it. A `for await` whose body has thrown ignores what its iterator throws, and
// what `gather` resolves with after a cancel is seldom read. So these outcomes also travel to the
// nearest `retry` through a callback in the context.
import { type Context, isOutcomeUnknown, type Key, withValue } from '@ctx/core';
import { sharedKey, SUPPRESSED_UNKNOWN_OUTCOME } from '@ctx/internals';

type Listener = (unknownOutcome: unknown) => void;

const listenerKey: Key<Listener> = /* @__PURE__ */ sharedKey('retry', SUPPRESSED_UNKNOWN_OUTCOME);

export function withSuppressedListener(ctx: Context, listener: Listener): Context {
  return withValue(ctx, listenerKey, listener);
}

/** Tells the nearest `retry` above `ctx` of `error`, if that is an unknown outcome. */
export function reportSuppressed(ctx: Context, error: unknown): void {
  if (isOutcomeUnknown(error)) ctx.value(listenerKey)?.(error);
}
