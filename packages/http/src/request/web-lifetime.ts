import { CLIENT_DISCONNECTED, RESPONSE_FINISHED } from './causes.ts';
import { Lifetime } from './lifetime.ts';
import type { Settings } from './options.ts';

/** The lifetime of a request that has only a Request and a Response, as in Hono's `app.request`. */
export class WebLifetime extends Lifetime {
  readonly #request: Request;
  readonly #onAbort = (): void => this.close(CLIENT_DISCONNECTED);

  constructor(request: Request, settings: Settings, outer: Lifetime | undefined) {
    super(Object.fromEntries(request.headers), settings, outer);
    this.#request = request;
    if (request.signal.aborted) this.#onAbort();
    else request.signal.addEventListener('abort', this.#onAbort);
  }

  override close(cause: Error): void {
    this.#request.signal.removeEventListener('abort', this.#onAbort);
    super.close(cause);
  }

  /** The same response, ending this lifetime at its body's end. The signal stays silent on success. */
  follow(response: Response): Response {
    if (!response.body || this.ctx.err || this.#request.method === 'HEAD') {
      this.close(RESPONSE_FINISHED);
      return response;
    }
    const { readable, writable } = new TransformStream();
    response.body.pipeTo(writable, { signal: this.ctx.signal }).then(
      () => this.close(RESPONSE_FINISHED),
      () => this.close(CLIENT_DISCONNECTED),
    );
    return new Response(readable, response);
  }
}
