import { COPIED_KIND, KIND } from '@ctx/protocol';

/** Records the kind as an own property too, which survives when a wrapper copies the error. */
function markKind(error: Error, kind: string): void {
  Object.defineProperty(error, COPIED_KIND, { value: kind, writable: true, configurable: true });
}

/** The context was cancelled. Named `AbortError`, so that existing abort checks recognise it. */
export class CanceledError extends Error {
  declare readonly name: 'AbortError';
  /** The adapter calls that this cut short, for logs: a line each for eight, and a count of the rest. */
  declare readonly cut?: readonly string[];

  static {
    (this.prototype as Error).name = 'AbortError';
  }

  constructor(message = 'context canceled', options?: ErrorOptions) {
    super(message, options);
    markKind(this, 'canceled');
  }

  /** @internal */
  get [KIND](): string {
    return 'canceled';
  }
}

/** The context's deadline passed. Named `TimeoutError`, like the reason of `AbortSignal.timeout`. */
export class DeadlineExceededError extends Error {
  declare readonly name: 'TimeoutError';
  /** The deadline's `label`, if it was given one. */
  declare readonly label?: string;
  /** How long the deadline allowed, such as `'1.5s'`. */
  declare readonly timeout?: string;
  /** The adapter calls that this cut short, for logs: a line each for eight, and a count of the rest. */
  declare readonly cut?: readonly string[];

  static {
    (this.prototype as Error).name = 'TimeoutError';
  }

  constructor(message = 'context deadline exceeded', options?: ErrorOptions) {
    super(message, options);
    markKind(this, 'deadline');
  }

  /** @internal */
  get [KIND](): string {
    return 'deadline';
  }
}

/**
 * The work may or may not have taken effect: the server never said which. `cause` is `ctx.err`
 * or the connection's error. Repeat the work only if doing it twice is harmless.
 */
export class OutcomeUnknownError extends Error {
  declare readonly name: 'OutcomeUnknownError';

  static {
    (this.prototype as Error).name = 'OutcomeUnknownError';
  }

  constructor(message = 'the operation may or may not have taken effect', options?: ErrorOptions) {
    super(message, options);
    markKind(this, 'unknown');
  }
}

/** Why a context ended. */
export type ContextError = CanceledError | DeadlineExceededError;
