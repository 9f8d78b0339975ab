import { background, type Context } from '@ctx/core';
import type { QueryResult } from 'pg';
import type { ClientQueue } from '../connection/client-queue.ts';
import { SessionState } from '../connection/session-state.ts';
import { Lease } from '../lease/lease.ts';
import type { Queue } from '../dispatch.ts';
import { LEAST_GRACE } from '../settings.ts';
import type { Sql } from '../sql/sql.ts';
import type { Command } from './call-forms.ts';
import type { Router } from './client.ts';
import { type Base, CurrentRouter } from './current-router.ts';

/**
 * A client in an ORM's own pool, which gives it to the next request as soon as a call has settled.
 *
 * Invariant: when a call that was cut settles, the connection is either fit for another request, or
 * closed with the `error` event that makes a pool drop it. So a call whose query cannot be stopped
 * settles late: nothing else keeps the pool from starting another beside it.
 */
export class OrmClient implements Router {
  readonly #queue: ClientQueue;
  readonly #router: CurrentRouter;
  #lastContext: Context | undefined;
  #recovery: Promise<void> | undefined;

  constructor(current: () => Context | undefined, queue: ClientQueue) {
    const base: Base = {
      queue,
      onCall: (ctx, sql) => this.#onCall(ctx, sql),
      onTransactionCut: () => this.#onTransactionCut(),
    };
    this.#queue = queue;
    this.#router = new CurrentRouter(current, base);
  }

  get queue(): Queue {
    return this.#router.queue;
  }

  run(command: Command): Promise<QueryResult> {
    return this.#router.run(command).then(
      (result) => this.#recoverIfCut()?.then(() => result) ?? result,
      async (error: unknown) => {
        await this.#recoverIfCut();
        throw error;
      },
    );
  }

  /** The ORM does not say when it lends the client, so a borrower is a run of calls by one context. */
  #onCall(ctx: Context, sql: Sql): void {
    const { connection } = this.#queue;
    const [{ err }, last] = [ctx, this.#lastContext];
    const isSameBorrower = ctx === last ? ctx !== background : err && err === last?.err;
    this.#lastContext = ctx;
    if (!isSameBorrower && !this.#recovery) connection.sessionState = undefined;
    const state = (connection.sessionState ??= new SessionState());
    if (err) state.onRefused(sql);
  }

  #onTransactionCut(): void {
    const { connection } = this.#queue;
    const transaction = this.queue;
    if (connection.sessionState) connection.sessionState.cutShort = true;
    // The ORM keeps the slot until its callback returns, which may be never.
    const freeSlot = (): void => {
      if (transaction instanceof Lease && this.queue === transaction) {
        this.#drop(new Error('the connection was closed: its transaction was cut and left open'));
      }
    };
    const { grace = LEAST_GRACE } = connection.settings;
    void this.#recoverIfCut()?.then(() => setTimeout(freeSlot, grace).unref());
  }

  #recoverIfCut(): Promise<void> | undefined {
    const { running, sessionState } = this.#queue.connection;
    if (running?.unattended || sessionState?.cutShort) this.#recovery ??= this.#recover();
    return this.#recovery;
  }

  async #recover(): Promise<void> {
    const { connection } = this.#queue;
    // An empty lease gets its turn after the cancel and the rollback, and clears the session's state.
    const lease = new Lease(background);
    const cleared = new Promise<boolean>((resolve) => lease.onReleased(() => resolve(true)));
    const release = (): void => lease.releaseWhenDone();
    lease.turn().then(release, release);
    this.#queue.submit(lease);
    await connection.statementOver();
    if (!(await connection.withinGrace(cleared))) {
      connection.discard('the server did not finish in time');
    }
    connection.sessionState = undefined;
    this.#recovery = undefined;
    if (connection.lost) this.#drop(connection.lost);
  }

  #drop(error: Error): void {
    const { connection } = this.#queue;
    connection.close(error);
    if (connection.client.listenerCount('error') > 0) connection.client.emit('error', error);
  }
}
