import type { ClientBase } from 'pg';
import { report } from '../diagnostics.ts';
import { backendKey, dial, type Route } from '../driver/client.ts';

const CANCEL_REQUEST_CODE = 80877102;

/**
 * `unsent`: no byte of the request left. `acknowledged`: the server closed the socket, which it
 * does after signalling the backend. `in doubt`: the request may still arrive, at any time.
 */
export type Delivery = 'unsent' | 'acknowledged' | 'in doubt';

/** One CancelRequest, on a socket of its own. Calls `onEnd` once, never synchronously. */
export class CancelRequest {
  #state: 'dialling' | 'written' | 'ended' = 'dialling';
  #hangUp: (() => void) | undefined;
  readonly #timer: NodeJS.Timeout;
  readonly #onEnd: (delivery: Delivery) => void;

  constructor(
    client: ClientBase,
    route: Route,
    limit: number,
    onEnd: (delivery: Delivery) => void,
  ) {
    this.#onEnd = onEnd;
    this.#timer = setTimeout(() => {
      this.#end(new Error(`the server did not acknowledge a cancel request in ${limit} ms`));
    }, limit);
    try {
      const packet = Buffer.concat([Buffer.alloc(8), backendKey(client)]);
      packet.writeInt32BE(packet.length, 0);
      packet.writeInt32BE(CANCEL_REQUEST_CODE, 4);
      this.#hangUp = dial(client, route, {
        open: (stream) => {
          if (this.#state !== 'dialling') return;
          this.#state = 'written';
          // Never `end`: PgBouncer drops a request whose socket is half closed.
          stream.write(packet);
        },
        closed: (error) => this.#end(error),
      });
    } catch (error) {
      queueMicrotask(() => this.#end(error));
    }
  }

  get written(): boolean {
    return this.#state === 'written';
  }

  /** Closes the socket. `onEnd` is not called. */
  abandon(): void {
    this.#state = 'ended';
    clearTimeout(this.#timer);
    this.#hangUp?.();
  }

  #end(error: unknown): void {
    if (this.#state === 'ended') return;
    const { written } = this;
    this.abandon();
    if (written && !error) return this.#onEnd('acknowledged');
    report('cancel', error ?? new Error('the cancel socket closed before the request was sent'));
    this.#onEnd(written ? 'in doubt' : 'unsent');
  }
}
