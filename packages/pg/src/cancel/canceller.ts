import type { ClientBase } from 'pg';
import { holdQueue } from '../driver/client.ts';
import type { Route } from '../driver/dial.ts';
import { CancelRequest, type Delivery } from './request.ts';

const FIRST_PAUSE = 10;
const LONGEST_PAUSE = 200;

/**
 * Asks the server to cancel the client's running query, again and again, because a request that
 * comes early is ignored and a procedure can swallow one.
 *
 * Invariant: a request names a connection, not a query, so pg starts nothing on the client while
 * one could still arrive. Between requests it may, since a tracer's query can be ahead of ours.
 */
export class Canceller {
  readonly #client: ClientBase;
  readonly #route: Route;
  readonly #limit: number;
  #resumeQueue: (() => void) | undefined;
  #request: CancelRequest | undefined;
  #timer: NodeJS.Timeout | undefined;
  #pause = FIRST_PAUSE;
  #tried = false;
  /** The worst that became of any request so far. */
  #delivery: Delivery = 'unsent';
  #onQuiet: ((safe: boolean) => void) | undefined;

  /** Sends the first request after `delay` milliseconds. Each gets `limit` milliseconds. */
  constructor(client: ClientBase, route: Route, limit: number, delay: number) {
    this.#client = client;
    this.#route = route;
    this.#limit = limit;
    if (delay > 0) this.#sendAfter(delay);
    else this.#send();
  }

  /** Whether a request was begun, which may have cost the server a process even if unwritten. */
  get tried(): boolean {
    return this.#tried;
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

  #sendAfter(ms: number): void {
    // Timers run before sockets are read, and the query's answer may be waiting in one.
    this.#timer = setTimeout(() => setImmediate(() => this.#onQuiet ?? this.#send()), ms);
  }

  #send(): void {
    this.#tried = true;
    this.#resumeQueue ??= holdQueue(this.#client);
    this.#request = new CancelRequest(this.#client, this.#route, this.#limit, (delivery) => {
      this.#request = undefined;
      if (delivery !== 'unsent' && this.#delivery !== 'in doubt') this.#delivery = delivery;
      if (this.#onQuiet) return this.#quiet();
      this.#sendAfter(this.#pause);
      this.#pause = Math.min(this.#pause * 2, LONGEST_PAUSE);
      this.#resumeIfSafe();
    });
  }

  #resumeIfSafe(): boolean {
    if (this.#delivery === 'in doubt') return false;
    const resume = this.#resumeQueue;
    this.#resumeQueue = undefined;
    resume?.();
    return true;
  }

  #quiet(): void {
    clearTimeout(this.#timer);
    this.#request?.abandon();
    this.#request = undefined;
    this.#onQuiet?.(this.#resumeIfSafe());
  }
}
