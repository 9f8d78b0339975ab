import { List } from './list.ts';

/**
 * Lets a limited number of holders go on at once, first come, first served. Callbacks are used
 * rather than promises, so that a free permit is granted in the same tick.
 */
export class CountingSemaphore {
  readonly #limit: () => number;
  readonly #waiting = new List<() => void>();
  #held = 0;

  /** `limit` is asked at each grant, so it may change. */
  constructor(limit: () => number) {
    this.#limit = limit;
  }

  /** How many permits have been granted and not released. */
  get held(): number {
    return this.#held;
  }

  /** Whether a new caller would have to wait. */
  get isFull(): boolean {
    return this.#held + this.#waiting.size >= this.#limit();
  }

  /**
   * Calls `onGranted` when a permit is the caller's, which is before returning if one is free. The
   * returned function leaves the queue, and returns false if the caller was no longer in it.
   */
  acquire(onGranted: () => void): () => boolean {
    const entry = this.#waiting.push(onGranted);
    this.#grant();
    return () => this.#waiting.remove(entry);
  }

  release(): void {
    this.#held--;
    this.#grant();
  }

  #grant(): void {
    while (this.#waiting.size > 0 && this.#held < this.#limit()) {
      this.#held++;
      this.#waiting.shift()?.();
    }
  }
}
