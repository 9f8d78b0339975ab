/** A caller that abandons its call sooner than this was not driven away by the queue. */
const MIN_WAIT_MS = 5;
/** The queue is also not to blame if the caller spent less than this share of its time waiting. */
const MIN_WAIT_SHARE = 0.1;
/** Fewer abandonments than this are chance, and no reason to reorder the other calls. */
const ABANDONMENTS_TO_START = 3;
/** The count is capped, so that a long overload takes no longer to forget than a short one. */
const MAX_ABANDONMENTS = 24;
const FORGOTTEN_PER_FREE_SLOT = 1;
const FORGOTTEN_PER_DRAIN = 3;
/** An overload has passed when no call has been abandoned for this long. */
const MIN_QUIET_MS = 500;
/**
 * Long requests are abandoned seldom, and returning to FIFO too soon lets them all start and fail.
 * So the quiet period must also last this many times the work that a call's failure would waste.
 */
const QUIET_PER_WORK_AT_RISK = 24;

/**
 * Decides whether a queue is overloaded. A long queue is no proof of that, since a burst of callers
 * with time to spare is best served in order. The proof is callers that give up because they had to
 * wait, so the detector counts those abandonments. Each sign of spare capacity lowers the count,
 * and a quiet period clears it.
 *
 *   normal ── the count reaches 3 ──> overloaded
 *      ^──────── the count is 0 ──────────┘
 */
export class OverloadDetector {
  isOverloaded = false;
  #abandonments = 0;
  #lastAbandonedAt = 0;

  get hasAbandonments(): boolean {
    return this.#abandonments > 0;
  }

  /**
   * Records that a caller gave up after `totalMs`, of which it spent `waitMs` in the queue. Returns
   * whether the queue is to blame. If it is not, the abandonment is not counted.
   */
  recordAbandonment(now: number, waitMs: number, totalMs: number): boolean {
    if (waitMs < MIN_WAIT_MS || waitMs < totalMs * MIN_WAIT_SHARE) return false;
    this.#lastAbandonedAt = now;
    this.#abandonments = Math.min(this.#abandonments + 1, MAX_ABANDONMENTS);
    if (this.#abandonments >= ABANDONMENTS_TO_START) this.isOverloaded = true;
    return true;
  }

  /**
   * A new request found a free slot. Near full load, LIFO itself makes a few callers give up, and
   * without this sign of spare capacity they would keep the overload order on for ever.
   */
  onFreeSlotFound(): void {
    this.#forget(FORGOTTEN_PER_FREE_SLOT);
  }

  /**
   * The last waiting call was served. This is the sign of spare capacity for callers that the queue
   * sees only when they have to wait.
   */
  onDrained(): void {
    this.#forget(FORGOTTEN_PER_DRAIN);
  }

  /** Whether no call has been abandoned for a while, and no call from before then still waits. */
  hasRecovered(now: number, oldestQueuedAt: number, workAtRiskMs: number): boolean {
    const quietMs = Math.max(MIN_QUIET_MS, QUIET_PER_WORK_AT_RISK * workAtRiskMs);
    return now - this.#lastAbandonedAt >= quietMs && oldestQueuedAt > this.#lastAbandonedAt;
  }

  reset(): void {
    this.#forget(this.#abandonments);
  }

  #forget(count: number): void {
    this.#abandonments = Math.max(0, this.#abandonments - count);
    if (this.#abandonments === 0) this.isOverloaded = false;
  }
}
