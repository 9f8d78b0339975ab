import type { ClientBase, Pool } from 'pg';
import type { Connection } from '../connection/connection.ts';
import { SessionState } from '../connection/session-state.ts';
import { Task, type Turn, type WaitingPlace } from '../connection/task.ts';
import { isFree } from '../driver/client.ts';
import { isNew } from '../driver/pool.ts';
import type { Lease } from '../lease/lease.ts';
import { setUpLimit } from './abandoned-connect.ts';

const ignore = (): void => {};

/** A tick later, or the next waiter would be answered from within this call, and so on for ever. */
export function releaseUnused(client: ClientBase, release: () => void): void {
  client.on('error', ignore);
  process.nextTick(() => {
    client.off('error', ignore);
    release();
  });
}

export interface Lender {
  /** With an `error`, the client is destroyed. */
  giveBack(lease: Lease, error?: Error): void;
  /** Finds the lease another client. */
  retry(lease: Lease): void;
}

/**
 * A client on its way from a pool to a lease and back. Plain pg may have released it with queries
 * still to run, so the lease gets it only after those.
 *
 * Invariant: the lease starts outside any transaction. The client goes back exactly once.
 */
export class Loan extends Task implements WaitingPlace, Turn {
  readonly #pool: Pool;
  readonly #connection: Connection;
  readonly #lease: Lease;
  readonly #lender: Lender;
  #turn: Turn | undefined;

  constructor(pool: Pool, connection: Connection, lease: Lease, lender: Lender) {
    super(lease.ctx, lease.caller);
    this.#pool = pool;
    this.#connection = connection;
    this.#lease = lease;
    this.#lender = lender;
    connection.pool = pool;
    lease.waitsIn = this;
  }

  get pending(): boolean {
    return this.#lease.pending;
  }

  /** The lease watches the context for both. */
  override watch(): void {}

  start(connection: Connection, turn: Turn): void {
    if (connection.inTransaction) {
      // Joining it would tie the lease's fate to a stranger's work.
      this.caller.runInAsyncScope(() => connection.discard('it was pooled inside a transaction'));
      turn.onTurnOver();
      return this.refuse(connection.lost);
    }
    connection.status ??= 'I';
    connection.sessionState = new SessionState();
    this.#turn = turn;
    this.#lease.waitsIn = undefined;
    this.#lease.start(connection, this);
  }

  onTurnOver(): void {
    this.#connection.sessionState = undefined;
    this.#turn?.onTurnOver();
    this.#lender.giveBack(this.#lease, this.#connection.lost);
  }

  withdraw(): void {
    this.stop(this.#lease.failure as Error);
  }

  refuse(reason: unknown): void {
    const { client, lost } = this.#connection;
    const lease = this.#lease;
    const fresh = isNew(client);
    lease.waitsIn = undefined;
    if (lost) this.#lender.giveBack(lease, lost);
    else if (fresh && !isFree(client)) this.#giveBackWhenSetUp();
    else releaseUnused(client, () => this.#lender.giveBack(lease));
    // If a new connection is of no use, the next would be no better.
    if (lost && !fresh && lease.pending && !lease.failure) this.#lender.retry(lease);
    else lease.refuse(lease.ctx.err ?? reason);
  }

  protected interrupt(reason: Error): void {
    if (this.#lease.connection) this.#lease.stop(reason);
  }

  /** A `connect` listener's query to a silent server would hold up each borrower in turn. */
  #giveBackWhenSetUp(): void {
    const connection = this.#connection;
    const { client } = connection;
    const finish = (): void => {
      clearTimeout(timer);
      client.off('drain', finish).off('end', finish).off('error', ignore);
      releaseUnused(client, () => this.#lender.giveBack(this.#lease));
    };
    const discard = (): void => connection.discard('it did not open in time');
    const timer = setTimeout(discard, setUpLimit(this.#pool)).unref();
    client.on('drain', finish).on('end', finish).on('error', ignore);
  }
}
