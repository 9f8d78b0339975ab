// Prevents two failures of a single cancel request.
//
// A cancel can miss: Postgres ignores a request that arrives before the query has started, and a
// procedure can catch the error that it raises. So requests are repeated, with backoff, until the
// query ends.
//
// A cancel can hit the wrong query: it names a connection, so a late one cancels whatever runs
// next. So pg's queue is paused while a request could still arrive. The queue is resumed between
// requests, because a tracer's query can be ahead of ours in it.
import { type IoTimeout, setTimeoutAfterIo } from '@ctx/internals';
import { pauseQueue } from '../driver/client.ts';
import { CancelRequest, type CancelTarget, type Delivery } from './cancel-request.ts';

/** The pause between requests doubles up to `FAST_BACKOFF_UNTIL_MS`, and then grows by a tenth. */
const FIRST_BACKOFF_MS = 10;
const FAST_BACKOFF_UNTIL_MS = 200;
const MAX_BACKOFF_MS = 5000;
/** A request's timeout doubles after each failure, up to this. */
const MAX_TIMEOUT_MS = 30_000;

function nextBackoff(ms: number): number {
  const longer = Math.max(Math.min(ms * 2, FAST_BACKOFF_UNTIL_MS), ms * 1.1);
  return Math.min(longer, MAX_BACKOFF_MS);
}

/**
 * Asks the server to cancel a client's running query, with one request at a time.
 *
 *   cancelling ──finish()──▶ finishing ──detach()──▶ detached
 *       └─────────────────detach()───────────────────────▲
 *
 * New requests are scheduled only while it is `cancelling`.
 */
export class Canceller {
  /** How many of this canceller's requests the server has acknowledged. */
  acknowledged = 0;
  #state: 'cancelling' | 'finishing' | 'detached' = 'cancelling';
  readonly #target: CancelTarget;
  #timeoutMs: number;
  #backoffMs = FIRST_BACKOFF_MS;
  #timer: IoTimeout | undefined;
  #resumeQueue: (() => void) | undefined;
  #firstRequest: CancelRequest | undefined;
  #currentRequest: CancelRequest | undefined;
  #lastDelivery: Delivery | undefined;
  /** The deliveries so far, taken together: `in doubt` outranks `acknowledged`, and that `unsent`. */
  #overallDelivery: Delivery = 'unsent';
  #afterRequest: (() => void) | undefined;
  #onFinished: ((delivery: Delivery) => void) | undefined;

  /** Sends the first request after `delayMs`, and gives it `timeoutMs`. */
  constructor(target: CancelTarget, timeoutMs: number, delayMs: number) {
    this.#target = target;
    this.#timeoutMs = timeoutMs;
    if (delayMs > 0) this.#sendAfter(delayMs);
    else this.#send();
  }

  /** Whether a request was begun. Even an unwritten one may have cost the server a process. */
  get hasStarted(): boolean {
    return this.#firstRequest !== undefined;
  }

  get mayHaveReachedServer(): boolean {
    return this.#overallDelivery !== 'unsent' || this.#currentRequest?.isInFlight === true;
  }

  /**
   * The progress of the first request, which extends the default grace. Later requests do not count,
   * because they may all be ignored and would then extend it for ever.
   */
  get progress(): number {
    return this.#firstRequest?.progress ?? 0;
  }

  /**
   * Sends a last request before the connection is destroyed, and then calls `close`. A pooler drops
   * the cancels of a client that has disconnected, and has dropped the earlier ones if the query was
   * still in its queue. If requests are failing, `close` is called at once. If the query ends first,
   * it is never called.
   */
  sendLastRequest(close: () => void): void {
    if (this.#lastDelivery && this.#lastDelivery !== 'acknowledged') return close();
    // A repeated request that is already under way may be dropped like those before it.
    const needsFreshRequest = this.#currentRequest && this.acknowledged > 0;
    this.#afterRequest = needsFreshRequest ? () => this.sendLastRequest(close) : close;
    this.#sendIfIdle();
  }

  /**
   * Call when the query has ended. `onFinished` is called once no cancel socket is open. If it is
   * given `in doubt`, a request may yet arrive, so the connection must not be used again.
   */
  finish(onFinished: (delivery: Delivery) => void): void {
    this.#state = 'finishing';
    this.#onFinished = onFinished;
    if (!this.#currentRequest?.isInFlight) this.#cleanUp();
  }

  /**
   * Call when the connection is lost. The backend of an unfinished query may still be running, so
   * one request is still sent, or left to arrive.
   */
  detach(): void {
    this.#timer?.clear();
    const hasQueryEnded = this.#state !== 'cancelling';
    this.#state = 'detached';
    this.#onFinished = undefined;
    if (hasQueryEnded) this.#currentRequest?.abort();
    else if (!this.#currentRequest) this.#send();
  }

  #sendAfter(ms: number): void {
    // The query's response may be waiting in its socket, and would make the request unnecessary.
    this.#timer = setTimeoutAfterIo(ms, () => this.#sendIfIdle());
  }

  #sendIfIdle(): void {
    this.#timer?.clear();
    if (this.#state === 'cancelling' && !this.#currentRequest) this.#send();
  }

  #send(): void {
    this.#resumeQueue ??= pauseQueue(this.#target.client);
    this.#currentRequest = new CancelRequest(this.#target, this.#timeoutMs, (delivery) =>
      this.#onRequestEnd(delivery),
    );
    this.#firstRequest ??= this.#currentRequest;
  }

  #onRequestEnd(delivery: Delivery): void {
    this.#currentRequest = undefined;
    this.#lastDelivery = delivery;
    if (delivery === 'acknowledged') this.acknowledged++;
    else if (this.#timeoutMs < MAX_TIMEOUT_MS) {
      this.#timeoutMs = Math.min(2 * this.#timeoutMs, MAX_TIMEOUT_MS);
    }
    if (delivery !== 'unsent' && this.#overallDelivery !== 'in doubt') {
      this.#overallDelivery = delivery;
    }
    if (this.#state !== 'cancelling') return this.#cleanUp();
    this.#sendAfter(this.#backoffMs);
    this.#backoffMs = nextBackoff(this.#backoffMs);
    this.#resumeQueueIfSafe();
    this.#afterRequest?.();
  }

  #resumeQueueIfSafe(): void {
    if (this.#overallDelivery === 'in doubt') return;
    const resume = this.#resumeQueue;
    this.#resumeQueue = undefined;
    resume?.();
  }

  #cleanUp(): void {
    this.#timer?.clear();
    this.#currentRequest?.abort();
    this.#currentRequest = undefined;
    this.#resumeQueueIfSafe();
    this.#onFinished?.(this.#overallDelivery);
  }
}
