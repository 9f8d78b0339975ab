/**
 * Ties a context to a request, and prevents two failures: work that runs on for a request that is
 * over, and a client that waits for ever for a handler that ignores its context.
 *
 * An entry point makes a scope, calls `checkAdmission`, and calls `supervise` just before or after it
 * starts the handler. (`requestContext` only makes the scope.)
 * From then on, events arrive in any order and move the three states that are drawn in state.ts.
 * The response's end or a disconnect leads to `close`, which cancels the context. If the context
 * ends first, that leads to `takeOver`, and an error response is sent in the handler's place.
 */
import { type Context, type ContextError, withCancel, withTimeout, withValue } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import {
  ignore,
  type RequestState,
  requestDeriver,
  requestKey,
  WATCH,
  type Watchable,
} from '@ctx/internals';
import { onceClosed } from '../response/body.ts';
import {
  type ErrorResponse,
  errorResponseFor,
  INTERNAL_ERROR,
  type RenderedResponse,
  renderCustom,
  renderPlain,
} from '../response/error-response.ts';
import {
  CALLER_TIMEOUT,
  CLIENT_DISCONNECTED,
  HANDLER_FAILED,
  RESPONSE_FINISHED,
  SERVER_TIMEOUT,
} from './causes.ts';
import { type HeaderValues, inboundTimeout } from './inbound-timeout.ts';
import { ResponseLimits } from './limits.ts';
import { isRead, type LimitDurations, type Settings } from './options.ts';
import { RequestReporter, repeatsCancellation } from './reporter.ts';
import {
  type BufferCheck,
  type ClientState,
  HANDLER_DONE,
  HANDLER_RUNNING,
  isHandlerFinished,
  ResponseState,
} from './state.ts';

const deriveRequest = requestDeriver({ withValue, withCancel, withTimeout });

const BY_SERVER = { cause: SERVER_TIMEOUT, label: "the server's timeout" };
const BY_CALLER = { cause: CALLER_TIMEOUT, label: "the caller's timeout" };
/** These causes end a request that is not interruptible only after its handler is done. */
const CAUSES_AFTER_HANDLER = new Set<unknown>([
  RESPONSE_FINISHED,
  HANDLER_FAILED,
  CLIENT_DISCONNECTED,
]);

/** When a takeover happens. The caller knows this, and the cut report needs it. */
export type TakeoverMoment = 'before handler' | 'handler running' | 'handler stopped';

/** What an entry point adds to `supervise`. */
interface SupervisionHooks {
  /** Runs synchronously when the context ends. */
  onContextEnd?: () => void;
  /** Replaces the default takeover, which sends the error response directly. */
  onTakeoverDue?: () => void;
}

/**
 * Holds a request's context and its three states. Subclasses supply the transport: Node's `req` and
 * `res`, or the web's `Request` and `Response`. A second `context()` on a route makes an inner
 * scope, whose context is a child of the outer one's, and which shares its `response`.
 */
export abstract class RequestScope implements RequestState {
  readonly ctx: Context;
  readonly cancel: (cause: Error) => void;
  readonly reporter: RequestReporter;
  /** Absent unless this scope has a `responseTimeout` or an `idleTimeout`. */
  protected readonly limits: ResponseLimits | undefined;

  #client: ClientState = 'connected';
  #handler = HANDLER_RUNNING;
  readonly response: ResponseState;

  /** The request as its framework shows it, for the user's callbacks. */
  readonly #request: unknown;
  readonly #outer: RequestScope | undefined;
  readonly #respond: Settings['respond'];
  /** Comes from the options. An inner scope can turn it on, and nothing turns it off. */
  #isInterruptible = true;
  /** Whether this scope or an outer one has the `interruptible` option. */
  readonly #hasInterruptibleOption: boolean;
  #limitDurations: LimitDurations | undefined;
  /** Set if the options or headers rule this request out: the 500 or 431 to send instead. */
  #rejection: { response: ErrorResponse; error?: unknown } | undefined;
  /** The context that the latest middleware ran under: `ctx`, or one derived from it. */
  #latestContext: Context;
  #isClosed = false;
  #unwatch: (() => void) | undefined;

