import type { ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { type ContextError, isCanceled, isDeadlineExceeded, isOutcomeUnknown } from '@ctx/core';
import { isCancellationError } from '@ctx/internals';
import { type Answer, answerFor, FAILED } from '../response/answer.ts';
import { cut } from '../response/cut.ts';
import { feignDeparture } from '../response/emulate-disconnect.ts';
import { interceptFailure } from '../response/intercept-failure.ts';
import {
  type NodeRequest,
  type NodeResponse,
  realSocketOf,
  streamOf,
} from '../response/messages.ts';
import { mute } from '../response/mute.ts';
import { observeResponse, type ResponseObserver } from '../response/observe.ts';
import { sendAnswer } from '../response/send.ts';
import { watchForUpgrade } from '../response/upgrade.ts';
import { discardUpload, isUploading } from '../response/upload.ts';
import { HANDLER_FAILED, RESPONSE_FINISHED } from './causes.ts';
import { Connection } from './connection.ts';
import { type HandlerState, Lifetime } from './scope.ts';
import type { Settings } from './options.ts';

const LIFETIME = Symbol('@ctx/http lifetime');
type Marked = NodeRequest & { [LIFETIME]?: NodeLifetime };

/**
 * The lifetime of a request to one of Node's servers. It follows the response and the socket, never
 * the request, which closes as soon as its body has been read.
 */
export class NodeLifetime extends Lifetime implements ResponseObserver {
  readonly #req: NodeRequest;
  readonly #res: NodeResponse;
  /** Absent on HTTP/2, and where a Lambda wrapper or a test has made the request. */
  readonly #socket: Socket | undefined;
  /** How many listeners the socket had for `close` before the handler could add any. */
  readonly #listeners: number;
  readonly #isUpgraded: (() => boolean) | undefined;
  #connection: Connection | undefined;
  /** Under `requestContext` nobody but the handler answers. */
  #role: 'observer' | 'supervisor' = 'observer';

  /** The request's latest lifetime. */
  static find(req: NodeRequest | undefined): NodeLifetime | undefined {
    return (req as Marked | undefined)?.[LIFETIME];
  }

  /**
   * `request` is `req` as the framework shows it. A second lifetime for the same request, as from
   * middleware on one route, narrows the first.
   */
  constructor(req: NodeRequest, res: NodeResponse, settings: Settings, request: unknown = req) {
    super(request, req, settings, NodeLifetime.find(req));
    const outer = NodeLifetime.find(req);
    (req as Marked)[LIFETIME] = this;
    this.#req = req;
    this.#res = res;
    const stream = streamOf(req);
    this.#socket = stream ? undefined : realSocketOf(req, res);
    this.#isUpgraded = watchForUpgrade(req, res);
    observeResponse(res, this);
    if (stream) this.#followStream(stream);
    else if (this.#socket) this.#followSocket(this.#socket);
    else if (res.writableEnded) this.close(RESPONSE_FINISHED);
    this.#listeners = outer ? outer.#listeners : (this.#socket?.listenerCount('close') ?? 0);
  }

  get hasBegun(): boolean {
    return this.#res.headersSent;
  }

  override endedAfterAnswer(err: ContextError): boolean {
    this.#checkForUpgrade();
    return super.endedAfterAnswer(err);
  }

  override leave(): void {
    this.#connection?.delete(this);
    this.#checkForUpgrade();
    super.leave();
  }

  override close(cause: Error): void {
    this.#connection?.delete(this);
    this.#checkForUpgrade();
    super.close(cause);
  }

  override takeOver(handler: HandlerState): boolean {
    if (!super.takeOver(handler)) return false;
    feignDeparture(this.#req, this.#res, this.#socket, this.#listeners, this.ctx.err);
    return true;
  }

  override refusal(): Answer | undefined {
    this.#role = 'supervisor';
    return super.refusal();
  }

  /** Answers a request whose handler must not start, and says whether this is one. */
  refuse(): boolean {
    const refusal = this.refusal();
    if (refusal) this.answer(refusal, 'not started');
    return refusal !== undefined;
  }

  /** Reports what the handler threw, and answers for it. */
  fail(error: unknown, answer: Answer = answerFor(this.ctx, error)): void {
    this.report(error);
    if (this.takeOver('stopped')) {
      this.deliver(answer);
      this.cancel(HANDLER_FAILED);
    }
    this.handlerDone();
  }

  /**
   * The application may be about to answer `error` itself, not knowing what it is. A 500 then goes
   * out with the truer status, or gives way to the answer that `respond` writes.
   */
  correctStatusFor(error: unknown): void {
    const answer = answerFor(this.ctx, error);
    if (answer === FAILED || this.response.phase !== 'open' || this.hasBegun) return;
    interceptFailure(this.#res, () => {
      if (this.response.phase === 'taken over') return 500;
      if (this.hasRespond) this.answer(answer, 'stopped');
      return answer.status;
    });
  }

  /** Sends the answer that the handler chose by throwing it, which counts as the handler's own. */
  answerAsHandler(answer: Answer): void {
    this.refresh();
    if (this.response.moveTo('ended')) {
      if (isUploading(this.#req)) discardUpload(this.#req, this.#res, this.#socket, undefined);
      this.deliver(answer);
    }
    this.handlerDone();
  }

  /** Cuts a response that was taken over. */
  cut(): void {
    cut(this.#req, this.#res, this.ctx.err);
    mute(this.#req, this.#res);
  }

  onPipe(): void {
    this.response.streams();
  }

  onEnding(): boolean {
    if (!this.response.isCutShort || !this.takeOver('stopped')) return true;
    this.deliver(answerFor(this.ctx));
    return false;
  }

  onEnd(): void {
    // Where a framework sends our answer, this is the first moment at which it is done with `res`.
    if (this.response.phase === 'taken over') mute(this.#req, this.#res);
    else this.response.moveTo('ended');
    this.handlerDone();
    // Without a socket there may be no `finish`.
    if (!this.#socket && !streamOf(this.#req))
      process.nextTick(() => this.closeAll(RESPONSE_FINISHED));
  }

  onSourceError(error: unknown): boolean {
    // A deadline that the handler set for the source alone counts too.
    if (!isCancellationError(this.ctx, error) && !isCanceled(error) && !isDeadlineExceeded(error))
      return false;
    if (this.#role === 'supervisor') this.fail(error);
    else {
      this.report(error);
      this.#res.destroy(error as Error);
    }
    return true;
  }

  /** A pipeline whose source fails destroys the response, which by itself can pass for an end. */
  onDestroy(error: unknown): boolean {
    this.refresh();
    if (this.response.phase !== 'open') return true;
    this.handlerDone();
    if (this.ctx.err && this.#role === 'supervisor') {
      this.answer(answerFor(this.ctx), 'stopped');
      return false;
    }
    if (this.hasBegun && (this.ctx.err || error)) cut(this.#req, this.#res, error);
    return true;
  }

  override isOwnCancellation(error: unknown): boolean {
    // A body's reader hears of a disconnect before the socket's `close` does.
    if (this.#isGone() && !(this.#res as Writable).errored) this.leave();
    const aborted = error === this.#req.errored && this.hasClientLeft;
    return (aborted && !isOutcomeUnknown(error)) || super.isOwnCancellation(error);
  }

  protected deliver(answer: Answer): void {
    if (this.hasBegun) return this.cut();
    sendAnswer(this.#req, this.#res, this.reply(answer));
    mute(this.#req, this.#res);
  }

  protected override onContextEnd(): void {
    this.correctStatusFor(this.ctx.err);
  }

  protected override onAbandoned(): void {
    this.#connection?.abandoned?.add(this);
  }

  protected refresh(): void {
    if (this.#res.writableEnded) this.response.moveTo('ended');
    this.#checkForUpgrade();
    if (this.#isGone()) this.response.moveTo('gone');
  }

  #checkForUpgrade(): void {
    if (this.#isUpgraded?.()) this.response.moveTo('upgraded');
  }

  #isGone(): boolean {
    const stream = streamOf(this.#req);
    return stream ? stream.destroyed || stream.closed : this.#socket?.destroyed === true;
  }

  #followSocket(socket: Socket): void {
    if (this.#res.writableFinished) return this.close(RESPONSE_FINISHED);
    this.#connection = Connection.of(socket);
    if (socket.destroyed) return this.leave();
    this.#connection.add(this);
    // `finish` also follows a write that failed.
    this.#res.on('finish', () => (socket.destroyed ? this.leave() : this.close(RESPONSE_FINISHED)));
  }

  #followStream(stream: ServerHttp2Stream): void {
    // After a reset the response emits `finish` and claims `writableFinished`, so neither is used.
    const isFinished = (): boolean => this.#res.writableEnded && !stream.aborted && !stream.rstCode;
    const close = (): void => (isFinished() ? this.close(RESPONSE_FINISHED) : this.leave());
    this.#connection = Connection.find(stream.session?.socket);
    if (this.#isGone()) return close();
    this.#connection?.add(this);
    // A stream stays open after its response for as long as the client keeps uploading.
    stream.on('close', close).on('finish', () => isFinished() && close());
  }
}
