// An ORM with a pool of its own, such as Sequelize, gives a client to the next request as soon as a
// call has settled, and never tells us that it has. After a cancel, that request could find the query
// still running, or the last request's locks and settings. So the clean-up that a lease does on
// release is done here before the cancelled call settles.
import { background, type Context } from '@ctx/core';
import type { QueryResult } from 'pg';
import type { ClientQueue } from '../connection/client-queue.ts';
import { SessionHistory } from '../connection/session-history.ts';
import type { Queue } from '../dispatch.ts';
import { Lease } from '../lease/lease.ts';
import { MIN_GRACE_MS } from '../settings.ts';
import type { Sql } from '../sql/sql.ts';
import type { QueryCall } from './call-forms.ts';
import type { Router } from './client.ts';
import { CurrentRouter, type SharedClient } from './current-router.ts';

/**
 * Routes the calls of `bindDriver`'s `Client`.
 *
 * Invariant: when a cancelled call settles, the connection is either safe for another request, or
 * closed with the `error` event that makes a pool drop it. So a call whose query cannot be stopped
 * settles late: nothing else keeps the ORM's pool from starting another query beside it.
 */
export class OrmClient implements Router {
  readonly #queue: ClientQueue;
  readonly #router: CurrentRouter;
  #lastCallContext: Context | undefined;
  /** Set while the connection is being cleaned up. */
  #recovery: Promise<void> | undefined;

  constructor(current: () => Context | undefined, queue: ClientQueue) {
    const client: SharedClient = {
      queue,
      onCall: (ctx, sql) => this.#onCall(ctx, sql),
      onTransactionFailed: () => this.#onTransactionFailed(),
    };
    this.#queue = queue;
    this.#router = new CurrentRouter(current, client);
  }

  get queue(): Queue {
    return this.#router.queue;
  }

  run(call: QueryCall): Promise<QueryResult> {
    return this.#router.run(call).then(
      (result) => this.#recoverIfInterrupted()?.then(() => result) ?? result,
      async (error: unknown) => {
        await this.#recoverIfInterrupted();
        throw error;
      },
    );
  }

  /**
   * The ORM does not say when it lends the client, so we take consecutive calls under one context as
   * one borrower's. Contexts that ended with the same error count as one. Calls with no context could
   * be anybody's, so each is a borrower of its own.
   */
  #onCall(ctx: Context, sql: Sql): void {
    const { connection } = this.#queue;
    const { err } = ctx;
    const last = this.#lastCallContext;
    const isSameBorrower = ctx === last ? ctx !== background : err && err === last?.err;
    this.#lastCallContext = ctx;
    if (!isSameBorrower && !this.#recovery) connection.history = undefined;
    const history = (connection.history ??= new SessionHistory());
    if (err) history.onRejected(sql);
  }

  #onTransactionFailed(): void {
    const { connection } = this.#queue;
    const transaction = this.queue;
    connection.history?.onInterrupted();
    // The ORM keeps its pool slot until the transaction's callback returns, which may be never. If it
    // has not closed the transaction after `grace`, we make its pool drop the client.
    const freeSlot = (): void => {
      if (transaction instanceof Lease && this.queue === transaction) {
        this.#evict(new Error('the connection was closed: its transaction was cut and left open'));
      }
    };
    const { grace = MIN_GRACE_MS } = connection.settings;
    void this.#recoverIfInterrupted()?.then(() => setTimeout(freeSlot, grace).unref());
  }

  #recoverIfInterrupted(): Promise<void> | undefined {
    const { running, history } = this.#queue.connection;
    if (running?.isUnattended || history?.wasInterrupted) this.#recovery ??= this.#recover();
    return this.#recovery;
  }

  async #recover(): Promise<void> {
    const { connection } = this.#queue;
    // An empty lease gets its turn after the cancel and the rollback. It has no parent, so releasing
    // it cleans up the session just as for a pool's connection.
    const lease = new Lease(background);
    const cleaned = new Promise<boolean>((resolve) => lease.onReleased(() => resolve(true)));
    const release = (): void => lease.releaseWhenDone();
    lease.whenStarted().then(release, release);
    this.#queue.submit(lease);
    await connection.whenStatementDone();
    if (!(await connection.withinGrace(cleaned))) {
      connection.discard('the server did not finish in time');
    }
    connection.history = undefined;
    this.#recovery = undefined;
    if (connection.lost) this.#evict(connection.lost);
  }

  /** Closes the connection, and emits the `error` event that makes the ORM's pool drop the client. */
  #evict(error: Error): void {
    const { connection } = this.#queue;
    connection.close(error);
    if (connection.client.listenerCount('error') > 0) connection.client.emit('error', error);
  }
}
