// A task can succeed after its caller has stopped waiting, for example by losing a race. If its
// result is a permit or an open file, nobody would ever release it. Such results go to the
// `discard` option.
import { PERMIT } from '@ctx/internals';
import { assertFunction } from '../arguments.ts';

export type Discard<T> = ((value: T) => unknown) | undefined;

/**
 * Permits that `singleflight` or `once` gave to several callers. A task that returns one does not
 * own it, so it is never released here.
 */
const shared = /* @__PURE__ */ new WeakSet<object>();

function isPermit(value: unknown): value is { release(): void } {
  try {
    return (value as { [PERMIT]?: unknown } | undefined)?.[PERMIT] === true;
  } catch {
    // A proxy that throws must not turn a success into a failure.
    return false;
  }
}

export function markShared(value: unknown): void {
  if (isPermit(value)) shared.add(value);
}

/** Disposes of those results of one call that its caller will never see. */
export class UnusedResults<T> {
  readonly #onDiscard: Discard<T>;
  /** Two tasks may return one permit, which must not be released if the caller got it. */
  #delivered: WeakSet<object> | undefined;

  constructor(discard?: Discard<T>) {
    if (discard !== undefined) assertFunction('discard', discard);
    this.#onDiscard = discard;
  }

  /** Notes that the caller gets `value`. */
  markDelivered(value: T): void {
    if (isPermit(value)) (this.#delivered ??= new WeakSet()).add(value);
  }

  /**
   * Passes `value` to the `discard` option. Nobody waits for that, so a failure can only be logged.
   * Without the option only a permit is released, since anything else may be a client that others
   * are using.
   */
  discard(value: T): void {
    const discard = this.#onDiscard;
    if (discard) {
      new Promise((resolve) => resolve(discard(value))).catch((cause: unknown) =>
        console.error(new Error('@ctx/async could not discard an unused result', { cause })),
      );
    } else if (isPermit(value) && !shared.has(value) && !this.#delivered?.has(value))
      value.release();
  }
}
