/// <reference lib="esnext.disposable" preserve="true" />
import { isObject } from './plain-data.ts';

/** Objects that a task may return without owning them: they have been given to several callers. */
const shared = /* @__PURE__ */ new WeakSet<object>();

export function markShared(value: unknown): void {
  if (isObject(value)) shared.add(value);
}

/** Hands `value` to `discard`. Nobody waits for that, so a failure can only be logged. */
export function discardWith<T>(discard: (value: T) => unknown, value: T): void {
  new Promise((resolve) => resolve(discard(value))).catch((cause: unknown) =>
    console.error(new Error('@ctx/async could not discard an unused result', { cause })),
  );
}

function disposeNow(value: Partial<Disposable & AsyncDisposable>): unknown {
  return (value[Symbol.asyncDispose] ?? value[Symbol.dispose])?.call(value);
}

/** The results of one call that its caller will never see. */
export class Leftovers {
  /** Two tasks may return one object, which must be disposed once, and not if it was returned. */
  #handled: WeakSet<object> | undefined;

  /** Notes that the caller gets `value`. */
  keep(value: unknown): void {
    if (isObject(value)) (this.#handled ??= new WeakSet()).add(value);
  }

  /** Disposes `value`, if it is disposable and nobody else has it. */
  dispose(value: unknown): void {
    if (!isObject(value) || shared.has(value) || this.#handled?.has(value)) return;
    this.keep(value);
    discardWith(disposeNow, value);
  }
}
