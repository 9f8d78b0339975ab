// The overload queue, bound calls and `ignoreUnhandledCancellations` all treat a request specially.
// If @ctx/http and `runAsRequest` each made requests in their own way, a job would behave unlike an
// HTTP request in one of those places. So this file says what a request is: a cancellable context
// directly below a `RequestState`.
import { REQUEST, sharedKey } from './symbols.ts';

/** What the maker of a request knows about it. Every context of the request holds this as a value. */
export interface RequestState<Err> {
  /**
   * Identifies the request. This object is the same for every context of one request, however many
   * middlewares derive one.
   */
  readonly response: object;
  /**
   * Whether `err` is the end of the request's own context, and came after the handler had ended its
   * response or, if the request is not interruptible, after the handler was done in any way. For one
   * `err` the result must never change.
   */
  endedAfterAnswer(err: Err): boolean;
  /**
   * `reportCut` calls this for each call that was cut under any context of the request, with that
   * context's error. It must not throw. Older copies of core never call it.
   */
  onCut?(cut: ReportedCut, err: Err): void;
  /**
   * Core calls this when a call through `current` finds that the request has been cancelled. Such a
   * call starts nothing, and so reports no cut.
   */
  onLateBoundCall?(): void;
}

/** The part of core's `Cut` that a request can rely on. */
interface ReportedCut {
  readonly adapter: string;
  readonly outcome: 'withdrawn' | 'stopped' | 'finished' | 'unknown';
}

/** The functions of core that make a request's context. Core imports this package, not the reverse. */
interface Core<Context, CancelContext, Options> {
  withValue(this: void, parent: Context, key: never, value: unknown): Context;
  withCancel(this: void, parent: Context): CancelContext;
  withTimeout(this: void, parent: Context, timeout: number, options?: Options): CancelContext;
}

/**
 * Returns the function that derives a request's root context. Its `timeout` is in milliseconds, with
 * `Infinity` for none, and its `options` are those of `withTimeout`.
 */
export function requestDeriver<Context extends { readonly err: unknown }, CancelContext, Options>({
  withValue,
  withCancel,
  withTimeout,
}: Core<Context, CancelContext, Options>): (
  parent: Context,
  state: RequestState<NonNullable<Context['err']>>,
  timeout: number,
  options: Options,
) => CancelContext {
  const key = sharedKey<never>('request', REQUEST);
  return (parent, state, timeout, options) => {
    const inRequest = withValue(parent, key, state);
    return timeout === Infinity ? withCancel(inRequest) : withTimeout(inRequest, timeout, options);
  };
}

/**
 * Makes a value for the `ctx.err.cause` of requests. Make each once and share it, because capturing a
 * stack for every request would cost more than everything else that ctx does for it.
 */
export function sharedCause(code: string, message: string): Error {
  return Object.assign(new Error(message), { code, stack: `Error: ${message}` });
}
