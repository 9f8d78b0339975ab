/** A caller who leaves sooner than this was not driven away by the queue. */
const SHORTEST_WAIT_MS = 5;
/** Nor was one who spent less than this share of its time in the queue. */
const SMALLEST_SHARE = 0.1;
/** One or two who leave are chance, and no reason to reorder the others. */
const LEAVERS_TO_START = 3;
const LEAVERS_REMEMBERED = 24;
/** How many leavers are forgotten each time the last waiter is served. */
const LEAVERS_PER_DRAIN = 3;
const QUIET_MS = 500;
/**
 * Long requests leave seldom, and going back to the usual order too soon lets them all begin and
 * fail. So the quiet must also last this many times the work that a call's failure would lose.
 */
const QUIET_PER_WORK = 24;

/** Decides whether a queue is overloaded, from its callers giving up. */
export class OverloadDetector {
  overloaded = false;
  #leavers = 0;
  #lastLeftAt = 0;

  /** Whether any leaver is remembered. */
  get suspicious(): boolean {
    return this.#leavers > 0;
  }

  /** A caller gave up after `total` ms, `waited` of them queued. Returns whether that counts. */
  onLeave(now: number, waited: number, total: number): boolean {
    if (waited < SHORTEST_WAIT_MS || waited < total * SMALLEST_SHARE) return false;
    this.#lastLeftAt = now;
    this.#leavers = Math.min(this.#leavers + 1, LEAVERS_REMEMBERED);
    if (this.#leavers >= LEAVERS_TO_START) this.overloaded = true;
    return true;
  }

  /**
   * A new request found a slot free. Near full load, newest first itself makes a few callers leave,
   * and without this they would keep it going for ever.
   */
  onRoom(): void {
    this.#forget(1);
  }

  /** The same sign from callers that are seen only when they wait: the last waiter was served. */
  onDrained(): void {
    this.#forget(LEAVERS_PER_DRAIN);
  }

  /** Forgets every leaver, and says so, if none has left for a while and their backlog is gone. */
  hasPassed(now: number, oldestArrival: number, workAtStake: number): boolean {
    const quiet = Math.max(QUIET_MS, QUIET_PER_WORK * workAtStake);
    if (now - this.#lastLeftAt < quiet || oldestArrival <= this.#lastLeftAt) return false;
    this.#forget(this.#leavers);
    return true;
  }

  #forget(leavers: number): void {
    this.#leavers = Math.max(0, this.#leavers - leavers);
    if (this.#leavers === 0) this.overloaded = false;
  }
}
