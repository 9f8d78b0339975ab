/**
 * Turns what happens to Node's `req`, `res` and socket into the events of a `RequestScope`.
 *
 * The obvious signals mislead. `req` emits `close` as soon as its body has been read, so a healthy
 * POST would look like a disconnect, and `res` emits `finish` after a failed write too. So a scope
 * follows the socket or the HTTP/2 stream, and sees the handler's calls through `observeResponse`.
 */
import type { ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { type ContextError, isCanceled, isDeadlineExceeded, isOutcomeUnknown } from '@ctx/core';
import { isCancellationError } from '@ctx/internals';
import {
  emulateDisconnect,
  isStubbedOut,
  stubOutResponse,
} from '../response/emulate-disconnect.ts';
import {
  type ErrorResponse,
  errorResponseFor,
  INTERNAL_ERROR,
} from '../response/error-response.ts';
import {
  http2StreamOf,
  type NodeRequest,
  type NodeResponse,
  realSocketOf,
} from '../response/messages.ts';
import { interceptStatus500, observeResponse, type ResponseObserver } from '../response/observe.ts';
import { observeChunks, observeOutput } from '../response/progress.ts';
import { abortResponse, sendResponse } from '../response/send.ts';
import { watchForUpgrade } from '../response/upgrade.ts';
import { discardUpload, isUploading } from '../response/upload.ts';
import { HANDLER_FAILED, RESPONSE_FINISHED } from './causes.ts';
import { Connection } from './connection.ts';
import type { ResponseLimits } from './limits.ts';
import type { Settings } from './options.ts';
import { RequestScope, type TakeoverMoment } from './scope.ts';

const SCOPE = Symbol('@ctx/http scope');
type ScopedRequest = NodeRequest & { [SCOPE]?: NodeScope };

/** The scope of a request to one of Node's servers, on HTTP/1 or HTTP/2. */
export class NodeScope extends RequestScope implements ResponseObserver {
  readonly #req: NodeRequest;
  readonly #res: NodeResponse;
  /** Absent on HTTP/2, and where a Lambda wrapper or a test has made the request. */
  readonly #socket: Socket | undefined;
  /** How many `close` listeners the socket had before the handler could add any. */
  readonly #initialCloseListeners: number;
  /** Absent unless the request asks for another protocol. */
  readonly #isUpgraded: (() => boolean) | undefined;
  #connection: Connection | undefined;
  /** Stays false under `requestContext`, which promises that only the handler responds. */
  #mayTakeOver = false;
  /** The latest stream that was given to `onBodyStream`. */
  #bodyStream: unknown;

  /** The request's innermost scope. */
  static find(req: NodeRequest | undefined): NodeScope | undefined {
    return (req as ScopedRequest | undefined)?.[SCOPE];
  }

  /** `request` is `req` as the framework shows it. An earlier scope of `req` becomes the outer. */
  constructor(req: NodeRequest, res: NodeResponse, settings: Settings, request: unknown = req) {
    super(request, req, settings, NodeScope.find(req));
    const outer = NodeScope.find(req);
    (req as ScopedRequest)[SCOPE] = this;
    this.#req = req;
    this.#res = res;
    const stream = http2StreamOf(req);
    this.#socket = stream ? undefined : realSocketOf(req, res);
    this.#isUpgraded = watchForUpgrade(req, res);
    observeResponse(res, this);
    if (stream) this.#followHttp2Stream(stream);
    else if (this.#socket) this.#followSocket(this.#socket);
    else if (res.writableEnded) this.close(RESPONSE_FINISHED);
    this.#initialCloseListeners = outer
      ? outer.#initialCloseListeners
      : (this.#socket?.listenerCount('close') ?? 0);
    this.startLimits(req.method);
  }

  get hasBegun(): boolean {
    return this.#res.headersSent;
  }

  get isWaitingForClient(): boolean {
    return this.#res.writableLength > 0;
  }

  get canReachClient(): boolean {
    return true;
  }

  // What the entry points call

  override checkAdmission(): ErrorResponse | undefined {
    // Every entry point but `requestContext` begins with this call.
    this.#mayTakeOver = true;
    return super.checkAdmission();
  }

  /** Returns whether the handler may start. If it may not, sends the error response. */
  admit(): boolean {
    const rejection = this.checkAdmission();
    if (rejection) this.respondForHandler(rejection, 'before handler');
    return rejection === undefined;
  }

  /**
   * The handler has given its framework a stream to send. Compression may hold that stream's chunks
   * back for a long time, so the limits look at the stream itself.
   */
  onBodyStream(body: unknown): void {
    this.response.onStream();
    const source = body as Readable;
    if (source === this.#bodyStream || typeof source.push !== 'function') return;
    this.#bodyStream = source;
    for (const limits of this.allLimits()) {
      if (source.readableLength > 0) limits.onOutput();
      observeChunks(source, () => limits.onOutput());
    }
  }

  /** The handler has thrown `error`. Reports it, and sends `response` in the handler's place. */
  onHandlerError(
    error: unknown,
    response: ErrorResponse = errorResponseFor(this.ctx, error),
  ): void {
    this.reporter.report(error);
    if (this.takeOver('handler stopped')) {
      this.sendOrAbort(response);
      this.cancel(HANDLER_FAILED);
    }
    this.onHandlerDone();
  }

  /**
   * The application's own error handler takes a deadline error for any other, and sends 500. If
   * that follows for `error`, this makes it a 504 or 503, or the response that `respond` writes.
   */
  correctStatusFor(error: unknown): void {
    this.reporter.onFailure(error);
    this.#correctStatusFor(error);
  }

  #correctStatusFor(error: unknown): void {
    const correct = errorResponseFor(this.ctx, error);
    if (correct === INTERNAL_ERROR || this.response.phase !== 'open' || this.hasBegun) return;
    interceptStatus500(this.#res, () => {
      if (this.response.phase === 'taken over') return INTERNAL_ERROR.status;
      if (this.hasRespondOption) this.respondForHandler(correct, 'handler stopped');
      return correct.status;
    });
  }

  /**
   * Sends a response that the handler chose by throwing it, such as a 401. That is a normal end
   * and not a takeover, so bound calls that are still running finish.
   */
  sendAsHandler(response: ErrorResponse): void {
    this.pollTransport();
    if (this.response.moveTo('ended')) {
      if (isUploading(this.#req)) discardUpload(this.#req, this.#res, this.#socket);
      this.sendOrAbort(response);
    }
    this.onHandlerDone();
  }

  /** Aborts a response that had begun when it was taken over. */
  abort(): void {
    abortResponse(this.#req, this.#res, this.ctx.err);
    this.#stubOutResponse();
  }

  #stubOutResponse(): void {
    stubOutResponse(this.#req, this.#res, () => this.reporter.onHandlerResponded());
  }

  // What `observeResponse` calls

  onPipe(): void {
    this.response.onStream();
  }

  onBeforeEnd(): 'proceed' | 'handled' {
    // Ending a truncated stream would make half a body look complete.
    if (!this.response.isTruncated || !this.takeOver('handler stopped')) return 'proceed';
    this.sendOrAbort(errorResponseFor(this.ctx));
    return 'handled';
  }

  onAfterEnd(): void {
    // Koa and Hono send our error response themselves, and have only now finished with `res`.
    if (this.response.phase === 'taken over') this.#stubOutResponse();
    else {
      this.response.moveTo('ended');
      this.reporter.onHandlerResponded();
    }
    this.onHandlerDone();
    // A response without a socket may never emit `finish`.
    if (!this.#socket && !http2StreamOf(this.#req)) {
      process.nextTick(() => this.closeAll(RESPONSE_FINISHED));
    }
  }

  /** `res.end(await search())` reads `end` before it waits, and so bypasses a later stub. */
  onHandlerEnd(): void {
    if (this.response.phase === 'taken over' && isStubbedOut(this.#res))
      this.reporter.onHandlerResponded();
  }

  onSourceError(error: unknown): 'proceed' | 'handled' {
    // The end of any context counts, since the handler may have given the source its own deadline.
    const isCancellation =
      isCancellationError(this.ctx, error) || isCanceled(error) || isDeadlineExceeded(error);
    if (!isCancellation) return 'proceed';
    if (this.#mayTakeOver) this.onHandlerError(error);
    else {
      this.reporter.report(error);
      this.#res.destroy(error as Error);
    }
    return 'handled';
  }

  /**
   * A `pipeline` whose source fails destroys the response. Left at that, the client would get no
   * 504, or could take the closed connection for the end of the body.
   */
  onBeforeDestroy(error: unknown): 'proceed' | 'handled' {
    this.pollTransport();
    if (this.response.phase !== 'open') return 'proceed';
    this.onHandlerDone();
    if (this.ctx.err && this.#mayTakeOver) {
      this.respondForHandler(errorResponseFor(this.ctx), 'handler stopped');
      return 'handled';
    }
    if (this.hasBegun && (this.ctx.err || error)) abortResponse(this.#req, this.#res, error);
    return 'proceed';
  }

  // Node's part of `RequestScope`

  override onDisconnect(): void {
    this.#connection?.delete(this);
    this.#pollUpgrade();
    super.onDisconnect();
  }

  override close(cause: Error): void {
    this.#connection?.delete(this);
    this.#pollUpgrade();
    super.close(cause);
  }

  override takeOver(moment: TakeoverMoment): boolean {
    if (!super.takeOver(moment)) return false;
    emulateDisconnect(
      this.#req,
      this.#res,
      this.#socket,
      this.#initialCloseListeners,
      this.ctx.err,
    );
    return true;
  }

  override endedAfterAnswer(err: ContextError): boolean {
    this.#pollUpgrade();
    return super.endedAfterAnswer(err);
  }

  override isOwnCancellation(error: unknown): boolean {
    // A reader of the request's body fails before the socket emits `close`, so this looks ahead.
    if (this.#isTransportClosed() && !(this.#res as Writable).errored) this.onDisconnect();
    const isAbortedUpload = error === this.#req.errored && this.isClientDisconnected;
    return (isAbortedUpload && !isOutcomeUnknown(error)) || super.isOwnCancellation(error);
  }

  protected sendOrAbort(response: ErrorResponse): void {
    if (this.hasBegun) return this.abort();
    sendResponse(this.#req, this.#res, this.render(response));
    this.#stubOutResponse();
  }

  protected pollTransport(): void {
    if (this.#res.writableEnded) this.response.moveTo('ended');
    this.#pollUpgrade();
    if (this.#isTransportClosed()) this.response.moveTo('disconnected');
  }

  protected observeProgress(limits: ResponseLimits): void {
    if (isUploading(this.#req)) observeChunks(this.#req, () => limits.onUpload());
    if (limits.hasIdleTimeout) observeOutput(this.#res, () => limits.onOutput());
  }

  protected override onContextEnd(): void {
    this.#correctStatusFor(this.ctx.err);
  }

  protected override onAbandoned(): void {
    this.#connection?.abandoned?.add(this);
  }

  /** A handshake has no event, so every decision that depends on one looks for it first. */
  #pollUpgrade(): void {
    if (this.#isUpgraded?.()) this.response.moveTo('upgraded');
  }

  #isTransportClosed(): boolean {
    const stream = http2StreamOf(this.#req);
    return stream ? stream.destroyed || stream.closed : this.#socket?.destroyed === true;
  }

  #followSocket(socket: Socket): void {
    if (this.#res.writableFinished) return this.close(RESPONSE_FINISHED);
    this.#connection = Connection.of(socket);
    if (socket.destroyed) return this.onDisconnect();
    this.#connection.add(this);
    this.#res.on('finish', () => {
      // Node also emits `finish` after a write that failed.
      if (socket.destroyed) this.onDisconnect();
      else this.close(RESPONSE_FINISHED);
    });
  }

  #followHttp2Stream(stream: ServerHttp2Stream): void {
    // After a reset the response emits `finish` and claims `writableFinished`, so neither is used.
    const isFinished = (): boolean => this.#res.writableEnded && !stream.aborted && !stream.rstCode;
    const onClose = (): void =>
      isFinished() ? this.close(RESPONSE_FINISHED) : this.onDisconnect();
    this.#connection = Connection.find(stream.session?.socket);
    if (this.#isTransportClosed()) return onClose();
    this.#connection?.add(this);
    // A stream stays open for as long as its client keeps uploading, so `finish` counts as well.
    stream.on('close', onClose).on('finish', () => isFinished() && onClose());
  }
}
