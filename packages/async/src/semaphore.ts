/// <reference lib="esnext.disposable" preserve="true" />
import { type Context, onDone, throwIfDone } from '@ctx/core';
import { checkLimit } from './arguments.ts';
import { Queue } from './queue.ts';

/** One place in a semaphore. Disposing it, as `using` does, releases it. */
export interface Permit extends Disposable {
  /** Gives the place back. Later calls do nothing. */
  release(this: void): void;
}

/**
 * Lets at most `size` callers in at a time, in the order they came.
 *
 * @example
 * const renderers = new Semaphore(4);
 * using permit = await renderers.acquire(ctx);
 */
export class Semaphore {
  #free: number;
  /** Each offers a permit to one waiter, and returns whether it was taken. */
  readonly #offers = new Queue<() => boolean>();

  constructor(size: number) {
    checkLimit('the size of a semaphore', size);
    this.#free = size;
  }

  /**
   * Waits for a permit, or rejects with `ctx.err` and holds none. A permit outlasts the context:
   * only releasing it frees the place.
   */
  acquire(ctx: Context): Promise<Permit> {
    return new Promise((resolve, reject) => {
      throwIfDone(ctx);
      if (this.#free > 0) {
        this.#free--;
        resolve(this.#permit());
        return;
      }
      // Invariant: a waiter gets a permit or its context's error, never both. Reading `err` finds a
      // deadline whose timer is late, and once the context has ended the callback below is sure to run.
      const place = this.#offers.push(() => {
        if (ctx.err) return false;
        stop();
        resolve(this.#permit());
        return true;
      });
      const stop = onDone(ctx, (err) => {
        this.#offers.remove(place);
        reject(err);
      });
    });
  }

  #permit(): Permit {
    let state: 'held' | 'released' = 'held';
    const release = (): void => {
      if (state === 'released') return;
      state = 'released';
      this.#handOver();
    };
    return { release, [Symbol.dispose]: release };
  }

  // A place is free only while nobody waits, so a newcomer cannot overtake.
  #handOver(): void {
    for (let offer = this.#offers.shift(); offer; offer = this.#offers.shift()) {
      if (offer()) return;
    }
    this.#free++;
  }
}