  constructor(
    request: unknown,
    { method, headers }: { method?: string | undefined; headers: HeaderValues },
    settings: Settings,
    outer: RequestScope | undefined,
  ) {
    this.#request = request;
    this.#outer = outer;
    this.#respond = settings.respond ?? (outer && outer.#respond);
    this.reporter = new RequestReporter(this, request, settings, outer?.reporter);
    this.#hasInterruptibleOption =
      settings.isInterruptible !== undefined || (outer ? outer.#hasInterruptibleOption : false);
    const serverTimeout = this.#applyOptions(settings, method);
    const callerTimeout = this.#isInterruptible ? inboundTimeout(headers) : Infinity;
    const timeout = Math.min(callerTimeout, serverTimeout);
    const whose = timeout === callerTimeout ? BY_CALLER : BY_SERVER;
    const root = deriveRequest(outer?.ctx ?? settings.parent, this, timeout, whose);
    this.limits = this.#limitDurations && new ResponseLimits(root, this, this.#limitDurations);
    this.ctx = this.#addHeaderValues(root, headers, settings);
    this.#latestContext = this.ctx;
    this.cancel = root.cancel;
    this.response = outer?.response ?? new ResponseState();
    this.response.addContext(this.ctx);
  }

  /** Whether part of the response has been handed to the client. */
  abstract get hasBegun(): boolean;

  /** Whether the response has bytes ready that the client has not taken yet. */
  abstract get isWaitingForClient(): boolean;

  /** Whether `respondForHandler` can reach the client now, without the framework's help. */
  abstract get canReachClient(): boolean;

  get isInterruptible(): boolean {
    return this.#isInterruptible;
  }

  /** Whether the application formats error responses itself, with the `respond` option. */
  get hasRespondOption(): boolean {
    return this.#respond !== undefined;
  }

  protected get isClientDisconnected(): boolean {
    return this.#client === 'disconnected';
  }

  /** Whether the client has disconnected, and the scope stays open for its handler. */
  get #isAbandoned(): boolean {
    return this.#client === 'disconnected' && !this.#isClosed;
  }

  // Starting the handler

  /**
   * Starts the limits, if they apply. Those of outer scopes start too, since this scope may just
   * have made the request interruptible. A transport calls this at the end of its constructor.
   */
  protected startLimits(method: string | undefined): void {
    if (!this.limits && !this.#outer) return;
    // An outer scope without options makes every request interruptible, but nobody has said that a
    // limit may stop a write.
    if (!this.#isInterruptible || !(this.#hasInterruptibleOption || isRead(method))) return;
    if (this.limits?.start()) this.observeProgress(this.limits);
    for (let outer = this.#outer; outer; outer = outer.#outer) {
      if (outer.limits?.start()) outer.observeProgress(outer.limits);
    }
  }

  /** The limits of this scope and of the outer ones. */
  protected allLimits(): ResponseLimits[] {
    const outer = this.#outer?.allLimits() ?? [];
    return this.limits ? [...outer, this.limits] : outer;
  }

  /** Returns the error response to send if the handler must not start, and otherwise nothing. */
  checkAdmission(): ErrorResponse | undefined {
    const rejection = this.#rejection;
    if (rejection?.response === INTERNAL_ERROR) this.reporter.report(rejection.error);
    return this.ctx.err ? errorResponseFor(this.ctx) : rejection?.response;
  }

  /**
   * Takes the response over if the context ends before the response does.
   *
   * A handler may respond as soon as its context ends, say with partial results. So the takeover
   * waits for one pass of the event loop, and that response wins. A truncated stream gets no such
   * pass, because it can only end short.
   */
  supervise({ onContextEnd, onTakeoverDue }: SupervisionHooks = {}): void {
    if (this.response.phase !== 'open') return;
    // `onDone` would come a microtask late, and by then a stream may have ended cleanly.
    this.#unwatch = (this.ctx as Watchable)[WATCH](() => {
      this.response.onContextEnd(this.hasBegun);
      this.#reportIfCancelled();
      this.onContextEnd();
      onContextEnd?.();
      const takeOver =
        onTakeoverDue ??
        (() => this.respondForHandler(errorResponseFor(this.ctx), 'handler running'));
      if (this.response.isTruncated) void Promise.resolve().then(takeOver);
      else setImmediate(takeOver);
    });
  }

