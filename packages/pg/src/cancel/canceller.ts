import type { ClientBase } from 'pg';
import { CancelRequest, type Delivery } from './request.ts';
import { holdQueue, type Route } from '../driver/client.ts';

const FIRST_PAUSE = 10;
const LONGEST_PAUSE = 200;

/**
 * Asks the server to cancel the client's running query, again and again, because a request that
 * comes early is ignored and a procedure can swallow one.
 *
 * Invariant: a request names a connection, not a query, so nothing else starts on the client
 * while one could still arrive. That holds for queries given straight to pg too.
 */
export class Canceller {
  readonly #client: ClientBase;
  readonly #route: Route;
  readonly #limit: number;
  readonly #resumeQueue: () => void;
  #request: CancelRequest | undefined;
  #timer: NodeJS.Timeout | undefined;
  #pause = FIRST_PAUSE;
  /** The worst that became of any request so far. */
  #delivery: Delivery = 'unsent';
  #onQuiet: ((safe: boolean) => void) | undefined;

  /** Sends the first request at once. Each gets `limit` milliseconds. */
  constructor(client: ClientBase, route: Route, limit: number) {
    this.#client = client;
    this.#route = route;
    this.#limit = limit;
    this.#resumeQueue = holdQueue(client);
    this.#send();
  }

  /** Whether a request may have reached the server. */
  get asked(): boolean {
    return this.#delivery !== 'unsent' || this.#request?.written === true;
  }

  /** The query is over. Calls back when no socket is open: `safe` if no request is in doubt. */
  finish(onQuiet: (safe: boolean) => void): void {
    this.#onQuiet = onQuiet;
    if (!this.#request?.written) this.#quiet();
  }

  /** The connection is gone. A request under way is left to arrive, since the backend may run on. */
  detach(): void {
    clearTimeout(this.#timer);
    const wasRunning = !this.#onQuiet;
    this.#onQuiet = () => {};
    if (!wasRunning) this.#request?.abandon();
    else if (!this.#request) this.#send();
  }

  #send(): void {
    this.#request = new CancelRequest(this.#client, this.#route, this.#limit, (delivery) => {
      this.#request = undefined;
      if (delivery !== 'unsent' && this.#delivery !== 'in doubt') this.#delivery = delivery;
      if (this.#onQuiet) return this.#quiet();
      this.#timer = setTimeout(() => this.#send(), this.#pause);
      this.#pause = Math.min(this.#pause * 2, LONGEST_PAUSE);
    });
  }

  #quiet(): void {
    clearTimeout(this.#timer);
    this.#request?.abandon();
    this.#request = undefined;
    const safe = this.#delivery !== 'in doubt';
    if (safe) this.#resumeQueue();
    this.#onQuiet?.(safe);
  }
}
