import { PERMIT } from '@ctx/internals';
import { checkFunction } from '../arguments.ts';

export type Discard<T> = ((value: T) => unknown) | undefined;

/** Permits that a task may return without owning them: they have been given to several callers. */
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

/** The results of one call that its caller will never see. */
export class Leftovers<T> {
  readonly #discard: Discard<T>;
  /** Two tasks may return one permit, which must not be released if the caller got it. */
  #kept: WeakSet<object> | undefined;

  constructor(discard?: Discard<T>) {
    if (discard !== undefined) checkFunction('discard', discard);
    this.#discard = discard;
  }

  /** Notes that the caller gets `value`. */
  keep(value: T): void {
    if (isPermit(value)) (this.#kept ??= new WeakSet()).add(value);
  }

  /**
   * Hands `value` to `discard`. Nobody waits for that, so a failure can only be logged. Without
   * `discard` only a permit is released: anything else may be a client that others are using.
   */
  drop(value: T): void {
    const discard = this.#discard;
    if (discard) {
      new Promise((resolve) => resolve(discard(value))).catch((cause: unknown) =>
        console.error(new Error('@ctx/async could not discard an unused result', { cause })),
      );
    } else if (isPermit(value) && !shared.has(value) && !this.#kept?.has(value)) value.release();
  }
}