  /** Releases what `supervise` has set up, when the scope closes or its request is abandoned. */
  #stopSupervising(): void {
    this.#unwatch?.();
  }

  /** Tells the reporter if the context has ended, and did so before the response. */
  #reportIfCancelled(): void {
    const { err } = this.ctx;
    if (!err || err.cause === RESPONSE_FINISHED || err.cause === HANDLER_FAILED) return;
    if (!this.endedAfterAnswer(err)) this.reporter.onCancelled(err);
  }

  // Events of the client and the handler

  /** The client has disconnected. A request that is not interruptible runs on to its end. */
  onDisconnect(): void {
    if (this.#isClosed) return;
    const wasAbandoned = this.#isAbandoned;
    this.#client = 'disconnected';
    this.response.moveTo('disconnected');
    const mayStop = this.#isInterruptible || this.response.phase === 'upgraded';
    if (mayStop || isHandlerFinished(this.#handler)) {
      this.close(CLIENT_DISCONNECTED);
      // The outer scope may have been abandoned before this one made the request interruptible.
      if (this.#outer && this.#outer.#isAbandoned) this.#outer.onDisconnect();
    } else if (!wasAbandoned) {
      // No client is left to respond to, and the listener would keep a handler that never ends from
      // being garbage collected.
      this.#stopSupervising();
      // `onCancel` must still hear of a timeout, which also bounds how long the handler is kept.
      if (this.reporter.hasOnCancel && this.ctx.deadline !== undefined) {
        this.#unwatch = (this.ctx as Watchable)[WATCH](() => this.#reportIfCancelled());
      }
      this.onAbandoned();
    }
  }

  /** The handlers under this scope have returned. They are done, unless their body is a stream. */
  onHandlerReturned(isBuffered: BufferCheck): void {
    if (this.#handler.state === 'running') this.#handler = { state: 'returned', isBuffered };
    if (this.#isAbandoned && isBuffered()) this.close(RESPONSE_FINISHED);
  }

  /** If `body` is a Node stream, the handler that returned it is done when that stream closes. */
  finishHandlerWhenClosed(body: unknown): void {
    if (!this.#isInterruptible) onceClosed(body, () => this.finishHandler());
  }

  /** Marks the handlers under this scope as done. Middleware further out may still be working. */
  finishHandler(): void {
    this.#handler = HANDLER_DONE;
    if (this.#isAbandoned) this.close(RESPONSE_FINISHED);
  }

  /** The handler has ended its response or has failed, which finishes it for every scope. */
  onHandlerDone(): void {
    this.finishHandler();
    this.#outer?.onHandlerDone();
  }

  // Ending the request

  /** Cancels the context, because the response is over or nobody waits for it. */
  close(cause: Error): void {
    this.#isClosed = true;
    this.response.moveTo(cause === RESPONSE_FINISHED ? 'ended' : 'disconnected');
    // Our listener is removed before the cancel, so that core need not make an error for it.
    this.#stopSupervising();
    this.limits?.stop();
    // A context may have ended unsupervised, such as before the handler could start. Only
    // `onCancel` needs to know that, so other requests skip the check.
    if (this.reporter.hasOnCancel) this.#reportIfCancelled();
    this.cancel(cause);
    if (cause === CLIENT_DISCONNECTED) this.#reportIfCancelled();
  }

  /** Closes this scope and the outer ones. */
  protected closeAll(cause: Error): void {
    this.close(cause);
    this.#outer?.closeAll(cause);
  }

  /** Takes an open response from its handler. If this returns true, the caller must respond. */
  takeOver(moment: TakeoverMoment): boolean {
    this.pollTransport();
    if (!this.response.moveTo('taken over')) return false;
    if (moment !== 'before handler') {
      this.reporter.reportCut(moment === 'handler stopped' ? 'stopped' : 'unknown');
    }
    return true;
  }

  /** Takes the response over if it is still open, and then sends `response` or aborts. */
  respondForHandler(response: ErrorResponse, moment: TakeoverMoment): void {
    if (this.takeOver(moment)) this.sendOrAbort(response);
  }

  /** Formats `response` with the `respond` option. Plain text is the default and the fallback. */
  render(response: ErrorResponse): RenderedResponse {
    const respond = this.#respond;
    if (!respond) return renderPlain(response);
    try {
      const plain = { status: response.status, text: response.text };
      const responded = this.enter(() => respond(plain, this.#request as never));
      // `renderCustom` throws for a promise, whose own rejection must not end the process.
      if (responded instanceof Promise) responded.catch(ignore);
      return renderCustom(response, responded);
    } catch (cause) {
      this.reporter.report(cause);
      return renderPlain(response);
    }
  }

  // Questions about the context

  /**
   * Whether `err` is only the normal end of this request. `bind(current, …)` asks, because calls
   * that a handler leaves running after its response must not be cancelled.
   */
  endedAfterAnswer(err: ContextError): boolean {
    if (this.response.endedAfterHandlerResponded(err)) return true;
    return !this.#isInterruptible && err === this.ctx.err && CAUSES_AFTER_HANDLER.has(err.cause);
  }

  /** Core calls this for each call that is cut under one of the request's contexts. */
  onCut({ adapter }: { readonly adapter: string }): void {
    if (adapter !== 'http') this.reporter.onAdapterCut();
  }

  /** A call that waited in an ORM's own queue reaches its bound driver only after the cancellation. */
  onLateBoundCall(): void {
    this.reporter.onAdapterCut();
  }

  /** Whether `error` is only a consequence of the context's end, a disconnect or a takeover. */
  isOwnCancellation(error: unknown): boolean {
    const { err } = this.ctx;
    if (this.isClientDisconnected) return repeatsCancellation(error, err, 'client');
    const wasTakenOver = this.response.phase === 'taken over';
    return repeatsCancellation(error, err, wasTakenOver ? 'takeover' : undefined);
  }

  /** Whether the response is still open, and waits for more from the handler. */
  needsHandler(): boolean {
    this.pollTransport();
    return this.response.needsHandler();
  }

  /** Whether `current()` is this scope's context, or is derived from it. */
  isCurrent(): boolean {
    const found = current()?.value(requestKey);
    let scope = found instanceof RequestScope ? found : undefined;
    while (scope && scope !== this) scope = scope.#outer;
    return scope === this;
  }

  /**
   * Runs `step` with this request's context as `current()`.
   *
   * Middleware that continues from a callback of a shared connection, such as a session store's,
   * finds another request's context there, or none. That is replaced. A context that earlier
   * middleware derived from this request's is kept, and remembered for later steps.
   */
  enter<T>(step: () => T): T {
    const ctx = current();
    if (ctx === this.#latestContext) return step();
    const found = ctx?.value(requestKey);
    const isOwn = ctx && found instanceof RequestScope && found.response === this.response;
    if (!isOwn) return runWith(this.#latestContext, step);
    this.#latestContext = ctx;
    return step();
  }

  // What a transport supplies

  /** Sends `response` after a takeover, or aborts the handler's response if that has begun. */
  protected abstract sendOrAbort(response: ErrorResponse): void;

  /** Updates the response's phase for changes that have no event, or whose event comes later. */
  protected abstract pollTransport(): void;

  /** Arranges for `limits` to hear when the request's body or the response moves. */
  protected abstract observeProgress(limits: ResponseLimits): void;

  /** The context has ended under `supervise`. */
  protected onContextEnd(): void {}

  /** The client has disconnected, and the handler runs on. */
  protected onAbandoned(): void {}

  // Reading the options

  /** Calls the user's option functions for this request, and returns the server's timeout. */
  #applyOptions(settings: Settings, method: string | undefined): number {
    const inherited = this.#outer ? this.#outer.#isInterruptible : undefined;
    try {
      this.#isInterruptible =
        settings.isInterruptible?.(this.#request, method) ??
        inherited ??
        (settings.limitsOf ? isRead(method) : true);
      if (inherited && !this.#isInterruptible) {
        throw new TypeError(
          'an earlier context() has made this request interruptible: give that one the interruptible option, as a function if need be',
        );
      }
      for (let outer = this.#outer; outer && this.#isInterruptible; outer = outer.#outer) {
        outer.#isInterruptible = true;
      }
      this.#limitDurations = settings.limitsOf?.(this.#request);
      return settings.timeoutOf(this.#request);
    } catch (error) {
      this.#rejection = { response: INTERNAL_ERROR, error };
      return Infinity;
    }
  }

  /** Copies the headers named in the `headers` option into the context. */
  #addHeaderValues(root: Context, headers: HeaderValues, settings: Settings): Context {
    const { keys, maxValueLength } = settings;
    let ctx = root;
    for (const { name, key } of keys) {
      const value = headers[name];
      if (typeof value !== 'string') continue;
      if (value.length <= maxValueLength) ctx = withValue(ctx, key, value);
      else {
        const text = `the ${name} header is longer than ${maxValueLength} characters`;
        this.#rejection ??= { response: { status: 431, text } };
      }
    }
    return ctx;
  }
}
