// A client that a pool hands out is not always ready. Code that uses plain pg may have released it
// with queries still queued, or inside a transaction, and the pool's `connect` listener may still be
// setting it up. A lease that started on it at once could cancel, or commit, a stranger's work.
import { ignore } from '@ctx/internals';
import type { ClientBase, Pool } from 'pg';
import type { Connection } from '../connection/connection.ts';
import { SessionHistory } from '../connection/session-history.ts';
import { Task, type Turn, type WaitingPlace } from '../connection/task.ts';
import { isFree } from '../driver/client.ts';
import { isNew } from '../driver/pool.ts';
import type { Lease } from '../lease/lease.ts';
import { setupTimeoutOf } from './abandoned-connect.ts';

/**
 * Releases a client on the next tick. If we released it now, the pool would serve its next waiter
 * from within this call, and a long queue of cancelled waiters would overflow the stack.
 */
export function releaseUnused(client: ClientBase, release: () => void): void {
  client.on('error', ignore);
  process.nextTick(() => {
    client.off('error', ignore);
    release();
  });
}

/** Where a checkout's client came from. `PendingCheckout` implements this. */
export interface ClientSource {
  /** Returns the client to its pool. With an `error`, the pool destroys it. */
  returnClient(lease: Lease, error?: Error): void;
  /** Asks the pool for another client for the lease. */
  retry(lease: Lease): void;
}

/**
 * The time from when a pool hands out a client until the client goes back. A checkout is a task in
 * the client's queue, so it starts only when pg has nothing left to run. It then starts the lease,
 * and returns the client when the lease's turn is over.
 *
 * Invariant: the lease starts outside any transaction, and the client goes back exactly once.
 */
export class Checkout extends Task implements WaitingPlace, Turn {
  readonly #pool: Pool;
  readonly #connection: Connection;
  readonly #lease: Lease;
  readonly #source: ClientSource;
  #turn: Turn | undefined;

  constructor(pool: Pool, connection: Connection, lease: Lease, source: ClientSource) {
    super(lease.ctx, lease.caller);
    this.#pool = pool;
    this.#connection = connection;
    this.#lease = lease;
    this.#source = source;
    connection.pool = pool;
    lease.waitsIn = this;
  }

  get isPending(): boolean {
    return this.#lease.isPending;
  }

  /** The lease already watches the same context, and calls `withdraw` when it ends. */
  override watch(): void {}

  start(connection: Connection, turn: Turn): void {
    if (connection.inTransaction) {
      // If the lease joined this transaction, a stranger's work would commit or roll back with it.
      this.caller.runInAsyncScope(() => connection.discard('it was pooled inside a transaction'));
      turn.onTurnOver();
      return this.reject(connection.lost);
    }
    // An old pg does not keep the transaction status, so we assume that a pooled client is idle.
    connection.status ??= 'I';
    connection.history = new SessionHistory();
    this.#turn = turn;
    this.#lease.waitsIn = undefined;
    this.#lease.start(connection, this);
  }

  /** The lease has cleaned up, and is done with the connection. */
  onTurnOver(): void {
    this.#connection.history = undefined;
    this.#turn?.onTurnOver();
    this.#source.returnClient(this.#lease, this.#connection.lost);
  }

  /** The lease has failed before it could start. */
  withdraw(): void {
    this.stop(this.#lease.failure as Error);
  }

  /** The lease will not start on this client, because its context ended or the connection is lost. */
  reject(reason: unknown): void {
    const { client, lost } = this.#connection;
    const lease = this.#lease;
    const isNewClient = isNew(client);
    lease.waitsIn = undefined;
    if (lost) this.#source.returnClient(lease, lost);
    else if (isNewClient && !isFree(client)) this.#returnAfterSetup();
    else releaseUnused(client, () => this.#source.returnClient(lease));
    // Nothing was sent, so the lease can try another client. But if even a new connection is of no
    // use, the next one would be no better.
    if (lost && !isNewClient && lease.isPending && !lease.failure) this.#source.retry(lease);
    else lease.reject(lease.ctx.err ?? reason);
  }

  protected interrupt(reason: Error): void {
    if (this.#lease.connection) this.#lease.stop(reason);
  }

  /**
   * The pool's `connect` listener has sent a query that has not finished. If the server is silent,
   * that would hold up each later borrower in turn. So we keep the client out of the pool until the
   * query is over, and destroy it if that takes too long.
   */
  #returnAfterSetup(): void {
    const connection = this.#connection;
    const { client } = connection;
    const finish = (): void => {
      clearTimeout(timer);
      client.off('drain', finish).off('end', finish).off('error', ignore);
      releaseUnused(client, () => this.#source.returnClient(this.#lease));
    };
    const discard = (): void => connection.discard('it did not open in time');
    const timer = setTimeout(discard, setupTimeoutOf(this.#pool)).unref();
    client.on('drain', finish).on('end', finish).on('error', ignore);
  }
}
