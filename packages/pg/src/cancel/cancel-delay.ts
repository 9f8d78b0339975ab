// Prevents a storm of cancel requests. Postgres forks a process for each request, which slows other
// queries until they time out and are cancelled too. A query that has only just been sent will often
// finish sooner than its cancel could arrive, so the first request is delayed: a little while a
// pool's budget of requests lasts, and for longer once that is spent.

const SHORT_DELAY_MS = 2;
const LONG_DELAY_MS = 25;
/** The budget is a token bucket, for requests that the long delay might have made unnecessary. */
const BUCKET_SIZE = 100;
const REFILL_PER_SECOND = 5;

const delays = new WeakMap<object, CancelDelay>();

/** Decides how long a query must have run before it is worth a cancel request. */
export class CancelDelay {
  /** When the bucket will be full again, on the monotonic clock. */
  #fullAt = -Infinity;

  /** `owner` is a pool, or a client that belongs to none. */
  static of(owner: object): CancelDelay {
    let delay = delays.get(owner);
    if (!delay) delays.set(owner, (delay = new CancelDelay()));
    return delay;
  }

  /** The age in milliseconds that a query must reach before its first cancel request. */
  minAgeAt(now: number): number {
    const tokensSpent = ((this.#fullAt - now) / 1000) * REFILL_PER_SECOND;
    return tokensSpent > BUCKET_SIZE - 1 ? LONG_DELAY_MS : SHORT_DELAY_MS;
  }

  /** Takes a token for a request whose query was `ageMs` old when it was told to stop. */
  spend(now: number, ageMs: number): void {
    if (ageMs >= LONG_DELAY_MS || this.minAgeAt(now) === LONG_DELAY_MS) return;
    this.#fullAt = Math.max(this.#fullAt, now) + 1000 / REFILL_PER_SECOND;
  }
}
