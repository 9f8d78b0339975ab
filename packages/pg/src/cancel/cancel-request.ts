import type { ClientBase } from 'pg';
import { report } from '../diagnostics.ts';
import { backendKey, dial, type Route, serverOf } from '../driver/dial.ts';
import { Wait } from '../server-timeout.ts';
import type { Pace } from './round-trip-estimate.ts';
import { whenSocketAllowed } from './socket-limit.ts';

const CANCEL_REQUEST_CODE = 80877102;
/** Behind sockets to a silent server, a request would otherwise keep the process alive for long. */
const LONGEST_WAIT = 10_000;

/**
 * `unsent`: no byte of the request left. `acknowledged`: the server closed the socket, which it
 * does after signalling the backend. `in doubt`: the request may still arrive, at any time.
 */
export type Delivery = 'unsent' | 'acknowledged' | 'in doubt';

/** Whose query to cancel, and how to reach its server. */
export interface Target {
  readonly client: ClientBase;
  readonly route: Route;
  readonly pace: Pace;
}

/** One CancelRequest, on a socket of its own. Calls `onEnd` once, never synchronously. */
export class CancelRequest {
  #state: 'queued' | 'dialling' | 'written' | 'ended' = 'queued';
  #steps = 0;
  #openedAt = 0;
  #hangUp: (() => void) | undefined;
  #wait: Wait | undefined;
  readonly #pace: Pace;
  readonly #acknowledgedBefore: number;
  readonly #freeSocket: () => void;
  readonly #onEnd: (delivery: Delivery) => void;

  /** Once the socket is opened, the server gets `limit` milliseconds for each step. */
  constructor(target: Target, limit: number, onEnd: (delivery: Delivery) => void) {
    const { client, route, pace } = target;
    this.#pace = pace;
    this.#acknowledgedBefore = pace.acknowledged;
    this.#onEnd = onEnd;
    this.#failAfter(LONGEST_WAIT, 'too many cancel requests were ahead of this one');
    this.#freeSocket = whenSocketAllowed(serverOf(client, route), () => {
      this.#steps = this.progress;
      this.#state = 'dialling';
      this.#openedAt = performance.now();
      this.#failAfter(limit, `the server did not acknowledge a cancel request in ${limit} ms`);
      try {
        this.#dial(client, route);
      } catch (error) {
        queueMicrotask(() => this.#end(error));
      }
    });
  }

  /** How often the server has answered this request or, while it was queued, one ahead of it. */
  get progress(): number {
    return this.#state === 'queued'
      ? this.#pace.acknowledged - this.#acknowledgedBefore
      : this.#steps;
  }

  get written(): boolean {
    return this.#state === 'written';
  }

  /** Closes the socket. `onEnd` is not called. */
  abandon(): void {
    if (this.#state === 'ended') return;
    this.#state = 'ended';
    this.#wait?.end();
    this.#hangUp?.();
    this.#freeSocket();
  }

  #failAfter(ms: number, message: string): void {
    this.#wait?.end();
    const measure = { limit: () => ms + this.#pace.allowance, progress: () => this.progress };
    this.#wait = new Wait(measure, () => this.#end(new Error(message)));
  }

  #dial(client: ClientBase, route: Route): void {
    const packet = Buffer.concat([Buffer.alloc(8), backendKey(client)]);
    packet.writeInt32BE(packet.length, 0);
    packet.writeInt32BE(CANCEL_REQUEST_CODE, 4);
    this.#hangUp = dial(client, route, {
      step: () => {
        this.#steps++;
        this.#pace.onAnswer(performance.now() - this.#openedAt);
      },
      open: (stream) => {
        if (this.#state !== 'dialling') return;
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
    if (written && !error) {
      this.#steps++;
      this.#pace.onAcknowledged(performance.now() - this.#openedAt);
      return this.#onEnd('acknowledged');
    }
    report('cancel', error ?? new Error('the cancel socket closed before the request was sent'));
    this.#onEnd(written ? 'in doubt' : 'unsent');
  }
}
