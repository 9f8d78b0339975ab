import {
  type Context,
  type ContextError,
  isOutcomeUnknown,
  reportCut,
  withCancel,
  withTimeout,
  withValue,
} from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import {
  type AsyncContext,
  captureAsyncContext,
  type RequestState,
  requestKey,
  WATCH,
  type Watch,
} from '@ctx/internals';
import { type Answer, answerFor, FAILED } from '../response/answer.ts';
import { onceClosed } from '../response/body.ts';
import { customReply, plainReply, type Reply } from '../response/error-response.ts';
import { ResponseState } from './state.ts';
import {
  CALLER_TIMEOUT,
  CLIENT_DISCONNECTED,
  HANDLER_FAILED,
  RESPONSE_FINISHED,
  SERVER_TIMEOUT,
} from './causes.ts';
import { type HeaderValues, inboundTimeout } from './inbound-timeout.ts';
import type { Settings } from './options.ts';
import { isOwnCancellation } from './reporter.ts';

const BY_SERVER = { cause: SERVER_TIMEOUT, label: "the server's timeout" };
const BY_CALLER = { cause: CALLER_TIMEOUT, label: "the caller's timeout" };
const CUT = Symbol('cut');
/** What ends a request that is not interruptible once its handler is done, and only then. */
const AFTER_THE_HANDLER = new Set<unknown>([
  RESPONSE_FINISHED,
  HANDLER_FAILED,
  CLIENT_DISCONNECTED,
]);
const [yes, no] = [(): boolean => true, (): boolean => false];

/** What is known of a handler when its response is taken over. */
export type HandlerState = 'not started' | 'running' | 'stopped';
type Watchable = Context & { [WATCH]: Watch<ContextError> };
type Log = (error: unknown) => void;

/** One request's context, its response's state and its errors, whatever carries the request. */
export abstract class Lifetime implements RequestState {
  readonly ctx: Context;
  readonly cancel: (cause: Error) => void;
  readonly response: ResponseState;
  /** The request as its framework shows it, for the user's callbacks. */
  readonly #request: unknown;
  readonly #outer: Lifetime | undefined;
  readonly #onError: Settings['onError'];
  readonly #respond: Settings['respond'];
  readonly #asyncContext: AsyncContext | undefined;
  /** The errors and the cut told of so far. Frameworks and nested middleware repeat themselves. */
  readonly #reported: unknown[];
  readonly #startedAt = performance.now();
  /** The context that the latest middleware ran under: this one, or one derived from it. */
  #latest: Context;
  #refusal: { answer: Answer; error?: unknown } | undefined;
  #isInterruptible = true;
  /** `abandoned`: its client has left, and its handler runs on. */
  #state: 'open' | 'abandoned' | 'closed' = 'open';
  #hasClientLeft = false;
  #isHandlerDone = no;
  #unwatch: (() => void) | undefined;

  /** `outer` is an earlier lifetime of the same request, which this one narrows. */
  constructor(
    request: unknown,
    { method, headers }: { method?: string | undefined; headers: HeaderValues },
    settings: Settings,
    outer: Lifetime | undefined,
  ) {
    this.#request = request;
    this.#outer = outer;
    this.#reported = outer ? outer.#reported : [];
    this.#onError = settings.onError ?? (outer && outer.#onError);
    this.#respond = settings.respond ?? (outer && outer.#respond);
    this.#asyncContext = this.#onError && captureAsyncContext();
    const parent = withValue(outer?.ctx ?? settings.parent, requestKey, this);
    const own = this.#readOptions(settings, method);
    const inbound = this.#isInterruptible ? inboundTimeout(headers) : Infinity;
    const timeout = Math.min(inbound, own);
    const root =
      timeout === Infinity
        ? withCancel(parent)
        : withTimeout(parent, timeout, timeout === inbound ? BY_CALLER : BY_SERVER);
    this.ctx = this.#latest = this.#readValues(root, headers, settings);
    this.cancel = root.cancel;
    this.response = outer?.response ?? new ResponseState();
    this.response.add(this.ctx);
  }

  /** Whether part of the response has been handed to the client. */
  abstract get hasBegun(): boolean;

  get isInterruptible(): boolean {
    return this.#isInterruptible;
  }

  /** Whether the application writes ctx's answers itself. */
  get hasRespond(): boolean {
    return this.#respond !== undefined;
  }

  protected get hasClientLeft(): boolean {
    return this.#hasClientLeft;
  }

