import { holdQueue } from '../driver/client.ts';
import { CancelRequest, type Delivery, type Target } from './cancel-request.ts';

const FIRST_PAUSE = 10;
const USUAL_PAUSE = 200;
const LONGEST_PAUSE = 5000;
const LONGEST_LIMIT = 30_000;

/**
 * Asks the server to cancel the client's running query, again and again, because a request that
 * comes early is ignored and a procedure can swallow one.
 *
 * Invariant: a request names a connection, not a query, so pg starts nothing on the client while
 * one could still arrive. Between requests it may, since a tracer's query can be ahead of ours.
 */
export class Canceller {
  /** How many of its requests the server has acknowledged. */
  acknowledged = 0;
  readonly #target: Target;
  #limit: number;
  #resumeQueue: (() => void) | undefined;
  #request: CancelRequest | undefined;
  #timer: NodeJS.Timeout | undefined;
  #pause = FIRST_PAUSE;
  #first: CancelRequest | undefined;
  #lastFailed = false;
  #close: (() => void) | undefined;
  /** The worst that became of any request so far. */
  #delivery: Delivery = 'unsent';
  #onQuiet: ((safe: boolean) => void) | undefined;

  /** Sends the first request after `delay` milliseconds. It gets `limit` milliseconds. */
  constructor(target: Target, limit: number, delay: number) {
    this.#target = target;
    this.#limit = limit;
    if (delay > 0) this.#sendAfter(delay);
    else this.#send();
  }

  /** Whether a request was begun, which may have cost the server a process even if unwritten. */
  get tried(): boolean {
    return this.#first !== undefined;
  }

  /** Whether a request may have reached the server. */
  get asked(): boolean {
    return this.#delivery !== 'unsent' || this.#request?.written === true;
  }

  /** Changes as the first request gets on. Later ones do not count: they may all be in vain. */
  get progress(): number {
    return this.#first?.progress ?? 0;
  }

  /**
   * Calls `close` after one more request, unless requests are failing or the query ends. A pooler drops
   * the cancel of a client that has gone, and dropped the earlier ones if the query was in its queue.
   */
  beforeClosing(close: () => void): void {
    if (this.#lastFailed) return close();
    const mayBeDropped = this.#request && this.acknowledged > 0;
    this.#close = mayBeDropped ? () => this.beforeClosing(close) : close;
    this.#sendUnlessBusy();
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
    this.#timer = setTimeout(() => setImmediate(() => this.#sendUnlessBusy()), ms);
  }

  #sendUnlessBusy(): void {
    clearTimeout(this.#timer);
    if (!this.#onQuiet && !this.#request) this.#send();
  }

  #send(): void {
    this.#resumeQueue ??= holdQueue(this.#target.client);
    this.#request = new CancelRequest(this.#target, this.#limit, (delivery) => {
      this.#request = undefined;
      this.#lastFailed = delivery !== 'acknowledged';
      if (!this.#lastFailed) this.acknowledged++;
      else this.#limit = Math.min(2 * this.#limit, Math.max(this.#limit, LONGEST_LIMIT));
      if (delivery !== 'unsent' && this.#delivery !== 'in doubt') this.#delivery = delivery;
      if (this.#onQuiet) return this.#quiet();
      this.#sendAfter(this.#pause);
      const longer = Math.max(Math.min(this.#pause * 2, USUAL_PAUSE), this.#pause * 1.1);
      this.#pause = Math.min(longer, LONGEST_PAUSE);
      this.#resumeIfSafe();
      this.#close?.();
    });
    this.#first ??= this.#request;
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
