// Core checks its arguments but does not export the checks. These functions make the cheapest call
// that runs one, so that every package throws the same TypeError as core does.
import { background, type Context, type Key, withoutCancel } from '@ctx/core';

/** Throws unless `ctx` is a context. A context that has ended passes, and the clock is not read. */
export function assertContext(ctx: Context): void {
  withoutCancel(ctx);
}

/** Throws unless `key` came from `createKey`. */
export function assertKey<T>(key: Key<T>): void {
  background.value(key);
}
