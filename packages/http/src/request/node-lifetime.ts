import type { ServerHttp2Stream } from 'node:http2';
import type { Writable } from 'node:stream';
import { CLIENT_DISCONNECTED, HANDLER_FAILED, RESPONSE_FINISHED } from './causes.ts';
import { Connection } from './connection.ts';
import { Lifetime } from './lifetime.ts';
import { type NodeRequest, type NodeResponse, streamOf } from '../response/messages.ts';
import type { Settings } from './options.ts';
import { isAnswered, takeOver } from '../response/send-answer.ts';
import { type Answer, answerFor } from '../response/answer.ts';

const LIFETIME = Symbol('@ctx/http lifetime');
type Marked = NodeRequest & { [LIFETIME]?: NodeLifetime };

/**
 * The lifetime of a request to one of Node's servers. It follows the response and the socket, never
 * the request, which closes as soon as its body has been read.
 */
export class NodeLifetime extends Lifetime {
  readonly #req: NodeRequest;
  readonly #res: NodeResponse;
  #connection: Connection | undefined;

  /** The request's latest lifetime. */
  static find(req: NodeRequest): NodeLifetime | undefined {
    return (req as Marked)[LIFETIME];
  }

  /** A second one for the same request, as from middleware on one route, narrows the first. */
  constructor(req: NodeRequest, res: NodeResponse, settings: Settings) {
    super(req.headers, settings, NodeLifetime.find(req));
    (req as Marked)[LIFETIME] = this;
    this.#req = req;
    this.#res = res;
    const stream = streamOf(req);
    if (stream) this.#followStream(stream);
    else this.#followSocket();
  }

  override close(cause: Error): void {
    this.#connection?.delete(this);
    super.close(cause);
  }

  /** Answers a request whose handler must not start, and says whether this is one. */
  refuse(): boolean {
    const { refusal } = this;
    if (refusal) this.answer(refusal);
    return refusal !== undefined;
  }

  /** Answers for the handler if the context ends first. A finished answer needs no timer. */
  supervise(): void {
    if (!this.#res.writableEnded) this.watch(() => this.answer(answerFor(this.ctx)));
  }

  /** Reports what the handler threw, and answers for it. */
  fail(error: unknown, answer: Answer = answerFor(this.ctx, error)): void {
    this.report(error, this.#req);
    if (isAnswered(this.#res)) return;
    this.answer(answer);
    this.cancel(HANDLER_FAILED);
  }

  answer(answer: Answer): void {
    if (isAnswered(this.#res) || this.#isGone()) return;
    this.beforeAnswer();
    takeOver(this.#req, this.#res, answer, this.ctx.err);
  }

  /** For a framework that keeps headers of its own until it answers. */
  protected beforeAnswer(): void {}

  protected override isEcho(error: unknown): boolean {
    // A body's reader hears of a disconnect before the socket's `close` does.
    if (this.#isGone() && !(this.#res as Writable).errored) this.close(CLIENT_DISCONNECTED);
    const aborted = error === this.#req.errored && this.ctx.err?.cause === CLIENT_DISCONNECTED;
    return aborted || super.isEcho(error);
  }

  #isGone(): boolean {
    const stream = streamOf(this.#req);
    return stream
      ? stream.destroyed || stream.closed
      : (this.#req.socket?.destroyed ?? !this.#req.socket);
  }

  #followSocket(): void {
    const { socket } = this.#req;
    if (this.#res.writableFinished) return this.close(RESPONSE_FINISHED);
    if (this.#isGone()) return this.close(CLIENT_DISCONNECTED);
    this.#connection = Connection.of(socket);
    this.#connection.add(this);
    // `finish` also follows a write that failed.
    this.#res.on('finish', () =>
      this.close(socket.destroyed ? CLIENT_DISCONNECTED : RESPONSE_FINISHED),
    );
  }

  #followStream(stream: ServerHttp2Stream): void {
    // After a reset the response emits `finish` and claims `writableFinished`, so neither is used.
    const isFinished = (): boolean => this.#res.writableEnded && !stream.aborted && !stream.rstCode;
    const close = (): void => this.close(isFinished() ? RESPONSE_FINISHED : CLIENT_DISCONNECTED);
    if (this.#isGone()) return close();
    this.#connection = Connection.find(stream.session?.socket);
    this.#connection?.add(this);
    // A stream stays open after its response for as long as the client keeps uploading.
    stream.on('close', close).on('finish', () => isFinished() && close());
  }
}
