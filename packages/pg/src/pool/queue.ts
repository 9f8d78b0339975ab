import { type Waiter, WaitQueue } from '@ctx/internals';
import type { Pool } from 'pg';
import { type PoolWaiter, waitersOf } from '../driver/pool.ts';
import { settingsOf } from '../settings.ts';

/** A longer queue is swept less often the longer it is, so that a withdrawal costs the same. */
const SHORT_QUEUE = 256;
const WITHDRAWN = new Error('withdrawn from the queue');

/** A caller's place in the order, and then its turn. */
export type Place = Waiter<PoolWaiter>;

const queues = new WeakMap<Pool, PoolQueue>();

/**
 * Decides who in a pool's queue is served next, and takes out those who leave.
 *
 * Each caller keeps its own entry in the pool's own queue, so that `waitingCount`,
 * `connectionTimeoutMillis` and a tracer's spans work as without us. When a client is released, the
 * entry that `WaitQueue` chooses is moved to the front. Plain pg's callers are in that order too.
 */
export class PoolQueue {
  readonly #pool: Pool;
  readonly #order = new WaitQueue<PoolWaiter>('adaptive');
  /** The entries that are in the order. */
  readonly #places = new Map<PoolWaiter, Place>();
  /** The entries that the order has chosen, or that have left. */
  readonly #decided = new WeakMap<PoolWaiter, 'chosen' | 'left'>();
  /** Entries of callers who have left, each with what to do if the pool had already taken it. */
  readonly #unswept = new Map<PoolWaiter, () => void>();
  #listening = false;

  static of(pool: Pool): PoolQueue {
    let queue = queues.get(pool);
    if (!queue) queues.set(pool, (queue = new PoolQueue(pool)));
    return queue;
  }

  private constructor(pool: Pool) {
    this.#pool = pool;
  }

  /** `waiter` has just been put last in the pool's queue. It gets no place if it need not wait. */
  join(waiter: PoolWaiter, timeLeft: () => number): Place | undefined {
    const pool = this.#pool;
    const ahead = waitersOf(pool).length - 1;
    if (ahead < pool.idleCount || settingsOf(pool).order === 'fifo') return undefined;
    this.#adoptBefore(ahead);
    const place = this.#order.push(waiter, timeLeft());
    this.#places.set(waiter, place);
    this.#listen();
    return place;
  }

  /** The pool has answered, perhaps without our choosing: with an error, or a new connection. */
  onAnswered(waiter: PoolWaiter): void {
    const place = this.#places.get(waiter);
    if (place) this.#forget(place);
  }

  /** The caller has given the client back. The order learns from how its turn ended. */
  onTurnOver(place: Place, cut: boolean): void {
    if (cut) this.#order.leave(place);
    else this.#order.finish(place);
  }

  /** `ifTaken` is called if the pool turns out to be opening a connection for the caller. */
  withdraw(waiter: PoolWaiter, place: Place | undefined, ifTaken: () => void): void {
    if (place) {
      this.#order.leave(place);
      this.#forget(place);
    }
    this.#decided.set(waiter, 'left');
    this.#unswept.set(waiter, ifTaken);
    const { length } = waitersOf(this.#pool);
    if (length <= SHORT_QUEUE) this.#sweep();
    else if (this.#unswept.size === 1) setTimeout(() => this.#sweep(), length / 1000).unref();
  }

  /** Runs before the pool hands the client on. */
  readonly #onRelease = (): void => {
    const waiters = waitersOf(this.#pool);
    // One chosen for a client that was destroyed is still owed the next.
    if (waiters[0] && this.#decided.get(waiters[0]) === 'chosen') return;
    this.#order.order = settingsOf(this.#pool).order;
    this.#adoptBefore(waiters.length);
    for (let place = this.#order.shift(); place; place = this.#order.shift()) {
      const waiter = place.value;
      this.#places.delete(waiter);
      this.#decided.set(waiter, 'chosen');
      const index = waiters[0] === waiter ? 0 : waiters.lastIndexOf(waiter);
      if (index > 0) waiters.unshift(...waiters.splice(index, 1));
      if (index >= 0) break;
    }
    this.#listen();
  };

  /** Gives places to the entries just before `end` that plain pg has added. */
  #adoptBefore(end: number): void {
    const waiters = waitersOf(this.#pool);
    const isKnown = (waiter: PoolWaiter) => this.#places.has(waiter) || this.#decided.has(waiter);
    let start = end;
    while (start > 0 && !isKnown(waiters[start - 1] as PoolWaiter)) start--;
    for (const waiter of waiters.slice(start, end)) {
      this.#places.set(waiter, this.#order.push(waiter));
    }
  }

  #forget(place: Place): void {
    if (this.#places.delete(place.value)) this.#order.remove(place);
    this.#listen();
  }

  #listen(): void {
    const wanted = this.#order.size > 0;
    if (wanted === this.#listening) return;
    this.#listening = wanted;
    if (wanted) this.#pool.on('release', this.#onRelease);
    else this.#pool.off('release', this.#onRelease);
  }

  #sweep(): void {
    const waiters = waitersOf(this.#pool);
    let kept = 0;
    for (const waiter of waiters) {
      // Answering it clears the timer that the pool keeps for it, and ends a tracer's span.
      if (this.#unswept.delete(waiter)) waiter.callback(WITHDRAWN);
      else waiters[kept++] = waiter;
    }
    waiters.length = kept;
    for (const ifTaken of this.#unswept.values()) ifTaken();
    this.#unswept.clear();
    // Plain pg's callers time out without our hearing of it.
    if (this.#places.size <= 2 * kept + this.#pool.totalCount) return;
    const present = new Set(waiters);
    for (const [waiter, place] of this.#places) if (!present.has(waiter)) this.#forget(place);
  }
}
