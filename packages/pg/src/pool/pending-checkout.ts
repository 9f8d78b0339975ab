import type { ClientBase, Pool, PoolClient } from 'pg';
import { ClientQueue } from '../connection/client-queue.ts';
import type { WaitingPlace } from '../connection/task.ts';
import { plain } from '../driver/plain.ts';
import { newestClient, waitersOf } from '../driver/pool.ts';
import type { Lease } from '../lease/lease.ts';
import { watchAbandoned } from './abandoned-connect.ts';
import { type Lender, Loan, releaseUnused } from './checkout.ts';
import { type Place, PoolQueue } from './queue.ts';

type Release = (error?: Error) => void;

const ignore = (): void => {};

/** Starts `lease` on a client from `pool`, unless it fails first. */
export function checkOut(pool: Pool, lease: Lease): void {
  new Ticket(pool, lease).request();
}

/**
 * One call of `pool.connect`, which has no way to be taken back.
 *
 * Invariant: when its lease leaves, a ticket is taken out of the pool's queue, or its client is
 * released unused, or the connection being opened for it is closed. It never keeps a slot.
 */
class Ticket implements WaitingPlace, Lender {
  readonly #pool: Pool;
  readonly #queue: PoolQueue;
  #lease: Lease | undefined;
  /** Its entry in the pool's queue, or else the client that the pool began to open for it. */
  #place: Place | undefined;
  #opening: ClientBase | undefined;
  #openingSince = 0;
  /** Set once the pool has answered. */
  #release: Release | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(pool: Pool, lease: Lease) {
    this.#pool = pool;
    this.#queue = PoolQueue.of(pool);
    this.#lease = lease;
    lease.waitsIn = this;
  }

  request(): void {
    const pool = this.#pool;
    const lease = this.#lease as Lease;
    const { totalCount, waitingCount } = pool;
    try {
      plain(pool).connect((error, client, release) => this.#onAnswer(error, client, release));
    } catch (error) {
      this.#onAnswer(error as Error);
    }
    const waiter = waitersOf(pool)[waitingCount];
    if (waiter) this.#place = this.#queue.join(waiter, lease);
    else if (pool.totalCount > totalCount) {
      this.#opening = newestClient(pool);
      this.#queue.bypass(lease);
      this.#openingSince = performance.now();
    }
  }

  withdraw(): void {
    this.#lease = undefined;
    const ifTaken = (): void => {
      if (!this.#release) this.#stopWatching = watchAbandoned(this.#pool, this.#opening);
    };
    if (this.#place) this.#queue.withdraw(this.#place, ifTaken);
    else ifTaken();
  }

  giveBack(lease: Lease, error?: Error): void {
    if (this.#place) this.#queue.onTurnOver(this.#place, lease.wasCut);
    if (error) this.#queue.replace(() => this.#release?.(error));
    else this.#release?.();
  }

  retry(lease: Lease): void {
    lease.caller.runInAsyncScope(() => checkOut(this.#pool, lease));
  }

  #onAnswer(error: Error | undefined, client?: PoolClient, release: Release = ignore): void {
    this.#release = release;
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    if (this.#place) this.#queue.onAnswered(this.#place);
    const lease = this.#lease;
    this.#lease = undefined;
    if (lease) lease.waitsIn = undefined;
    let queue: ClientQueue | undefined;
    let refusal: unknown = error;
    try {
      if (lease && client && !refusal) queue = ClientQueue.of(client);
    } catch (unsupported) {
      refusal = unsupported;
    }
    if (this.#opening) queue?.connection.onAnswer(this.#openingSince);
    // The client's queue refuses a loan whose context has ended.
    if (lease && queue) return queue.submit(new Loan(this.#pool, queue.connection, lease, this));
    const err = lease?.ctx.err;
    if (err && this.#place) this.#queue.onTurnOver(this.#place, true);
    lease?.refuse(err ?? refusal);
    if (client) releaseUnused(client, release);
  }
}
