/**
 * The three states of a request: its client's, its handler's and its response's.
 *
 * The three finish in any order. A client can disconnect while the handler still writes to the
 * database, and a handler can end its response long before compression sends the last byte. If they
 * were confused, a complete response would be aborted, or half of one would pass for the whole.
 * `RequestScope` holds all three, and decides from them when the request's context ends.
 */
import type { Context, ContextError } from '@ctx/core';

/**
 * Whether the client is still there.
 *
 *     connected ── the socket closes, the stream is reset or the signal aborts ──▶ disconnected
 *
 * A disconnect closes the scope at once if the request is interruptible or its handler is done.
 * Otherwise the request is *abandoned*: its context stays live until the handler is done, unless
 * `timeout`, the parent context or a shutdown ends it first.
 */
export type ClientState = 'connected' | 'disconnected';

/**
 * Says whether a body is buffered: all of it is in memory, so it needs nothing more from the
 * handler. The opposite is a stream. This is a function because looking at a web `Response` is slow
 * and seldom needed, and because outer middleware can still replace the body or fail.
 */
export type BufferCheck = () => boolean;

/**
 * How far the handler has got. An abandoned request waits for this state.
 *
 *     running ── returns a body (Koa, Hono) ──▶ returned
 *        │                                         │
 *        └── ends the response, or fails, or its ──┴──▶ done
 *            returned stream closes
 */
export type HandlerState =
  | { readonly state: 'running' | 'done' }
  | { readonly state: 'returned'; readonly isBuffered: BufferCheck };

export const HANDLER_RUNNING: HandlerState = { state: 'running' };
export const HANDLER_DONE: HandlerState = { state: 'done' };

/** Whether the handler has no work left. A handler that returned a stream still has to feed it. */
export function isHandlerFinished(handler: HandlerState): boolean {
  return handler.state === 'returned' ? handler.isBuffered() : handler.state === 'done';
}

/**
 * Who owns the response. The phase changes once, so the first of these events decides.
 *
 *     open ─┬─ the handler ends it, or returns a buffered body ─▶ ended
 *           ├─ the context ends, or the handler fails ──────────▶ taken over
 *           ├─ a handshake for another protocol is sent ────────▶ upgraded
 *           └─ the client disconnects, or a web body fails ─────▶ disconnected
 *
 * Only a *takeover* touches the response: ctx sends an error response in the handler's place, or
 * aborts what has begun, and the handler then sees a closed response. An `ended` response is left
 * alone, however late its last byte goes out.
 */
export type ResponsePhase = 'open' | 'ended' | 'taken over' | 'upgraded' | 'disconnected';

/**
 * What is known of the body while the response is `open`.
 *
 *     context is live:     none ────── a body is handed over ──────▶ returned or streaming
 *                           │                                          │
 *     context has ended:  late ─────── a body is handed over ──────▶ truncated
 *
 * A `returned` body has not been looked at yet. If it proves to be buffered, the response is
 * `ended`, and not `truncated`. A response whose head has been sent counts as `streaming`.
 */
type BodyState =
  | { readonly state: 'none' | 'streaming' | 'late' | 'truncated' }
  | { readonly state: 'returned'; readonly isBuffered: BufferCheck };

const NO_BODY: BodyState = { state: 'none' };
const STREAMING: BodyState = { state: 'streaming' };
const LATE: BodyState = { state: 'late' };
const TRUNCATED: BodyState = { state: 'truncated' };

/** The state of one response, in any framework. All the scopes of its request share it. */
export class ResponseState {
  /** The context of each of those scopes. */
  readonly #contexts: Context[] = [];
  #phase: ResponsePhase = 'open';
  #body = NO_BODY;
  /** The errors of those contexts that are known to have ended before the handler responded. */
  #errorsBeforeResponse: Set<ContextError> | undefined;

  get phase(): ResponsePhase {
    return this.#phase;
  }

  /**
   * Whether the body is a stream that was unfinished when a context ended. Many sources close
   * cleanly when their signal aborts, so the end of such a stream must not end the response.
   */
  get isTruncated(): boolean {
    return this.#phase === 'open' && this.#body.state === 'truncated';
  }

  /** Whether any of the request's contexts has ended. */
  get hasEndedContext(): boolean {
    return this.#contexts.some(hasEnded);
  }

  /** Whether the response is open, and the handler has yet to supply some of it. */
  needsHandler(): boolean {
    const body = this.#body;
    return this.#phase === 'open' && !(body.state === 'returned' && body.isBuffered());
  }

  addContext(ctx: Context): void {
    this.#contexts.push(ctx);
  }

  /** Moves from `open` to `phase`. Returns false if something else has decided the phase first. */
  moveTo(phase: Exclude<ResponsePhase, 'open'>): boolean {
    if (this.#phase !== 'open') return false;
    // The usual end, with every context live, is in time whatever the body is, and skips the check.
    if (phase !== 'ended' || this.hasEndedContext) {
      if (this.#endIfBuffered()) return false;
      // A handshake has no event and is noticed only after a context has ended, so that context
      // must not be counted as having ended first.
      if (phase !== 'upgraded') this.#recordEndedContexts();
    }
    this.#phase = phase;
    return true;
  }

  /** The handler has returned a body. `isBuffered` is called only when its result matters. */
  onBodyReturned(isBuffered: BufferCheck): void {
    if (this.#phase !== 'open') return;
    const isLate = this.#hasSeenContextEnd();
    this.#body = { state: 'returned', isBuffered };
    this.#recordEndedContexts();
    if (isLate && !this.#endIfBuffered()) this.#body = TRUNCATED;
  }

  /** The handler has piped, sent or returned a stream. */
  onStream(): void {
    if (this.#phase !== 'open') return;
    this.#body = this.#hasSeenContextEnd() ? TRUNCATED : STREAMING;
    this.#recordEndedContexts();
  }

  /** A context has just ended. `hasBegun` says whether the client has part of the response. */
  onContextEnd(hasBegun: boolean): void {
    if (this.#endIfBuffered()) return;
    const hasBody = this.#body.state !== 'none' && this.#body.state !== 'late';
    this.#body = hasBegun || hasBody ? TRUNCATED : LATE;
  }

  /**
   * Whether `err` ended one of the contexts only after the handler had responded, or had sent its
   * handshake. Bound calls ask this, and the result for one `err` must never change.
   */
  endedAfterHandlerResponded(err: ContextError): boolean {
    if (this.#endIfBuffered() || this.#phase === 'upgraded') {
      return !this.#errorsBeforeResponse?.has(err) && this.#contexts.some((ctx) => ctx.err === err);
    }
    // Recording `err` keeps this result false even if the body proves to be buffered later.
    this.#recordEndedContexts();
    return false;
  }

  #hasSeenContextEnd(): boolean {
    return this.#body.state === 'late' || this.#body.state === 'truncated';
  }

  /** Ends an open response whose returned body is buffered. Returns whether it is now `ended`. */
  #endIfBuffered(): boolean {
    const body = this.#body;
    if (this.#phase === 'open' && body.state === 'returned' && body.isBuffered()) {
      this.#phase = 'ended';
    }
    return this.#phase === 'ended';
  }

  #recordEndedContexts(): void {
    for (const { err } of this.#contexts) {
      if (err) (this.#errorsBeforeResponse ??= new Set()).add(err);
    }
  }
}

function hasEnded(ctx: Context): boolean {
  return ctx.err !== undefined;
}