  /** Sends `answer` on a response that was just taken over, or cuts it if it has begun. */
  protected abstract deliver(answer: Answer): void;

  /** Brings the response's state up to date with whatever happens without an event. */
  protected abstract refresh(): void;

  /** For `bind(current, …)`, which a request that was answered normally must not cancel. */
  endedAfterAnswer(err: ContextError): boolean {
    if (this.response.endedAfterAnswer(err)) return true;
    return !this.#isInterruptible && err === this.ctx.err && AFTER_THE_HANDLER.has(err.cause);
  }

  /** Whether `current()` is this lifetime's context, or is derived from it. */
  isCurrent(): boolean {
    const found = current()?.value(requestKey);
    let lifetime = found instanceof Lifetime ? found : undefined;
    while (lifetime && lifetime !== this) lifetime = lifetime.#outer;
    return lifetime === this;
  }

  /**
   * Runs `step` under this request's context, or the one that earlier middleware derived from it.
   * Any other is left over from a callback of a shared connection, such as a session store's.
   */
  enter<T>(step: () => T): T {
    const ctx = current();
    if (ctx === this.#latest) return step();
    const found = ctx?.value(requestKey);
    const isOwn = ctx && found instanceof Lifetime && found.response === this.response;
    if (!isOwn) return runWith(this.#latest, step);
    this.#latest = ctx;
    return step();
  }

  /** The answer to a request whose handler must not start, if this is one. */
  refusal(): Answer | undefined {
    const refusal = this.#refusal;
    if (refusal?.answer === FAILED) this.report(refusal.error);
    return this.ctx.err ? answerFor(this.ctx) : refusal?.answer;
  }

  /**
   * If the context ends before the response is over, calls `onEnd` at once, and then `onOverdue`,
   * which by default answers for the handler.
   *
   * Invariant: the handler hears first. This waits for one pass of the event loop, so a handler
   * that answers as soon as its context ends, say with partial results, keeps its answer. A stream
   * gets no such pass: it can only end short.
   */
  supervise({ onEnd, onOverdue }: { onEnd?: () => void; onOverdue?: () => void } = {}): void {
    if (this.response.phase !== 'open') return;
    // Not `onDone`, which comes a microtask late: by then a stream may have ended.
    this.#unwatch = (this.ctx as Watchable)[WATCH](() => {
      this.response.overdue(this.hasBegun);
      this.onContextEnd();
      onEnd?.();
      const step = onOverdue ?? (() => this.answer(answerFor(this.ctx), 'running'));
      if (this.response.isCutShort) void Promise.resolve().then(step);
      else setImmediate(step);
    });
  }

