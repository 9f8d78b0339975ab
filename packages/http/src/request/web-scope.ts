import { type Answer, answerFor } from '../response/answer.ts';
import { type Reading, readAhead, toResponse } from '../response/web-response.ts';
import { HANDLER_FAILED, RESPONSE_FINISHED } from './causes.ts';
import { type HandlerState, Lifetime } from './scope.ts';
import type { Settings } from './options.ts';

/** For a route that it renders ahead, Next.js passes a stand-in that throws when these are read. */
function readable(request: Request): Pick<Request, 'method' | 'signal'> {
  try {
    return { method: request.method, signal: request.signal };
  } catch {
    return { method: 'GET', signal: new AbortController().signal };
  }
}

/** The lifetime of a request that has only a Request and a Response. */
export class WebLifetime extends Lifetime {
  readonly #method: string;
  /** The server's own, which aborts when the client leaves. */
  readonly #signal: AbortSignal;
  /** Behind `request.signal` once that has been read. */
  #controller: AbortController | undefined;
  #body: { controller: ReadableStreamDefaultController; reading: Reading } | undefined;
  readonly #onAbort = (): void => {
    this.leave();
    if (this.ctx.err) this.deliver();
  };

  /** `request` is `raw` as the framework shows it. */
  constructor(raw: Request, settings: Settings, request: unknown, outer: Lifetime | undefined) {
    const headers = Object.fromEntries(raw.headers);
    const { method, signal } = readable(raw);
    super(request, { method, headers }, settings, outer);
    this.#method = method;
    this.#signal = signal;
    // So that a takeover looks as if the client had left.
    Reflect.defineProperty(raw, 'signal', { configurable: true, get: () => this.#ownSignal() });
    if (this.#signal.aborted) this.#onAbort();
    else this.#signal.addEventListener('abort', this.#onAbort);
  }

  get hasBegun(): boolean {
    return this.#body !== undefined;
  }

  override takeOver(handler: HandlerState): boolean {
    if (!super.takeOver(handler)) return false;
    this.#controller?.abort(this.ctx.err);
    return true;
  }

  override close(cause: Error): void {
    this.#signal.removeEventListener('abort', this.#onAbort);
    super.close(cause);
  }

  override isOwnCancellation(error: unknown): boolean {
    // How a call on `request.signal` fails, and a body that comes from Node's server.
    const { code, message } = Object(error) as NodeJS.ErrnoException;
    const isDeparture =
      error === this.#signal.reason || (code === 'ECONNRESET' && message === 'aborted');
    return (isDeparture && this.hasClientLeft) || super.isOwnCancellation(error);
  }

  /**
   * The same response, ending this lifetime at its body's end. The signal stays silent on success.
   * A whole body ends it at once, unless `hasMiddlewareLeft`, which may still need the context.
   */
  async follow(response: Response, hasMiddlewareLeft = false): Promise<Response> {
    const isOver = this.response.phase === 'taken over' || (this.hasClientLeft && this.ctx.err);
    // Bun takes no response after an upgrade, and a used body is the server's to complain of.
    const hasBody = response?.status >= 200 && this.#method !== 'HEAD' && !response.bodyUsed;
    const read = isOver || !hasBody ? response : await readAhead(response);
    if (read && 'reader' in read) return this.#stream(response, read);
    const whole = hasMiddlewareLeft && !isOver && hasBody && (await read.clone().blob());
    if (whole && whole.size > 0) {
      this.response.moveTo('ended');
      const held = this.#stream(read, { reader: whole.stream().getReader(), ahead: [] });
      // Bun knows the type of a text from the body alone.
      if (whole.type && !held.headers.has('content-type'))
        held.headers.set('content-type', whole.type);
      return held;
    }
    this.close(RESPONSE_FINISHED);
    return read;
  }

  /** Breaks off the body, if there is one yet. */
  protected deliver(): void {
    this.#body?.controller.error(this.ctx.err);
    this.#body?.reading.reader.cancel(this.ctx.err).catch(() => {});
  }

  protected refresh(): void {}

  #stream(response: Response, reading: Reading): Response {
    const { reader, ahead } = reading;
    if (this.ctx.err && this.response.phase === 'open') {
      const answer: Answer = answerFor(this.ctx);
      this.takeOver('running');
      reader.cancel(this.ctx.err).catch(() => {});
      return toResponse(this.reply(answer), response.headers);
    }
    this.response.streams();
    const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
      try {
        const { done, value } = await (ahead.shift() ?? reader.read());
        if (this.response.isCutShort) return this.answer(answerFor(this.ctx), 'running');
        // The read was cancelled.
        if (this.response.phase === 'taken over' || (done && this.hasClientLeft)) return;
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
        start: (controller) => void (this.#body = { controller, reading }),
        pull,
        cancel: (reason) => (this.leave(), reader.cancel(reason)),
      },
      { highWaterMark: 0 },
    );
    return new Response(body, response);
  }

  #ownSignal(): AbortSignal {
    if (!this.#controller) {
      const [outer, controller] = [this.#signal, (this.#controller = new AbortController())];
      if (this.response.phase === 'taken over') controller.abort(this.ctx.err);
      else if (outer.aborted) controller.abort(outer.reason);
      else outer.addEventListener('abort', () => controller.abort(outer.reason));
    }
    return this.#controller.signal;
  }
}
