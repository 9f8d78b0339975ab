import type { Pool, PoolClient } from 'pg';
import { report } from '../diagnostics.ts';
import { limitsConnecting, type PoolWaiter, stillOpening, waitersOf } from '../driver/client.ts';
import type { Job, Queue } from '../connection/task.ts';
import { Session } from '../connection/connection.ts';
import { configured, DEFAULTS } from '../settings.ts';

// A longer queue is swept once per turn of the event loop, so that a flood stays linear.
const SHORT_QUEUE = 256;
const WITHDRAWN = new Error('withdrawn from the queue');

/** What a pool still owes to callers who have left. */
interface Leavers {
  /** Perhaps still in the pool's queue. */
  readonly unswept: Map<PoolWaiter, Ticket>;
  /** Out of the queue and unanswered: the pool is opening a connection for each. */
  readonly connecting: Set<Ticket>;
}

type Release = (destroy?: boolean) => void;

const leaversByPool = new WeakMap<Pool, Leavers>();

/** A tick later, or the next waiter would be answered from within this call, and so on for ever. */
function releaseUnused(client: PoolClient, release: Release): void {
  const ignore = (): void => {};
  client.on('error', ignore);
  process.nextTick(() => {
    client.off('error', ignore);
    release();
  });
}

/** Gives `job` a client from `pool`, unless it is stopped first. */
export function checkOut(pool: Pool, job: Job): void {
  job.watch();
  new Ticket(pool, job).request();
}

/**
 * One call of `pool.connect`, which has no way to be taken back.
 *
 * Invariant: when its job leaves, a ticket is taken out of the pool's queue, or its client is
 * released unused, or the connection being opened for it is closed. It never keeps a slot.
 */
class Ticket implements Queue {
  readonly #pool: Pool;
  #job: Job | undefined;
  #waiter: PoolWaiter | undefined;
  #answered = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(pool: Pool, job: Job) {
    this.#pool = pool;
    this.#job = job;
    job.queue = this;
  }

  request(): void {
    const waiters = waitersOf(this.#pool);
    const place = waiters.length;
    try {
      this.#pool.connect((error, client, release) => this.#onAnswer(error, client, release));
    } catch (error) {
      this.#onAnswer(error as Error, undefined, () => {});
    }
    this.#waiter = waiters[place];
  }

  withdraw(): void {
    this.#job = undefined;
    const pool = this.#pool;
    let leavers = leaversByPool.get(pool);
    if (!leavers)
      leaversByPool.set(pool, (leavers = { unswept: new Map(), connecting: new Set() }));
    if (!this.#waiter) return this.#watchConnecting(leavers);
    leavers.unswept.set(this.#waiter, this);
    if (waitersOf(pool).length <= SHORT_QUEUE) this.#sweep(leavers);
    else if (leavers.unswept.size === 1) setImmediate(() => this.#sweep(leavers));
  }

  #onAnswer(error: Error | undefined, client: PoolClient | undefined, release: Release): void {
    this.#answered = true;
    if (this.#timer) {
      clearTimeout(this.#timer);
      leaversByPool.get(this.#pool)?.connecting.delete(this);
    }
    const job = this.#job;
    this.#job = undefined;
    if (job) job.queue = undefined;
    const refusal = job?.ctx.err ?? error;
    if (job && client && !refusal) return this.#lend(job, client, release);
    job?.refuse(refusal);
    if (client) releaseUnused(client, release);
  }

  #lend(job: Job, client: PoolClient, release: Release): void {
    let session: Session;
    try {
      session = Session.of(client);
    } catch (error) {
      job.refuse(error);
      return releaseUnused(client, release);
    }
    if (session.inTransaction && !session.root.busy) {
      // Joining it would tie this job's fate to a stranger's work.
      session.discard(new Error('the connection was closed: it was pooled inside a transaction'));
    }
    if (session.lost) {
      release(true);
      return checkOut(this.#pool, job);
    }
    session.borrow(this.#pool, release);
    session.root.submit(job);
  }

  #sweep(leavers: Leavers): void {
    const waiters = waitersOf(this.#pool);
    const { unswept } = leavers;
    let kept = 0;
    for (const waiter of waiters) {
      // Answering it clears the timer that the pool keeps for it.
      if (unswept.delete(waiter)) waiter.callback(WITHDRAWN);
      else waiters[kept++] = waiter;
    }
    waiters.length = kept;
    for (const ticket of unswept.values()) ticket.#watchConnecting(leavers);
    unswept.clear();
  }

  /**
   * A connection that is merely slow is worth having, but one to a silent server would keep its
   * slot for ever. The pool does not say which connection is whose, so they are closed only when
   * every one of them is for a caller who has left.
   */
  #watchConnecting({ connecting }: Leavers): void {
    const pool = this.#pool;
    if (this.#answered || limitsConnecting(pool)) return;
    const { grace, cleanupTimeout } = configured.get(pool) ?? DEFAULTS;
    connecting.add(this);
    const suspects = new Set(stillOpening(pool));
    const check = (): void => {
      const opening = stillOpening(pool);
      this.#timer?.refresh();
      if (opening.length > connecting.size) return;
      for (const connection of opening) {
        if (!suspects.delete(connection)) continue;
        const error = new Error('the connection was closed: it did not open in time');
        report('discard', error);
        connection.stream.destroy(error);
      }
    };
    this.#timer = setTimeout(check, Math.max(grace + cleanupTimeout, 100)).unref();
  }
}
