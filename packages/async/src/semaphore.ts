/// <reference lib="esnext.disposable" preserve="true" />
import { type Context, onDone, remaining, reportCut, throwIfDone } from '@ctx/core';
import { PERMIT, type Waiter, WaitQueue } from '@ctx/internals';
import { assertLimit, readOptions, throwBadArgument } from './arguments.ts';

/** The places that one caller holds in a semaphore. Disposing it, as `using` does, releases it. */
export interface Permit extends Disposable {
  /** Gives the places back. Later calls do nothing. */
  release(this: void): void;
}

export interface SemaphoreOptions {
  /**
   * `'fifo'`, the default, serves callers in the order they came. `'adaptive'` does too, until
   * waiting callers start to give up. Then it serves those who can still finish in time: first the
   * requests that have had a permit already, and then the newest.
   */
  order?: 'fifo' | 'adaptive';
}

interface PermitRequest {
  readonly ctx: Context;
  readonly weight: number;
  readonly grant: (permit: Permit) => void;
}

/**
 * Has `size` places, and makes callers wait while too few are free.
 *
 * @example
 * const renderers = new Semaphore(4);
 * using permit = await renderers.acquire(ctx);
 */
export class Semaphore {
  readonly #size: number;
  #free: number;
  readonly #queue: WaitQueue<PermitRequest>;
  /**
   * A waiter whose turn has come, but for which too few places are free. Nobody overtakes it, so a
   * heavy waiter cannot starve.
   */
  #head: Waiter<PermitRequest> | undefined;

  constructor(size: number, options?: SemaphoreOptions) {
    assertLimit('the size of a semaphore', size);
    const { order = 'fifo' } = readOptions(options);
    if (order !== 'fifo' && order !== 'adaptive')
      throwBadArgument('order to be "fifo" or "adaptive"', order);
    this.#size = this.#free = size;
    this.#queue = new WaitQueue(order);
  }

  /**
   * Waits for a permit for `weight` places, or rejects with `ctx.err` and holds none. A permit
   * outlasts the context: only releasing it frees the places. Small weights wait behind a large one
   * that is next, and a weight above the semaphore's size is a RangeError.
   */
  acquire(ctx: Context, weight = 1): Promise<Permit> {
    return new Promise((resolve, reject) => {
      throwIfDone(ctx);
      const permit = this.tryAcquire(weight);
      if (permit) {
        this.#queue.bypass(ctx);
        return resolve(permit);
      }

      const startedAt = performance.now();
      const grant = (permit: Permit): void => {
        stop();
        resolve(permit);
      };
      const stop = onDone(ctx, (err) => {
        this.#queue.leave(waiter);
        this.#grantWaiters();
        reportCut(ctx, {
          adapter: 'semaphore',
          operation: 'acquire',
          phase: 'waiting for a permit',
          outcome: 'withdrawn',
          startedAt,
        });
        reject(err);
      });
      const waiter = this.#queue.push({ ctx, weight, grant }, remaining(ctx), ctx);
      this.#grantWaiters();
    });
  }

  /** A permit for `weight` places if they are free and nobody is waiting, or else `undefined`. */
  tryAcquire(weight = 1): Permit | undefined {
    if (!Number.isSafeInteger(weight) || weight < 0 || weight > this.#size) {
      const expected = `weight to be a whole number from 0 to the semaphore's size, ${this.#size}`;
      throwBadArgument(expected, weight, RangeError);
    }
    this.#grantWaiters();
    if (this.#head || this.#queue.size > 0 || weight > this.#free) return undefined;
    return this.#createPermit(weight);
  }

  #createPermit(weight: number, waiter?: Waiter<PermitRequest>): Permit {
    this.#free -= weight;
    let state: 'held' | 'released' = 'held';
    const release = (): void => {
      if (state === 'released') return;
      state = 'released';
      this.#free += weight;
      // A permit that came too late for its holder to finish is a sign of overload, just as giving
      // up in the queue is.
      if (waiter?.value.ctx.err) this.#queue.leave(waiter);
      else if (waiter) this.#queue.finish(waiter);
      this.#grantWaiters();
    };
    const permit = { release, [Symbol.dispose]: release, [PERMIT]: true };
    return permit;
  }

  /**
   * Gives free places to waiters. A waiter gets a permit or its context's error, never both:
   * reading `err` finds a deadline whose timer is late, and a waiter whose context has ended can be
   * skipped, because its `onDone` is sure to run.
   */
  #grantWaiters(): void {
    while (this.#free > 0) {
      const waiter = (this.#head ??= this.#queue.shift());
      if (!waiter) return;
      const { ctx, weight, grant } = waiter.value;
      const hasEnded = ctx.err !== undefined;
      // Finding a passed deadline runs abort listeners, and one of them may have released a permit.
      if (this.#head !== waiter) continue;
      if (!hasEnded && weight > this.#free) return;
      this.#head = undefined;
      if (!hasEnded) grant(this.#createPermit(weight, waiter));
    }
  }
}
