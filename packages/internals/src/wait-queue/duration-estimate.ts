const WEIGHT = 1 / 16;
/** One very long turn, such as a migration's, counts as no more than this many usual ones. */
const OUTLIER = 8;

/** A running estimate of how long a caller keeps its slot, in milliseconds. */
export class TurnLength {
  #turns = 0;
  #mean = 0;
  #deviation = 0;

  /** Enough for most turns. Zero until one has finished. */
  get generous(): number {
    return this.#mean + 2 * this.#deviation;
  }

  add(ms: number): void {
    if (this.#turns++ === 0) this.#mean = ms;
    const error = Math.min(ms, OUTLIER * this.#mean + 1) - this.#mean;
    const weight = Math.max(WEIGHT, 1 / this.#turns);
    this.#mean += weight * error;
    this.#deviation += weight * (Math.abs(error) - this.#deviation);
  }
}
