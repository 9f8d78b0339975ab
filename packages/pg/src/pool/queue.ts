// pg's pool serves its queue strictly in order, and keeps the callers who have given up. Under
// overload, every connection then goes to a caller who has waited too long to finish, and nobody
// succeeds. This file removes those who give up, and lets `WaitQueue` choose who is served next.
import { remaining } from '@ctx/core';
import { type Waiter, WaitQueue } from '@ctx/internals';
import type { Pool } from 'pg';
import type { Task } from '../connection/task.ts';
import { type PoolWaiter, serveNext, waitersOf } from '../driver/pool.ts';
import { settingsOf } from '../settings.ts';

/**
 * Removing entries takes one pass over the pool's array. A short queue gets that pass at once. A long
 * one gets it after a delay that grows with its length, so that the cost per withdrawal stays level.
 */
const MAX_SHORT_QUEUE = 256;
const ENTRIES_PER_MS_OF_DELAY = 1000;
const WITHDRAWN = new Error('withdrawn from the queue');

/** What we know about one caller in the pool's queue. */
export interface PoolCaller {
  /** pg's own record of the caller. */
  readonly poolWaiter: PoolWaiter;
  /** Missing for a caller of plain pg, and once the caller has stopped waiting. */
  task: Task | undefined;
  /**
   * The caller's record in the `WaitQueue`, if it had to wait and the order is `adaptive`. The record
   * lasts until the client is back.
   */
  waiter: Waiter<PoolCaller> | undefined;
  state: 'waiting' | 'chosen' | 'withdrawn';
}

/** We keep an entry on pg's record, since a WeakMap with a key per query slows garbage collection. */
const ENTRY = Symbol('entry');
type TaggedWaiter = PoolWaiter & { [ENTRY]?: PoolCaller };

const entryOf = (poolWaiter: TaggedWaiter | undefined): PoolCaller | undefined =>
  poolWaiter?.[ENTRY];

function createEntry(poolWaiter: TaggedWaiter, task: Task | undefined): PoolCaller {
  return (poolWaiter[ENTRY] = { poolWaiter, task, waiter: undefined, state: 'waiting' });
}

const queues = new WeakMap<Pool, PoolQueue>();

/**
 * Reorders a pool's queue, and removes the callers who give up.
 *
 * There are two queues. Each caller stays in the pool's own array, so that `waitingCount`,
 * `connectionTimeoutMillis` and a tracer's spans work as they do without us. Unless the order is
 * `fifo`, a `WaitQueue` holds the same callers, those of plain pg included, and only decides the order.
 * When a client is released, the caller that the `WaitQueue` chooses is moved to the front of the
 * pool's array, where the pool serves it.
 */
export class PoolQueue {
  readonly #pool: Pool;
  readonly #waitQueue = new WaitQueue<PoolCaller>('adaptive');
  /** The entries in the `WaitQueue` for callers of plain pg. */
  readonly #plainEntries = new Set<PoolCaller>();
  /** Withdrawn callers that `#sweep` has yet to remove, each with its `onAlreadyOpening`. */
  readonly #withdrawn = new Map<PoolWaiter, () => void>();
  #isListening = false;

  static of(pool: Pool): PoolQueue {
    let queue = queues.get(pool);
    if (!queue) queues.set(pool, (queue = new PoolQueue(pool)));
    return queue;
  }

  private constructor(pool: Pool) {
    this.#pool = pool;
  }

  /** Starts tracking `poolWaiter`, which the pool has just put last in its queue for `task`. */
  add(poolWaiter: PoolWaiter, task: Task): PoolCaller {
    const pool = this.#pool;
    const entry = createEntry(poolWaiter, task);
    const callersAhead = waitersOf(pool).length - 1;
    if (callersAhead < pool.idleCount) this.onServedAtOnce(task);
    else if (this.#refreshOrder() === 'adaptive') {
      this.#adoptPlainCallersBefore(callersAhead);
      entry.waiter = this.#waitQueue.push(entry, remaining(task.ctx), task.ctx);
      this.#updateListener();
    }
    return entry;
  }

