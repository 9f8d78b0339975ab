import type { Context } from '@ctx/core';
import { type ContextSource, resolveContext } from '@ctx/internals';
import type { QueryResult } from 'pg';
import { enqueueLease, type Queue } from '../dispatch.ts';
import { Lease } from '../lease/lease.ts';
import type { Sql } from '../sql/sql.ts';
import type { QueryCall } from './call-forms.ts';
import type { Router } from './client.ts';
import { sendOrRollBack } from './rollback.ts';

/** A client that outlives the contexts which use it, as its `CurrentRouter` sees it. */
export interface SharedClient {
  readonly queue: Queue;
  /** `sql` is about to run under `ctx`, or to be rejected because `ctx` has ended. */
  onCall?(ctx: Context, sql: Sql): void;
  /** A call outside a transaction has failed, and its context has ended with `err`. */
  onCallCancelled?(err: Error): void;
  /** A transaction has lost its context or connection, and its ORM may never release the client. */
  onTransactionFailed?(): void;
}

/**
 * Routes the calls of a client that is bound to a function such as `current`.
 *
 * Each call runs under the context that is current when it is made, except inside a transaction,
 * which stays with the context that began it. The router sees the user's BEGIN and puts a lease
 * around the transaction, so that it is rolled back as soon as that context ends.
 *
 * Invariant: after such a rollback, every call is rejected until the user has closed the transaction
 * or begun another. Otherwise its remaining statements would run outside it, and commit one by one.
 */
export class CurrentRouter implements Router {
  readonly #source: ContextSource;
  readonly #client: SharedClient;
  #transaction: Lease | undefined;

  constructor(source: ContextSource, client: SharedClient) {
    this.#source = source;
    this.#client = client;
  }

  get queue(): Queue {
    return this.#transaction ?? this.#client.queue;
  }

  run(call: QueryCall): Promise<QueryResult> {
    const { sql } = call;
    if (sql.kinds[0] === 'begin' && !this.#transaction?.isOpen) this.#transaction = undefined;
    const existing = this.#transaction;
    if (existing) return this.#runInTransaction(existing, call, 'continues');
    const ctx = resolveContext(this.#source);
    this.#client.onCall?.(ctx, sql);
    if (!sql.kinds.includes('begin')) return this.#runOutsideTransaction(ctx, call);
    return this.#runInTransaction(this.#begin(ctx), call, 'begins');
  }

  /** Call this when the client is released. An open transaction is rolled back after its queries. */
  close(): void {
    if (this.#transaction) this.#end(this.#transaction);
  }

  #runOutsideTransaction(ctx: Context, call: QueryCall): Promise<QueryResult> {
    return sendOrRollBack(ctx, this.#client.queue, call).catch((error: unknown) => {
      if (ctx.err) this.#client.onCallCancelled?.(ctx.err);
      throw error;
    });
  }

  #runInTransaction(
    transaction: Lease,
    call: QueryCall,
    role: 'begins' | 'continues',
  ): Promise<QueryResult> {
    const result = sendOrRollBack(transaction.ctx, transaction, call);
    if (call.sql.closesTransaction) {
      this.#end(transaction);
      return result;
    }
    return result.then(
      (value) => {
        this.#endIfOverOnServer(transaction);
        return value;
      },
      (error: unknown) => {
        // An ORM sends no ROLLBACK after a BEGIN that failed, so we must not wait for one.
        if (role === 'begins' && !transaction.isOpen) this.#end(transaction);
        else this.#endIfOverOnServer(transaction);
        throw error;
      },
    );
  }

  #begin(ctx: Context): Lease {
    const transaction = (this.#transaction = new Lease(ctx));
    transaction.onFail(() => {
      transaction.releaseWhenDone();
      this.#client.onTransactionFailed?.();
    });
    enqueueLease(this.#client.queue, transaction);
    return transaction;
  }

  /** A string of several statements may have ended the transaction, or a BEGIN may have failed. */
  #endIfOverOnServer(transaction: Lease): void {
    const isOver = transaction.isOpen && !transaction.inTransaction && !transaction.busy;
    if (isOver) this.#end(transaction);
  }

  #end(transaction: Lease): void {
    if (this.#transaction === transaction) this.#transaction = undefined;
    transaction.releaseWhenDone();
  }
}
