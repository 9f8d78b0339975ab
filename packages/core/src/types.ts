/// <reference lib="esnext.disposable" preserve="true" />
import type { ContextError } from './errors.ts';

/** Names one request-scoped value of type `T`. Made by `createKey`, and compared by identity. */
export interface Key<T> {
  /** Shown when a context is printed. Two keys may share a name. */
  readonly name: string;
  /** Exists in the type only, where it ties the key to exactly `T`. */
  readonly '~type': (value: T) => T;
}

/**
 * A request's deadline, cancellation and values. Take it as the first argument and pass it down.
 * Any object with these four members is a context. Printing one of ours shows its keys' names and
 * the time left, never its values.
 */
export interface Context {
  /** When the context will end by itself, in epoch milliseconds. */
  readonly deadline: number | undefined;
  /** Why the context ended; `undefined` while it is live. Once set it never changes. */
  readonly err: ContextError | undefined;
  /**
   * Aborts with `err` as its reason. Made on first use; from then on the context stays joined to
   * its parent, and its deadline keeps the process alive, until it ends.
   */
  readonly signal: AbortSignal;
  /** The value that the nearest `withValue` gave to `key`. */
  value<T>(key: Key<T>): T | undefined;
}

/** A context with the right to end it. Disposing it, as `using` does, cancels it. */
export interface CancelContext extends Context, Disposable {
  /**
   * Ends this context and all that derive from it. `cause` becomes `err.cause`. Does nothing once
   * the context has ended, and works detached from its object.
   */
  cancel(this: void, cause?: unknown): void;
}
