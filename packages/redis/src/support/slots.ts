import { type Context, onDone } from '@ctx/core';
import { List } from '@ctx/internals';

/** Lets a limited number of callers go on at once, in order of asking. Waiting is cancellable. */
export class Slots {
  taken = 0;
  readonly #limit: () => number;
  readonly #waiting = new List<() => void>();

  constructor(limit: () => number) {
    this.#limit = limit;
  }

  take(ctx: Context): Promise<void> {
    return new Promise((resolve, reject) => {
      const entry = this.#waiting.push(() => {
        stop();
        resolve();
      });
      const stop = onDone(ctx, (error) => this.#waiting.remove(entry) && reject(error));
      this.#grant();
    });
  }

  giveBack(): void {
    this.taken--;
    this.#grant();
  }

  #grant(): void {
    while (this.#waiting.size > 0 && this.taken < this.#limit()) {
      this.taken++;
      this.#waiting.shift()?.();
    }
  }
}
