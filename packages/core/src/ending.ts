import { CanceledError, type ContextError, DeadlineExceededError } from './errors.ts';

// Carries an ending's time on its error, through hand-written wrappers and other copies of core.
const ENDED_AT = Symbol.for('@ctx/core.endedAt');

/**
 * One reason to end a subtree of contexts. A deadline is an ending made ahead of its time.
 * Contexts compare endings by time, so they agree on the first however late they look.
 */
export class Ending {
  /** On the monotonic clock. */
  readonly at: number;
  /** Orders endings that a coarse or fake clock puts at the same time. */
  readonly order: number;
  readonly #isDeadline: boolean;
  readonly #cause: unknown;
  #error: ContextError | undefined;

  constructor(at: number, order: number, isDeadline: boolean, cause: unknown) {
    this.at = at;
    this.order = order;
    this.#isDeadline = isDeadline;
    this.#cause = cause;
  }

  /** The ending of a context made elsewhere. Unless its error says when, it happened just now. */
  static of(error: ContextError & { [ENDED_AT]?: number }, order: number): Ending {
    const ending = new Ending(error[ENDED_AT] ?? performance.now(), order, false, undefined);
    ending.#error = error;
    return ending;
  }

  /** Made on first use: an error costs far more than the context it ends. */
  get error(): ContextError {
    if (!this.#error) {
      const Kind = this.#isDeadline ? DeadlineExceededError : CanceledError;
      const cause = this.#cause;
      // A stack would show whoever happened to look first, keep their frames alive, and cost ten
      // times the rest. Reflect.set does not throw where built-ins are frozen.
      const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
      Reflect.set(Error, 'stackTraceLimit', 0);
      this.#error = new Kind(undefined, cause === undefined ? undefined : { cause });
      Reflect.set(Error, 'stackTraceLimit', limit);
      Object.defineProperty(this.#error, ENDED_AT, { value: this.at });
    }
    return this.#error;
  }
}

/** The ending that comes first, and `a` when they tie. */
export function earlier(a: Ending | undefined, b: Ending | undefined): Ending | undefined {
  if (!a || !b) return a ?? b;
  return b.at < a.at || (b.at === a.at && b.order < a.order) ? b : a;
}
