import { ENDED_AT } from '@ctx/protocol';
import { formatDuration } from '../duration.ts';
import { CanceledError, type ContextError, DeadlineExceededError } from '../errors.ts';
import { debugging } from '../platform.ts';

/**
 * One reason to end a subtree of contexts. A deadline is an ending made ahead of its time.
 * Contexts compare endings by time, so they agree on the first however late they look.
 */
export class Ending {
  /** On the monotonic clock. `Infinity` for a deadline that was lifted. */
  at: number;
  /** Orders endings that a coarse or fake clock puts at the same time. */
  readonly order: number;
  readonly #isDeadline: boolean;
  readonly #cause: unknown;
  readonly #timeout: number | undefined;
  readonly #label: string | undefined;
  /** Where the deadline was set or the context cancelled. */
  readonly #frames = debugging ? callers() : '';
  #error: ContextError | undefined;

  constructor(
    at: number,
    order: number,
    isDeadline: boolean,
    cause?: unknown,
    timeout?: number,
    label?: string,
  ) {
    this.at = at;
    this.order = order;
    this.#isDeadline = isDeadline;
    this.#cause = cause;
    this.#timeout = timeout;
    this.#label = label;
  }

  /** The ending of a context made elsewhere. Unless its error says when, it happened just now. */
  static of(error: ContextError & { [ENDED_AT]?: number }, order: number): Ending {
    const ending = new Ending(error[ENDED_AT] ?? performance.now(), order, false);
    ending.#error = error;
    return ending;
  }

  /** Made on first use: an error costs far more than the context it ends. */
  get error(): ContextError {
    return (this.#error ??= this.#makeError());
  }

  #makeError(): ContextError {
    const Kind = this.#isDeadline ? DeadlineExceededError : CanceledError;
    const cause = this.#cause;
    // Frames would show whoever happened to look first, keep their objects alive, and cost ten times
    // the rest.
    const error: ContextError & { label?: string; timeout?: string } = withFrames(
      undefined,
      () => new Kind(undefined, cause === undefined ? cause : { cause }),
    );
    Object.defineProperty(error, ENDED_AT, { value: this.at });
    const label = this.#label;
    if (label !== undefined) error.label = label;
    if (this.#timeout !== undefined) error.timeout = formatRounded(this.#timeout);
    // Tracers record only the name, the message and the stack.
    const which = label === undefined ? '' : ` (${JSON.stringify(label)}, ${error.timeout})`;
    error.stack = `${error.name}: ${error.message}${which}${this.#frames}`;
    return error;
  }
}

/** A length of time for a log: to a tenth of a millisecond, and within what can be written. */
export function formatRounded(ms: number): string {
  return formatDuration(Math.round(Math.min(Math.max(ms, 0), 9e12) * 10) / 10);
}

/** With no count, V8 skips even the empty capture. */
function withFrames<T>(count: number | undefined, make: () => T): T {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  // Reflect.set does not throw where built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', count);
  const error = make();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return error;
}

function callers(): string {
  return withFrames(24, () => new Error()).stack?.replace(/.*/, '') ?? '';
}

/** The ending that comes first, and `a` when they tie. */
export function earlier(a: Ending | undefined, b: Ending | undefined): Ending | undefined {
  if (!a || !b) return a ?? b;
  return b.at < a.at || (b.at === a.at && b.order < a.order) ? b : a;
}
