const USUAL_WAIT_MS = 600;
/** Callers with less time than this are not patient: waiting would use up most of it. */
const SHORT_DEADLINE_MS = 2 * USUAL_WAIT_MS;
const SHORT = 0;
const LONGEST = 7;
const NO_DEADLINE = 8;
const CANNOT_LEAVE = 9;

/** The wait aims this far beyond a leaver's, and goes `RISE` of the way there. */
const MARGIN = 1.2;
const RISE = 0.25;
/** A worker's waits add up over many calls, so a leaver's counts as no more than this many times ours. */
const OUTLIER = 2;
const FALL_PER_REQUEST = 0.995;
/** A kind is failing until this many requests have begun since its last leaver. */
const FAILING_FOR = 200;

/**
 * How long callers of one kind wait in an overloaded queue before they go to its front.
 *
 * That is a fixed time, unless their like have been leaving after longer waits. Then they must
 * outlast those, or they too would be started just before giving up. Each kind learns by itself, so
 * that a flood of 5 s deadlines does not hold back a caller with a minute, or with no deadline.
 */
export class Patience {
  readonly kind: number;
  #learned = USUAL_WAIT_MS;
  #failingFor = 0;

  /** One kind for each doubling of the time left, and few enough to look through on each turn. */
  static kindOf(timeLeft: number | undefined): number {
    if (timeLeft === undefined) return CANNOT_LEAVE;
    if (timeLeft === Infinity) return NO_DEADLINE;
    if (timeLeft <= SHORT_DEADLINE_MS) return SHORT;
    return Math.min(LONGEST, Math.ceil(Math.log2(timeLeft / SHORT_DEADLINE_MS)));
  }

  constructor(kind: number) {
    this.kind = kind;
  }

  get longestWait(): number {
    return this.kind === SHORT ? Infinity : this.#learned;
  }

  /** Whether callers of this kind have lately been leaving. */
  get failing(): boolean {
    return this.#failingFor > 0;
  }

  onLeave(waited: number): void {
    this.#failingFor = FAILING_FOR;
    const aim = MARGIN * Math.min(waited, OUTLIER * this.#learned);
    this.#learned += RISE * Math.max(0, aim - this.#learned);
  }

  /** Falls as requests begin, not with the clock, so that leavers matter in proportion to the work done. */
  onBegin(): void {
    this.#learned = Math.max(USUAL_WAIT_MS, this.#learned * FALL_PER_REQUEST);
    if (this.failing) this.#failingFor--;
  }

  reset(): void {
    this.#learned = USUAL_WAIT_MS;
    this.#failingFor = 0;
  }
}
