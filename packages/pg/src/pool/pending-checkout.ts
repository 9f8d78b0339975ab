// A call of `pool.connect` cannot be taken back. If its caller simply stopped waiting, the pool would
// still hand it a client later, which nobody would release, and the pool would be one slot smaller.
import { ignore } from '@ctx/internals';
import type { ClientBase, Pool, PoolClient } from 'pg';
import { ClientQueue } from '../connection/client-queue.ts';
import type { WaitingPlace } from '../connection/task.ts';
import { newestClient, waitersOf } from '../driver/pool.ts';
import { unbound } from '../driver/unbound.ts';
import type { Lease } from '../lease/lease.ts';
import { watchAbandonedConnect } from './abandoned-connect.ts';
import { Checkout, type ClientSource, releaseUnused } from './checkout.ts';
import { PoolQueue, type PoolCaller } from './queue.ts';

type Release = (error?: Error) => void;

/** Starts `lease` on a client from `pool`, unless the lease fails first. */
export function checkOut(pool: Pool, lease: Lease): void {
  new PendingCheckout(pool, lease).connect();
}

/**
 * A single call of `pool.connect`, made for a lease. When the client arrives, a `Checkout` takes
 * over, and returns the client through this object at the end.
 *
 * Invariant: a lease that is withdrawn never keeps a slot. What happens depends on how far it got:
 *
 *   in the pool's queue           its entry is removed (`PoolQueue.withdraw`)
 *   a connection is being opened  that is closed if it takes too long (`watchAbandonedConnect`)
 *   the client arrives anyway     it is released unused (`releaseUnused`)
 */
class PendingCheckout implements WaitingPlace, ClientSource {
  readonly #pool: Pool;
  readonly #poolQueue: PoolQueue;
  /** The lease, for as long as it waits here. */
  #lease: Lease | undefined;
  /** Set if the pool queued the call. It does so even when it has an idle client, for one tick. */
  #entry: PoolCaller | undefined;
  /** Set if the pool instead began at once to open a client for the call. */
  #newClient: ClientBase | undefined;
  #openingSince = 0;
  /** Set once the pool has called back. */
  #release: Release | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(pool: Pool, lease: Lease) {
    this.#pool = pool;
    this.#poolQueue = PoolQueue.of(pool);
    this.#lease = lease;
    lease.waitsIn = this;
  }

  connect(): void {
    const pool = this.#pool;
    const lease = this.#lease as Lease;
    // The pool does not say what it did with a call, so we compare its counts before and after.
    const { totalCount, waitingCount } = pool;
    try {
      unbound(pool).connect((error, client, release) =>
        this.#onConnectDone(error, client, release),
      );
    } catch (error) {
      this.#onConnectDone(error as Error);
    }
    const waiter = waitersOf(pool)[waitingCount];
    if (waiter) this.#entry = this.#poolQueue.add(waiter, lease);
    else if (pool.totalCount > totalCount) {
      this.#newClient = newestClient(pool);
      this.#poolQueue.onServedAtOnce(lease);
      this.#openingSince = performance.now();
    }
  }

  withdraw(): void {
    this.#lease = undefined;
    const onAlreadyOpening = (): void => {
      if (!this.#release) this.#stopWatching = watchAbandonedConnect(this.#pool, this.#newClient);
    };
    if (this.#entry) this.#poolQueue.withdraw(this.#entry, onAlreadyOpening);
    else onAlreadyOpening();
  }

  returnClient(lease: Lease, error?: Error): void {
    if (this.#entry && lease.wasCancelled) this.#poolQueue.onCancelled(this.#entry);
    else if (this.#entry) this.#poolQueue.onFinished(this.#entry);
    if (error) this.#poolQueue.replaceClient(() => this.#release?.(error));
    else this.#release?.();
  }

  retry(lease: Lease): void {
    lease.caller.runInAsyncScope(() => checkOut(this.#pool, lease));
  }

  #onConnectDone(poolError?: Error, client?: PoolClient, release: Release = ignore): void {
    this.#release = release;
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    if (this.#entry) this.#poolQueue.onConnectDone(this.#entry);
    const lease = this.#lease;
    this.#lease = undefined;
    if (lease) lease.waitsIn = undefined;

    let clientQueue: ClientQueue | undefined;
    let error: unknown = poolError;
    try {
      if (lease && client && !error) clientQueue = ClientQueue.of(client);
    } catch (unsupportedClient) {
      error = unsupportedClient;
    }
    if (lease && clientQueue) {
      const { connection } = clientQueue;
      if (this.#newClient) connection.recordResponseTime(this.#openingSince);
      // We need not check the context here, since the client's queue does before it starts a task.
      return clientQueue.submit(new Checkout(this.#pool, connection, lease, this));
    }

    // Either there is no client that we can use, or the lease has been withdrawn.
    const contextError = lease?.ctx.err;
    if (contextError && this.#entry) this.#poolQueue.onCancelled(this.#entry);
    lease?.reject(contextError ?? error);
    if (client) releaseUnused(client, release);
  }
}
