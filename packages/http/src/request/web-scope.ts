/**
 * Turns what happens to a web `Request` and `Response` into the events of a `RequestScope`.
 *
 * `request.signal` tells of a disconnect, but nothing tells that a response has been sent, so the
 * context would never end. `followResponse` therefore closes the scope at once for a buffered body,
 * and wraps a streamed one, to see its end and to be able to abort it.
 */
import { ignore } from '@ctx/internals';
import { errorResponseFor } from '../response/error-response.ts';
import { observeWebUpload } from '../response/progress.ts';
import { type BodyReader, readAhead, toWebResponse } from '../response/web-response.ts';
import { HANDLER_FAILED, RESPONSE_FINISHED } from './causes.ts';
import type { ResponseLimits } from './limits.ts';
import type { Settings } from './options.ts';
import { RequestScope, type TakeoverMoment } from './scope.ts';

/** For a route that it prerenders, Next.js passes a stand-in that throws when these are read. */
function readMethodAndSignal(request: Request): Pick<Request, 'method' | 'signal'> {
  try {
    return { method: request.method, signal: request.signal };
  } catch {
    return { method: 'GET', signal: new AbortController().signal };
  }
}

/** The scope of a request that has only a `Request` and a `Response`. */
export class WebScope extends RequestScope {
  readonly #raw: Request;
  readonly #method: string;
  /** The server's own signal, which aborts when the client disconnects. */
  readonly #serverSignal: AbortSignal;
  /** Controls the handler's `request.signal`. It is made when that is first read. */
  #handlerAbort: AbortController | undefined;
  /** Set once a streamed body is with the server: our wrapper's controller, and what feeds it. */
  #stream: { controller: ReadableStreamDefaultController; source: BodyReader } | undefined;
  /** Whether the server has asked for a chunk that the body has yet to give. */
  #isPulling = false;
  readonly #onServerAbort = (): void => {
    this.onDisconnect();
    if (this.ctx.err) this.#abortStream();
  };

  /** `request` is `raw` as the framework shows it. */
  constructor(raw: Request, settings: Settings, request: unknown = raw, outer?: RequestScope) {
    const headers = Object.fromEntries(raw.headers);
    const { method, signal } = readMethodAndSignal(raw);
    super(request, { method, headers }, settings, outer);
    this.#raw = raw;
    this.#method = method;
    this.#serverSignal = signal;
    // The handler gets a signal that a takeover aborts too, as if the client had disconnected.
    Reflect.defineProperty(raw, 'signal', { configurable: true, get: () => this.#handlerSignal() });
    if (signal.aborted) this.#onServerAbort();
    else signal.addEventListener('abort', this.#onServerAbort);
    this.startLimits(method);
  }

  get hasBegun(): boolean {
    return this.#stream !== undefined;
  }

  get isWaitingForClient(): boolean {
    return !this.#isPulling;
  }

  /** Until a body is streaming, the only way to the client is to return a `Response`. */
  get canReachClient(): boolean {
    return this.hasBegun;
  }

  /**
   * Returns an equivalent of `response` whose end closes this scope. A buffered body closes it at
   * once, unless outer middleware has yet to finish and may need the context. Such a body is sent
   * as a stream, so that the scope closes when the server has read it.
   */
  async followResponse(response: Response, { hasOuterMiddleware = false } = {}): Promise<Response> {
    const isOver =
      this.response.phase === 'taken over' || (this.isClientDisconnected && this.ctx.err);
    // A handler on Bun returns nothing after an upgrade. A used body is for the server to reject.
    const hasBody = response?.status >= 200 && this.#method !== 'HEAD' && !response.bodyUsed;
    const read = isOver || !hasBody ? response : await readAhead(response);
    if (read && 'reader' in read) return this.#wrapStream(response, read);
    const blob = hasOuterMiddleware && !isOver && hasBody && (await read.clone().blob());
    if (blob && blob.size > 0) {
      this.response.moveTo('ended');
      const source = { reader: blob.stream().getReader(), pendingReads: [] };
      const wrapped = this.#wrapStream(read, source);
      // Bun derives the content type of a text from the body, which a stream no longer shows.
      if (blob.type && !wrapped.headers.has('content-type')) {
        wrapped.headers.set('content-type', blob.type);
      }
      return wrapped;
    }
    this.close(RESPONSE_FINISHED);
    return read;
  }

  override takeOver(moment: TakeoverMoment): boolean {
    if (!super.takeOver(moment)) return false;
    this.#handlerAbort?.abort(this.ctx.err);
    return true;
  }

  override close(cause: Error): void {
    this.#serverSignal.removeEventListener('abort', this.#onServerAbort);
    super.close(cause);
  }

  override isOwnCancellation(error: unknown): boolean {
    // After a disconnect, a call that was given `request.signal` fails with the signal's reason,
    // and a request body that comes from Node's server fails with ECONNRESET.
    const { code, message } = Object(error) as NodeJS.ErrnoException;
    const isDisconnectError =
      error === this.#serverSignal.reason || (code === 'ECONNRESET' && message === 'aborted');
    return (isDisconnectError && this.isClientDisconnected) || super.isOwnCancellation(error);
  }

  /** A web scope can only abort. An error response is returned through `raceHandler` instead. */
  protected sendOrAbort(): void {
    this.#abortStream();
  }

  /** Every change arrives as an event here, so there is nothing to poll. */
  protected pollTransport(): void {}

  /** The response is observed by `#wrapStream`. */
  protected observeProgress(limits: ResponseLimits): void {
    const mayHaveBody = this.#method !== 'GET' && this.#method !== 'HEAD';
    if (mayHaveBody) observeWebUpload(this.#raw, () => limits.onUpload());
  }

  #abortStream(): void {
    this.#stream?.controller.error(this.ctx.err);
    this.#stream?.source.reader.cancel(this.ctx.err).catch(ignore);
  }

  /**
   * Returns `response` with a body that relays `source`. If it is too late, returns a 503 or 504.
   */
  #wrapStream(response: Response, source: BodyReader): Response {
    const { reader, pendingReads } = source;
    if (this.ctx.err && this.response.phase === 'open') {
      const errorResponse = errorResponseFor(this.ctx);
      this.takeOver('handler running');
      reader.cancel(this.ctx.err).catch(ignore);
      return toWebResponse(this.render(errorResponse), response.headers);
    }
    this.response.onStream();
    this.limits?.onOutput();
    const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
      try {
        this.#isPulling = true;
        this.limits?.onOutput();
        const { done, value } = await (pendingReads.shift() ?? reader.read());
        this.#isPulling = false;
        if (this.response.isTruncated) {
          return this.respondForHandler(errorResponseFor(this.ctx), 'handler running');
        }
        // A read that was cancelled also reports `done`, which is not the end of the body.
        if (this.response.phase === 'taken over' || (done && this.isClientDisconnected)) return;
        if (!done) return controller.enqueue(value);
        controller.close();
        this.close(RESPONSE_FINISHED);
      } catch (error) {
        controller.error(error);
        this.close(HANDLER_FAILED);
      }
    };
    const body = new ReadableStream(
      {
        start: (controller) => {
          this.#stream = { controller, source };
        },
        pull,
        cancel: (reason) => {
          this.onDisconnect();
          return reader.cancel(reason);
        },
      },
      // With no buffer, the wrapper reads the source only when the server asks for a chunk.
      { highWaterMark: 0 },
    );
    return new Response(body, response);
  }

  #handlerSignal(): AbortSignal {
    if (!this.#handlerAbort) {
      const serverSignal = this.#serverSignal;
      const controller = (this.#handlerAbort = new AbortController());
      if (this.response.phase === 'taken over') controller.abort(this.ctx.err);
      else if (serverSignal.aborted) controller.abort(serverSignal.reason);
      else serverSignal.addEventListener('abort', () => controller.abort(serverSignal.reason));
    }
    return this.#handlerAbort.signal;
  }
}
