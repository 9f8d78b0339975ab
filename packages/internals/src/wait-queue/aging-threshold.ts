/**
 * Prevents starvation. Under LIFO an old call is never served while new ones keep arriving, so a
 * call that has waited long enough goes to the front. Schedulers call this aging.
 *
 * A fixed threshold would bring back the collapse. If a flood of callers all give up after 2 s,
 * they all age at 600 ms, are served oldest first, and start just before they give up. So the
 * threshold rises above the waits after which calls are being abandoned, and only calls that
 * outlast the flood go to the front. Each deadline class of each tier learns its own threshold, so
 * that a flood of 5 s deadlines does not hold back a caller with a minute, or with no deadline.
 */

const BASE_THRESHOLD_MS = 600;
/**
 * A call with no more time left than this never ages, since aging would use up most of its time.
 */
const SHORT_DEADLINE_MS = 2 * BASE_THRESHOLD_MS;

// The deadline classes, from the least time left to the most. Between the first two, there is a
// class for each doubling of the time left.
const SHORT_DEADLINE = 0;
const LONGEST_DEADLINE = 7;
const NO_DEADLINE = 8;
const CANNOT_ABANDON = 9;

/** After an abandonment, the threshold's target is that call's wait times this factor. */
const TARGET_MARGIN = 1.2;
/** The threshold then rises by this share of its distance from the target. */
const RISE_RATE = 0.25;
/** A worker's waits add up over many calls, so a wait counts as at most this many thresholds. */
const OUTLIER_FACTOR = 2;
const DECAY_PER_REQUEST = 0.995;
/** A class counts as failing until this many requests have started since its last abandonment. */
const FAILING_FOR_REQUESTS = 200;

/** Sorts calls by their time left, into few enough classes to look through for every free slot. */
export function deadlineClassOf(timeLeft: number | undefined): number {
  if (timeLeft === undefined) return CANNOT_ABANDON;
  if (timeLeft === Infinity) return NO_DEADLINE;
  if (timeLeft <= SHORT_DEADLINE_MS) return SHORT_DEADLINE;
  return Math.min(LONGEST_DEADLINE, Math.ceil(Math.log2(timeLeft / SHORT_DEADLINE_MS)));
}

/** How long calls of one deadline class wait in an overloaded queue before they go to its front. */
export class AgingThreshold {
  readonly deadlineClass: number;
  #learnedMs = BASE_THRESHOLD_MS;
  #failingForRequests = 0;

  constructor(deadlineClass: number) {
    this.deadlineClass = deadlineClass;
  }

  get thresholdMs(): number {
    return this.deadlineClass === SHORT_DEADLINE ? Infinity : this.#learnedMs;
  }

  /** Whether calls of this class have been abandoned lately. */
  get isFailing(): boolean {
    return this.#failingForRequests > 0;
  }

  onAbandoned(waitMs: number): void {
    this.#failingForRequests = FAILING_FOR_REQUESTS;
    const target = TARGET_MARGIN * Math.min(waitMs, OUTLIER_FACTOR * this.#learnedMs);
    this.#learnedMs += RISE_RATE * Math.max(0, target - this.#learnedMs);
  }

  /**
   * The threshold decays as requests start and not with the clock, so that abandonments matter in
   * proportion to the work that is done.
   */
  onRequestStarted(): void {
    this.#learnedMs = Math.max(BASE_THRESHOLD_MS, this.#learnedMs * DECAY_PER_REQUEST);
    if (this.isFailing) this.#failingForRequests--;
  }

  reset(): void {
    this.#learnedMs = BASE_THRESHOLD_MS;
    this.#failingForRequests = 0;
  }
}
