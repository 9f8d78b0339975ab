// Packages, and copies of one package, talk to each other through these registered symbols. A
// program can mix versions, so neither the string nor the contract of a released symbol ever
// changes: add a new symbol instead. That is why some strings differ from the names of their
// constants.

/**
 * Marks a key. The value `true` means that the key is compared by identity. A symbol means that it
 * is compared by that symbol, so that each package can hold a copy; such a key is left out of a
 * printed context.
 */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.key');

/** Marks a context's error, with the value `'canceled'` or `'deadline'`. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.kind');

/**
 * Some wrappers, such as MikroORM's, copy an error's named own properties and so lose `KIND`.
 * Core's three errors therefore also have this property, which is copied along with `cause`. Its
 * value is that of `KIND`, or `'unknown'` for an unknown outcome.
 */
export const COPIED_KIND = 'ctxKind';

/**
 * Marks the error of a context that ended by its own cancel, deadline or signal, and is a request's
 * or is derived from one. The value is `true`. It is a named property so that it is copied too.
 */
export const FROM_REQUEST = 'ctxFromRequest';

/**
 * Holds when the context ended, by `performance.now()`, on an error that core made for `ctx.err`.
 */
export const ENDED_AT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.endedAt');

/** Holds a context's `Watch` function, or `undefined` where `signal` must be used instead. */
export const WATCH: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.watch');

/**
 * Adds a listener for the end of a context, and returns a function that removes it; reading
 * `signal` could not be undone. `notify` is never called before this function has returned. Unless
 * `ref` is false, the listener keeps the process alive until the deadline.
 */
export type Watch<Err> = (notify: (err: Err) => void, ref?: boolean) => () => void;

/**
 * Names a method of a cancellable context, `(isInUse = true) => retainer`, for when the context's
 * task has returned something that may still use it, such as a response.
 *
 * The method lifts the context's own deadline. The signals at and below the context still abort
 * when its parent ends, at least while they or the retainer are reachable. If `isInUse`, the
 * deadline or request above the context retains them too. See scope/keep-alive.ts in @ctx/core.
 */
export const KEEP_ALIVE: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.linger');

/**
 * Names a method of a cancellable context, `(ms, { cause, label })`, that ends it now with the error
 * of a timeout of `ms`. It is for a limit that moves, and so cannot be the context's deadline.
 */
export const TIME_OUT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.timeOut');

/**
 * Names a method of a context that takes any context, and returns the one that a call made through
 * `current` runs under. The result ends when the given context does, unless its `RequestState` says
 * that the handler had ended its response by then. While a context lives, each call returns the
 * same object for it.
 */
export const FOR_BOUND_CALL: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.unlessAnswered');

/**
 * Holds, on a hand-written context in a request, the context that `FOR_BOUND_CALL` is to return for
 * it. The `current()` of a task in @ctx/async has this.
 */
export const BOUND_VIEW: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.boundView');

/**
 * Holds the context that this one was derived from, even by `withoutCancel`, or the external
 * context that it wraps. The value is `undefined` on `background` and `todo`.
 */
export const PARENT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.parent');

/** Holds, on `globalThis`, the `AsyncLocalStorage` behind `current()`. Its store is a context. */
export const CURRENT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.current');

/** Identifies the shared key whose value is a `RequestState`. See request.ts. */
export const REQUEST: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/http.request');

/**
 * Identifies a shared key whose value is a callback. `retry` sets it, to be told of each unknown
 * outcome below it that cannot be thrown to anyone.
 */
export const SUPPRESSED_UNKNOWN_OUTCOME: unique symbol =
  /* @__PURE__ */ Symbol.for('@ctx/async.unheard');

/**
 * Marks a semaphore's permit, with the value `true`. When a task's result reaches no caller, it is
 * released only if it has this mark, since any other result may be shared.
 */
export const PERMIT: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/async.permit');

/** Marks a process listener that `ignoreUnhandledCancellations` added, with the value `true`. */
export const IGNORES_CANCELLATIONS: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/core.ignores');

/**
 * On a pool or client from `bindDriver`, `query` and `connect` lead back to @ctx/pg. This property
 * holds the object on which they are still pg's own.
 */
export const UNBOUND: unique symbol = /* @__PURE__ */ Symbol.for('@ctx/pg.plain');

/** Makes a key that is the same key in every package, because core compares it by `id`. */
export function sharedKey<Key>(name: string, id: symbol): Key {
  return { name, [KEY]: id } as Key;
}
