// A registered symbol, so that errors from a second copy of this package are recognised too.
const KIND = Symbol.for('@ctx/core.kind');

/** The context was cancelled. Named `AbortError`, so that existing abort checks recognise it. */
export class CanceledError extends Error {
  declare readonly name: 'AbortError';

  static {
    (this.prototype as Error).name = 'AbortError';
  }

  constructor(message = 'context canceled', options?: ErrorOptions) {
    super(message, options);
  }

  /** @internal */
  get [KIND](): string {
    return 'canceled';
  }
}

/** The context's deadline passed. Named `TimeoutError`, like the reason of `AbortSignal.timeout`. */
export class DeadlineExceededError extends Error {
  declare readonly name: 'TimeoutError';

  static {
    (this.prototype as Error).name = 'TimeoutError';
  }

  constructor(message = 'context deadline exceeded', options?: ErrorOptions) {
    super(message, options);
  }

  /** @internal */
  get [KIND](): string {
    return 'deadline';
  }
}

/**
 * The work may or may not have taken effect: the server's verdict never came. `cause` is `ctx.err`
 * or the connection's error. Repeat the work only if doing it twice is harmless.
 */
export class OutcomeUnknownError extends Error {
  declare readonly name: 'OutcomeUnknownError';

  static {
    (this.prototype as Error).name = 'OutcomeUnknownError';
  }

  constructor(message = 'the operation may or may not have taken effect', options?: ErrorOptions) {
    super(message, options);
  }
}

/** Why a context ended. */
export type ContextError = CanceledError | DeadlineExceededError;

function kindOf(error: unknown): unknown {
  const seen = new Set<unknown>();
  let link = error as { [KIND]?: string; cause?: unknown } | undefined;
  while (link && !link[KIND] && !seen.has(link)) {
    seen.add(link);
    link = link.cause as typeof link;
  }
  return link?.[KIND];
}

/** Whether the first context error on the `cause` chain of `error` is a cancellation. */
export function isCanceled(error: unknown): boolean {
  return kindOf(error) === 'canceled';
}

/** Whether the first context error on the `cause` chain of `error` is a passed deadline. */
export function isDeadlineExceeded(error: unknown): boolean {
  return kindOf(error) === 'deadline';
}
