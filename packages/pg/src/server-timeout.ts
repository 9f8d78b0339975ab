const SLICE = 50;

interface Measure {
  /** How many milliseconds may pass without progress. */
  limit(): number;
  /** A count that changes whenever there has been some. */
  progress?(): number;
}

/**
 * A timer for an answer from the server. It lets the sockets be read before it calls `onOver`, since
 * timers run first and the answer may be waiting in one.
 *
 * Given a number, it is exact. Given a measure, it counts slices of time, so that a stall of this
 * process uses up one slice and is not held against the server.
 */
export class Wait {
  #timer: NodeJS.Timeout | undefined;
  #onOver: (() => void) | undefined;

  constructor(time: number | Measure, onOver: () => void) {
    this.#onOver = onOver;
    if (typeof time === 'number') this.#timer = setTimeout(() => this.#expire(), time);
    else this.#count(time, 0);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#onOver = undefined;
  }

  #count(measure: Measure, waited: number): void {
    const before = measure.progress?.();
    const onSlice = (): void => {
      const now = measure.progress?.() === before ? waited + SLICE : 0;
      if (now + SLICE / 2 < measure.limit()) this.#count(measure, now);
      else this.#expire();
    };
    this.#timer = setTimeout(onSlice, SLICE);
  }

  #expire(): void {
    setImmediate(() => this.#onOver?.());
  }
}
