/**
 * Everything that ctx tells the application about a request: its errors, its cancellation, its
 * cut, and the mistakes in the set-up that it shows.
 *
 * Without this file, one failure would be logged by each nested middleware and framework hook that
 * sees it, and each disconnect would be logged as a failure of the handler.
 */
import { type Context, type ContextError, isOutcomeUnknown, reportCut } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { type AsyncContext, captureAsyncContext, isAbortError } from '@ctx/internals';
import { scheduleCancelNotice } from './cancel-notices.ts';
import type { Settings } from './options.ts';
import { SetUpCheck } from './set-up-check.ts';
import type { ResponseState } from './state.ts';
import { wrapsOnly } from './wrapped-errors.ts';

/** Where an error goes when the application has given no `onError`. */
type Log = (error: unknown) => void;

/** What the reporter needs of a `RequestScope`. */
interface ReportedScope {
  readonly ctx: Context;
  readonly response: ResponseState;
  readonly hasBegun: boolean;
  enter<T>(step: () => T): T;
  isOwnCancellation(error: unknown): boolean;
}

/** Reports for one scope. Nested scopes of a request share the record of what has been reported. */
export class RequestReporter {
  readonly #scope: ReportedScope;
  /** The request as its framework shows it, for `onError`. */
  readonly #request: unknown;
  readonly #onError: Settings['onError'];
  readonly #routeOf: Settings['routeOf'];
  /** An error can surface in another request's callback, but the options run in this request's. */
  readonly #asyncContext: AsyncContext | undefined;
  readonly #startedAt = performance.now();
  /** The reporter of the request's first scope. Only that one uses the fields below. */
  readonly #outermost: RequestReporter;
  #reportedErrors: Set<unknown> | undefined;
  #hasReportedCut = false;
  /** Calls the `onCancel` of the innermost scope that has one. */
  #notifyCancel: ((err: ContextError) => void) | undefined;
  #isCancelled = false;
  #setUpCheck: SetUpCheck | undefined;

  constructor(
    scope: ReportedScope,
    request: unknown,
    { onError, onCancel, routeOf }: Settings,
    outer: RequestReporter | undefined,
  ) {
    this.#scope = scope;
    this.#request = request;
    this.#routeOf = routeOf;
    this.#outermost = outer ? outer.#outermost : this;
    this.#onError = onError ?? (outer && outer.#onError);
    this.#asyncContext = (this.#onError ?? onCancel) && captureAsyncContext();
    if (onCancel) {
      // The function is named before it is assigned, for the reason given in fastify.ts.
      const notifyCancel = (err: ContextError): void =>
        this.#callOption('onCancel', err, () => onCancel(err, request as never));
      this.#outermost.#notifyCancel = notifyCancel;
    }
  }

  get hasOnError(): boolean {
    return this.#onError !== undefined;
  }

  get hasOnCancel(): boolean {
    return this.#outermost.#notifyCancel !== undefined;
  }

  /** A context of the request has ended with `err` before the response. The first call counts. */
  onCancelled(err: ContextError): void {
    const outermost = this.#outermost;
    if (outermost.#isCancelled) return;
    outermost.#isCancelled = true;
    if (this.hasOnCancel) scheduleCancelNotice(() => outermost.#notifyCancel?.(err));
    // A stream's handler may well notice late that its client has gone, as at the next heartbeat.
    if (!this.#scope.hasBegun) this.#check().onCancelled(err);
  }

  /** An adapter has stopped a call of the request, or has declined to start one. */
  onAdapterCut(): void {
    this.#check().onAdapterCut();
  }

  /** The handler has answered normally, though the response may be closed by now. */
  onHandlerResponded(): void {
    this.#outermost.#setUpCheck?.onHandlerResponded();
  }

  /** The handler has failed with `error`, whoever is going to handle that. */
  onFailure(error: unknown): void {
    this.#check().onError(error, !this.#scope.response.hasEndedContext);
  }

  #check(): SetUpCheck {
    const route = (): string => this.#routeOf(this.#request as never);
    return (this.#outermost.#setUpCheck ??= new SetUpCheck(route));
  }

  /**
   * Passes `error` to `onError`, or without one to `log`. Skips an error that has been reported
   * already, and one that only repeats the request's own cancellation.
   */
  report(error: unknown, log: Log = console.error): void {
    this.onFailure(error);
    const scope = this.#scope;
    const reported = (this.#outermost.#reportedErrors ??= new Set());
    if (reported.has(error) || scope.isOwnCancellation(error)) return;
    reported.add(error);
    const onError = this.#onError;
    if (!onError) return scope.enter(() => log(error));
    this.#callOption('onError', error, () => onError(error, scope.ctx, this.#request as never));
  }

  /** Runs one of the application's callbacks, which is told of `error`, as part of this request. */
  #callOption(name: 'onError' | 'onCancel', error: unknown, callback: () => unknown): void {
    const call = (): unknown => runWith(this.#scope.ctx, callback);
    // The promise catches a throw and a rejection alike, so that neither can end the process.
    new Promise((resolve) => resolve(this.#asyncContext?.runInAsyncScope(call))).catch(
      (failure) => {
        console.error(new AggregateError([error, failure], `${name} failed`));
      },
    );
  }

  /**
   * Reports an error for which the application sends `status`. A status below 500 is a normal
   * response rather than a failure, but an unknown outcome is reported whatever its status.
   */
  reportIfServerError(error: unknown, status: unknown, log?: Log): void {
    const isNormalResponse = Number(status) < 500;
    if (!isNormalResponse || isOutcomeUnknown(error)) this.report(error, log);
    else this.onFailure(error);
  }

  /**
   * Lists the request, once, in `ctx.err.cut` and on the diagnostics channel, if the context has
   * ended. The outcome is `unknown` while the handler is still running.
   */
  reportCut(outcome: 'stopped' | 'unknown'): void {
    const scope = this.#scope;
    if (!scope.ctx.err || this.#outermost.#hasReportedCut) return;
    this.#outermost.#hasReportedCut = true;
    const phase = scope.hasBegun ? 'sending the response' : 'waiting for the handler';
    const startedAt = this.#startedAt;
    scope.enter(() => {
      reportCut(scope.ctx, { adapter: 'http', operation: 'request', phase, outcome, startedAt });
    });
  }
}

// Node's streams throw these once the response is closed.
const CLOSED_CODES = new Set([
  'ERR_STREAM_DESTROYED',
  'ERR_STREAM_PREMATURE_CLOSE',
  'ERR_STREAM_UNABLE_TO_PIPE',
]);
// Body parsers, multipart parsers and file senders throw these. Most of them have no code.
const CLOSED_MESSAGES =
  /^(request (aborted|closed)|stream is not readable|unexpected end of (form|multipart data)|client connection prematurely closed\.)$/i;

/**
 * Whether `error` only repeats that the request's context ended with `err`, or that its response
 * is closed to the handler. An unknown outcome says more than that, whatever it is wrapped in.
 */
export function repeatsCancellation(
  error: unknown,
  err: ContextError | undefined,
  closedBy: 'client' | 'takeover' | undefined,
): boolean {
  if (isOutcomeUnknown(error)) return false;
  if (err && (error === err || isAbortError(error) || wrapsOnly(error, err))) return true;
  if (!closedBy) return false;
  const { code = '', message } = Object(error) as NodeJS.ErrnoException;
  if (closedBy === 'client' && code === 'ECONNABORTED') return true;
  return CLOSED_CODES.has(code) || (typeof message === 'string' && CLOSED_MESSAGES.test(message));
}