  /** `task` need not wait: the pool has an idle connection for it, or is opening one. */
  onServedAtOnce(task: Task): void {
    if (this.#refreshOrder() === 'adaptive') this.#waitQueue.bypass(task.ctx);
  }

  /** The pool has called back. With an error or a new connection, it does so without our choosing. */
  onConnectDone(entry: PoolCaller): void {
    entry.task = undefined;
    if (entry.state === 'waiting') this.#forget(entry);
  }

  /**
   * The caller has finished with its client. The `WaitQueue` learns how long work takes from this.
   */
  onFinished({ waiter }: PoolCaller): void {
    if (waiter) this.#waitQueue.finish(waiter);
  }

  /** The caller gave up, with or without a client. The `WaitQueue` detects overload from this. */
  onCancelled({ waiter }: PoolCaller): void {
    if (waiter) this.#waitQueue.leave(waiter);
  }

  /**
   * Calls `destroy`, which makes the pool drop a client and open another for its next caller. That
   * must happen in the next caller's async context, or a tracer would put it in the wrong trace.
   */
  replaceClient(destroy: () => void): void {
    if (this.#isListening) this.#chooseNext();
    const next = entryOf(waitersOf(this.#pool)[0])?.task;
    if (!next) return destroy();
    next.caller.runInAsyncScope(() => {
      destroy();
      serveNext(this.#pool);
    });
  }

  /**
   * Removes a caller who has given up. The pool may turn out to have taken it off the queue already,
   * to open a connection for it. In that case `onAlreadyOpening` is called.
   */
  withdraw(entry: PoolCaller, onAlreadyOpening: () => void): void {
    this.onCancelled(entry);
    this.#updateListener();
    entry.state = 'withdrawn';
    entry.task = undefined;
    this.#withdrawn.set(entry.poolWaiter, onAlreadyOpening);
    const { length } = waitersOf(this.#pool);
    if (length <= MAX_SHORT_QUEUE) this.#sweep();
    else if (this.#withdrawn.size === 1) {
      setTimeout(() => this.#sweep(), length / ENTRIES_PER_MS_OF_DELAY).unref();
    }
  }

  /** Listens for the pool's `release` event, which comes just before it serves its first caller. */
  readonly #chooseNext = (): void => {
    const poolWaiters = waitersOf(this.#pool);
    // A caller that was chosen for a client that was then destroyed is still owed the next one.
    if (entryOf(poolWaiters[0])?.state === 'chosen') return;
    this.#refreshOrder();
    this.#adoptPlainCallersBefore(poolWaiters.length);
    for (let next = this.#waitQueue.shift(); next; next = this.#waitQueue.shift()) {
      const entry = next.value;
      entry.state = 'chosen';
      if (!entry.task) this.#plainEntries.delete(entry);
      const { poolWaiter } = entry;
      const index = poolWaiters[0] === poolWaiter ? 0 : poolWaiters.lastIndexOf(poolWaiter);
      if (index > 0) poolWaiters.unshift(...poolWaiters.splice(index, 1));
      // If the pool no longer has this caller, as after a timeout, we choose again.
      if (index >= 0) break;
    }
    this.#updateListener();
  };

  /** Passes on the `order` setting, which `configure` can change at any time, and returns it. */
  #refreshOrder(): 'adaptive' | 'fifo' {
    return (this.#waitQueue.order = settingsOf(this.#pool).order);
  }

  /** Plain pg queues callers without telling us. This adds those just before index `end`. */
  #adoptPlainCallersBefore(end: number): void {
    const poolWaiters = waitersOf(this.#pool);
    let index = end;
    while (index > 0 && !entryOf(poolWaiters[index - 1])) index--;
    for (; index < end; index++) {
      const entry = createEntry(poolWaiters[index] as PoolWaiter, undefined);
      entry.waiter = this.#waitQueue.push(entry);
      this.#plainEntries.add(entry);
    }
  }

  #forget(entry: PoolCaller): void {
    if (entry.waiter) this.#waitQueue.remove(entry.waiter);
    this.#updateListener();
  }

  /** We listen to the pool only while there is someone to choose. */
  #updateListener(): void {
    const shouldListen = this.#waitQueue.size > 0;
    if (shouldListen === this.#isListening) return;
    this.#isListening = shouldListen;
    if (shouldListen) this.#pool.on('release', this.#chooseNext);
    else this.#pool.off('release', this.#chooseNext);
  }

  /** Removes the withdrawn callers from the pool's array. */
  #sweep(): void {
    const poolWaiters = waitersOf(this.#pool);
    let kept = 0;
    for (const poolWaiter of poolWaiters) {
      // Calling it back clears the timer that the pool keeps for it, and ends a tracer's span.
      if (this.#withdrawn.delete(poolWaiter)) poolWaiter.callback(WITHDRAWN);
      else poolWaiters[kept++] = poolWaiter;
    }
    poolWaiters.length = kept;
    for (const onAlreadyOpening of this.#withdrawn.values()) onAlreadyOpening();
    this.#withdrawn.clear();
    // Plain pg's callers time out without telling us, so we drop their entries when most are stale.
    if (this.#plainEntries.size <= 2 * kept) return;
    const present = new Set(poolWaiters);
    for (const entry of this.#plainEntries) {
      if (!present.has(entry.poolWaiter) && this.#plainEntries.delete(entry)) this.#forget(entry);
    }
  }
}
