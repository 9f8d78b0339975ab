// The registered symbols by which packages, and copies of one package, talk to each other. A program
// can mix versions, so what a released symbol promises never changes: add a new one instead.

/**
 * On a key. `true` means that the key is compared by identity. A symbol means that it is compared by
 * that symbol, so that each package can hold a copy; such a key is left out of a printed context.
 */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.key');

/** On a context's error: `'canceled'` or `'deadline'`. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.kind');

/**
 * On core's three errors: as `KIND`, or `'unknown'` for an unknown outcome. It is an own property with
 * a name, as `cause` is, so a wrapper that copies an error's properties (MikroORM's) gets both.
 */
export const COPIED_KIND = 'ctxKind';

/** On an error that core made for `ctx.err`: when the context ended, by `performance.now()`. */
export const ENDED_AT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.endedAt');

/** On a context: a `Watch`, or `undefined` where `signal` must be used instead. */
export const WATCH: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.watch');

/**
 * Calls `notify` when the context ends, but never before it has returned. Unlike reading `signal`,
 * this can be undone, with the function that it returns. Unless `holds` is false, it keeps the
 * process alive until the deadline.
 */
export type Watch<Err> = (notify: (err: Err) => void, holds?: boolean) => () => void;

/**
 * On a context that can be cancelled: a method for when its work has returned something that may
 * still use it. It lifts the context's own deadline and returns an object. The signals at and below
 * the context go on hearing of their parent's end at least while they, or that object, are reachable.
 * Unless the method is given `false`, the deadline or request above it keeps them too.
 */
export const KEEP_ALIVE: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.linger');

/**
 * On a context: a method that takes any context, and returns the one that a call made through
 * `current` runs under. That ends when the given one does, unless its `RequestState` says that the
 * request had been answered by then. While a context lives, each call returns the same object for it.
 */
export const FOR_BOUND_CALL: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.unlessAnswered');

/**
 * On a context: the one that it was derived from, also by `withoutCancel`, or that it mirrors.
 * `undefined` on `background` and `todo`.
 */
export const PARENT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.parent');

/** On `globalThis`: the `AsyncLocalStorage` behind `current()`. Its store is a context. */
export const CURRENT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.current');

/** What a key is compared by whose value is a `RequestState`. @ctx/http sets it for each request. */
export const REQUEST: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/http.request');

/** What @ctx/http knows about the request that a context belongs to. */
export interface RequestState<Err> {
  /** The same for every context of one request, however many middlewares narrow it. */
  readonly response: object;
  /**
   * Whether `err` is the end of the request's own context, and came after the handler had ended its
   * response. For one `err` the answer must never change.
   */
  endedAfterAnswer(err: Err): boolean;
}

/**
 * What a key is compared by whose value is a function. `retry` sets it, to be told of each unknown
 * outcome below it that cannot be thrown to anyone.
 */
export const SUPPRESSED_UNKNOWN_OUTCOME: unique symbol =
  /* @__PURE__ */ Symbol.for('@ctx/async.unheard');

/**
 * On a semaphore's permit, as `true`. Only a result with this mark is disposed when nobody gets it:
 * any other may be shared.
 */
export const PERMIT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/async.permit');

/** On a listener that `ignoreUnhandledCancellations` adds to the process, as `true`. */
export const IGNORES_CANCELLATIONS: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.ignores');

/**
 * On a pool or client from `bindDriver`, whose `query` and `connect` lead back to @ctx/pg: the object
 * on which they are pg's own.
 */
export const UNBOUND: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/pg.plain');

/** A key that is the same key in every package, because core compares it by `id`. */
export function sharedKey<Key>(name: string, id: symbol): Key {
  return { name, [KEY]: id } as Key;
}
