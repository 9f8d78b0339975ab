/** The weight of a new sample. The first few weigh more, so that they form a plain average. */
const MIN_WEIGHT = 1 / 16;
/** A very long sample, such as a migration's, counts as no more than this many times the mean. */
const OUTLIER_FACTOR = 8;

/**
 * A running estimate of a duration, in milliseconds. It keeps a moving average and a mean
 * deviation, as TCP does for the round-trip time.
 */
export class DurationEstimate {
  #samples = 0;
  #mean = 0;
  #deviation = 0;

  /** A duration that most samples stay below. It is zero until there is a sample. */
  get upperBound(): number {
    return this.#mean + 2 * this.#deviation;
  }

  add(ms: number): void {
    if (this.#samples++ === 0) this.#mean = ms;
    // The extra millisecond lets a mean of zero grow.
    const error = Math.min(ms, OUTLIER_FACTOR * this.#mean + 1) - this.#mean;
    const weight = Math.max(MIN_WEIGHT, 1 / this.#samples);
    this.#mean += weight * error;
    this.#deviation += weight * (Math.abs(error) - this.#deviation);
  }
}