  /** `answer` as `respond` writes it, or else as plain text. */
  reply(answer: Answer): Reply {
    const respond = this.#respond;
    if (!respond) return plainReply(answer);
    try {
      const plain = { status: answer.status, text: answer.text };
      const responded = this.enter(() => respond(plain, this.#request as never));
      // An async function is refused below, and its rejection must not end the process.
      if (responded instanceof Promise) responded.catch(() => {});
      return customReply(answer, responded);
    } catch (cause) {
      this.report(cause);
      return plainReply(answer);
    }
  }

  /** Takes the response from its handler if it is still open. The caller then owes an answer. */
  takeOver(handler: HandlerState): boolean {
    this.refresh();
    if (!this.response.moveTo('taken over')) return false;
    if (handler !== 'not started') this.reportCut(handler);
    return true;
  }

  /** Answers for the handler, if the response is still open. */
  answer(answer: Answer, handler: HandlerState): void {
    if (this.takeOver(handler)) this.deliver(answer);
  }

  /** The client has gone. Unless the request is interruptible, its handler runs on to its end. */
  leave(): void {
    if (this.#state === 'closed') return;
    this.#hasClientLeft = true;
    this.response.moveTo('gone');
    const isOver = this.#isInterruptible || this.response.phase === 'upgraded';
    if (isOver || this.#isHandlerDone()) {
      this.close(CLIENT_DISCONNECTED);
      // It may have been abandoned before this one made it interruptible.
      if (this.#outer && this.#outer.#state === 'abandoned') this.#outer.leave();
    } else if (this.#state === 'open') {
      this.#state = 'abandoned';
      // Nobody is left to answer, and a watcher would keep a handler that never ends from going.
      this.#unwatch?.();
      this.onAbandoned();
    }
  }

  /** The handlers under this lifetime have returned. They are done, unless their body is a stream. */
  returned(isWhole: () => boolean): void {
    if (this.#isHandlerDone === no || isWhole === yes) this.#isHandlerDone = isWhole;
    if (this.#state === 'abandoned' && isWhole()) this.close(RESPONSE_FINISHED);
  }

  /** The handler has returned a stream, and is done when that closes. */
  returnedStream(body: unknown): void {
    if (!this.#isInterruptible) onceClosed(body, () => this.returned(yes));
  }

  /** The handler has ended its response, or has failed. */
  handlerDone(): void {
    this.returned(yes);
    this.#outer?.handlerDone();
  }

  /** The response is over. With our watcher gone first, core makes no error unless asked for it. */
  close(cause: Error): void {
    this.#state = 'closed';
    this.response.moveTo(cause === RESPONSE_FINISHED ? 'ended' : 'gone');
    this.#unwatch?.();
    this.cancel(cause);
  }

  /** Shows `error` to `onError`, or without one to `log`, unless it only repeats `ctx.err`. */
  report(error: unknown, log: Log = console.error): void {
    if (this.#reported.includes(error) || this.isOwnCancellation(error)) return;
    this.#reported.push(error);
    const onError = this.#onError;
    if (!onError) return this.enter(() => log(error));
    const call = (): unknown =>
      runWith(this.ctx, () => onError(error, this.ctx, this.#request as never));
    new Promise((resolve) => resolve(this.#asyncContext?.runInAsyncScope(call))).catch(
      (failure) => {
        console.error(new AggregateError([error, failure], 'onError failed'));
      },
    );
  }

  /** As `report`, for an error that is answered with `status`. A 4xx is an answer, not a failure. */
  reportAnswered(error: unknown, status: unknown, log?: Log): void {
    if (!(Number(status) < 500) || isOutcomeUnknown(error)) this.report(error, log);
  }

  isOwnCancellation(error: unknown): boolean {
    const { err } = this.ctx;
    const wasTakenOver = this.response.phase === 'taken over';
    return isOwnCancellation(
      error,
      err,
      this.hasClientLeft ? 'client' : wasTakenOver ? 'takeover' : undefined,
    );
  }

  /** The context has ended while the response was open. */
  protected onContextEnd(): void {}

  /** The request's client has left, and its handler runs on. */
  protected onAbandoned(): void {}

  /** Closes this lifetime and those that it narrows. */
  protected closeAll(cause: Error): void {
    this.close(cause);
    this.#outer?.closeAll(cause);
  }

  /** Lists the request on `ctx.err` and the diagnostics channel, if the context has ended. */
  protected reportCut(handler: HandlerState): void {
    if (!this.ctx.err || this.#reported.includes(CUT)) return;
    this.#reported.push(CUT);
    const phase = this.hasBegun ? 'sending the response' : 'waiting for the handler';
    const outcome = handler === 'stopped' ? 'stopped' : 'unknown';
    const startedAt = this.#startedAt;
    this.enter(() => {
      reportCut(this.ctx, { adapter: 'http', operation: 'request', phase, outcome, startedAt });
    });
  }

  /** Asks the user's functions about this request, and returns the server's timeout for it. */
  #readOptions(settings: Settings, method: string | undefined): number {
    const inherited = this.#outer ? this.#outer.#isInterruptible : undefined;
    try {
      this.#isInterruptible =
        settings.isInterruptible?.(this.#request, method) ?? inherited ?? true;
      if (inherited && !this.#isInterruptible) {
        throw new TypeError(
          'an earlier context() has made this request interruptible: give that one the interruptible option, as a function if need be',
        );
      }
      for (let up = this.#outer; up && this.#isInterruptible; up = up.#outer)
        up.#isInterruptible = true;
      return settings.timeoutOf(this.#request);
    } catch (error) {
      this.#refusal = { answer: FAILED, error };
      return Infinity;
    }
  }

  #readValues(root: Context, headers: HeaderValues, { keys, maxValueLength }: Settings): Context {
    let ctx = root;
    for (const { name, key } of keys) {
      const value = headers[name];
      if (typeof value !== 'string') continue;
      if (value.length <= maxValueLength) ctx = withValue(ctx, key, value);
      else {
        const text = `the ${name} header is longer than ${maxValueLength} characters`;
        this.#refusal ??= { answer: { status: 431, text } };
      }
    }
    return ctx;
  }
}
