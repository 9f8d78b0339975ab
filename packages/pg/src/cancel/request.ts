import type { ClientBase } from 'pg';
import { report } from '../diagnostics.ts';
import { backendKey, dial, type Route, serverOf } from '../driver/dial.ts';
import { whenSocketAllowed } from './socket-limit.ts';

const CANCEL_REQUEST_CODE = 80877102;
/** Behind sockets to a silent server, a request would otherwise keep the process alive for long. */
const LONGEST_WAIT = 10_000;

/**
 * `unsent`: no byte of the request left. `acknowledged`: the server closed the socket, which it
 * does after signalling the backend. `in doubt`: the request may still arrive, at any time.
 */
export type Delivery = 'unsent' | 'acknowledged' | 'in doubt';

/** One CancelRequest, on a socket of its own. Calls `onEnd` once, never synchronously. */
export class CancelRequest {
  #state: 'unsent' | 'written' | 'ended' = 'unsent';
  #hangUp: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  readonly #freeSocket: () => void;
  readonly #onEnd: (delivery: Delivery) => void;

  /** The server gets `limit` milliseconds from when the socket is opened. */
  constructor(
    client: ClientBase,
    route: Route,
    limit: number,
    onEnd: (delivery: Delivery) => void,
  ) {
    this.#onEnd = onEnd;
    this.#failAfter(LONGEST_WAIT, 'too many cancel requests were ahead of this one');
    this.#freeSocket = whenSocketAllowed(serverOf(client, route), () => {
      this.#failAfter(limit, `the server did not acknowledge a cancel request in ${limit} ms`);
      try {
        this.#dial(client, route);
      } catch (error) {
        queueMicrotask(() => this.#end(error));
      }
    });
  }

  get written(): boolean {
    return this.#state === 'written';
  }

  /** Closes the socket. `onEnd` is not called. */
  abandon(): void {
    if (this.#state === 'ended') return;
    this.#state = 'ended';
    clearTimeout(this.#timer);
    this.#hangUp?.();
    this.#freeSocket();
  }

  #failAfter(ms: number, message: string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#end(new Error(message)), ms);
  }

  #dial(client: ClientBase, route: Route): void {
    const packet = Buffer.concat([Buffer.alloc(8), backendKey(client)]);
    packet.writeInt32BE(packet.length, 0);
    packet.writeInt32BE(CANCEL_REQUEST_CODE, 4);
    this.#hangUp = dial(client, route, {
      open: (stream) => {
        if (this.#state !== 'unsent') return;
        this.#state = 'written';
        // Never `end`: PgBouncer drops a request whose socket is half closed.
        stream.write(packet);
      },
      closed: (error) => this.#end(error),
    });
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
