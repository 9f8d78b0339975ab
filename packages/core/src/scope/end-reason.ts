// A deadline may pass while nobody looks, and a cancel may follow. If the first reason to be noticed
// won, `ctx.err` would depend on who looked when. So every reason carries its time, and the earliest
// one wins however late it is read.
import { ENDED_AT, FROM_REQUEST } from '@ctx/protocol';
import { formatRounded } from '../duration.ts';
import { CanceledError, type ContextError, DeadlineExceededError } from '../errors.ts';
import { isDebugging } from '../platform.ts';

/**
 * Which of the two errors a reason becomes. Passing the error's class instead measured a fifth
 * slower on derive and cancel.
 */
export type EndKind = 'canceled' | 'deadline';

/** How much of the stack `NODE_DEBUG=ctx` records, including core's own frames. */
const DEBUG_FRAMES = 25;

/** A reason to end a subtree of contexts. A deadline is a reason whose time lies in the future. */
export class EndReason {
  /** The time by `performance.now()`, or `Infinity` for a deadline that was lifted. */
  at: number;
  /** Breaks the tie between reasons that a coarse or fake clock puts at the same time. */
  readonly order: number;
  readonly #kind: EndKind;
  readonly #isInRequest: boolean;
  readonly #cause: unknown;
  readonly #timeout: number | undefined;
  readonly #label: string | undefined;
  /** Where the deadline was set or the context cancelled. */
  readonly #frames = isDebugging ? captureFrames() : '';
  #error: ContextError | undefined;

  private constructor(
    at: number,
    order: number,
    kind: EndKind,
    isInRequest: boolean,
    cause?: unknown,
    timeout?: number,
    label?: string,
  ) {
    this.at = at;
    this.order = order;
    this.#kind = kind;
    this.#isInRequest = isInRequest;
    this.#cause = cause;
    this.#timeout = timeout;
    this.#label = label;
  }

  /** A cancel that happens now. Cancels are numbered 1, 2, 3, … by `order`. */
  static forCancel(order: number, cause: unknown, kind: EndKind, isInRequest: boolean): EndReason {
    return new EndReason(performance.now(), order, kind, isInRequest, cause);
  }

  /** A deadline in `ms` from now. In a tie, it comes after the cancels so far and before the next. */
  static forDeadline(
    ms: number,
    cancelsSoFar: number,
    cause: unknown,
    label: string | undefined,
    isInRequest: boolean,
  ): EndReason {
    const at = performance.now() + Math.max(ms, 0);
    const beforeNextCancel = cancelsSoFar + 0.5;
    return new EndReason(at, beforeNextCancel, 'deadline', isInRequest, cause, ms, label);
  }

  /** A limit of `ms` that has just passed. It is numbered among the cancels. */
  static forTimeOut(
    order: number,
    ms: number,
    cause: unknown,
    label: string,
    isInRequest: boolean,
  ): EndReason {
    return new EndReason(performance.now(), order, 'deadline', isInRequest, cause, ms, label);
  }

  /** The end of an external context. Unless its error says when that was, it counts from now. */
  static forError(order: number, error: ContextError & { [ENDED_AT]?: number }): EndReason {
    // The error is made already, and has its own marks.
    const isInRequest = false;
    const reason = new EndReason(
      error[ENDED_AT] ?? performance.now(),
      order,
      'canceled',
      isInRequest,
    );
    reason.#error = error;
    return reason;
  }

  /** The error is made on first use, because it costs far more than the context that it ends. */
  get error(): ContextError {
    return (this.#error ??= this.#makeError());
  }

  #makeError(): ContextError {
    const errorClass = this.#kind === 'deadline' ? DeadlineExceededError : CanceledError;
    const cause = this.#cause;
    // The error gets no stack frames. They would show whoever happened to read `err` first, keep that
    // caller's objects alive, and cost ten times as much as the rest.
    const error: ContextError & { label?: string; timeout?: string } = withStackTraceLimit(
      undefined,
      () => new errorClass(undefined, cause === undefined ? cause : { cause }),
    );
    Object.defineProperty(error, ENDED_AT, { value: this.at });
    if (this.#isInRequest) Object.defineProperty(error, FROM_REQUEST, { value: true });
    const label = this.#label;
    if (label !== undefined) error.label = label;
    if (this.#timeout !== undefined) error.timeout = formatRounded(this.#timeout);
    // Tracers record only the name, the message and the stack, so the label goes in the stack too.
    const which = label === undefined ? '' : ` (${JSON.stringify(label)}, ${error.timeout})`;
    error.stack = `${error.name}: ${error.message}${which}${this.#frames}`;
    return error;
  }
}

/** Returns the reason that comes first, and `a` when they tie. */
export function earlier(a: EndReason | undefined, b: EndReason | undefined): EndReason | undefined {
  if (!a || !b) return a ?? b;
  return b.at < a.at || (b.at === a.at && b.order < a.order) ? b : a;
}

/** A limit of `undefined` is faster than 0, for which V8 still captures an empty stack. */
function withStackTraceLimit<T>(limit: number | undefined, make: () => T): T {
  const before: unknown = Reflect.get(Error, 'stackTraceLimit');
  // Reflect.set does not throw where built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', limit);
  const error = make();
  Reflect.set(Error, 'stackTraceLimit', before);
  return error;
}

function captureFrames(): string {
  return withStackTraceLimit(DEBUG_FRAMES, () => new Error()).stack?.replace(/.*/, '') ?? '';
}
