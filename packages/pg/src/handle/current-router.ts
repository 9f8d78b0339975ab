import type { Context } from '@ctx/core';
import { type ContextSource, resolveContext } from '@ctx/internals';
import type { QueryResult } from 'pg';
import { Lease } from '../lease/lease.ts';
import { enqueue, type Queue } from '../dispatch.ts';
import type { Sql } from '../sql/sql.ts';
import type { Command } from './call-forms.ts';
import type { Router } from './client.ts';
import { sendOrRollBack } from './rollback.ts';

/** The connection under a client that outlives the contexts which use it. */
export interface Base {
  readonly queue: Queue;
  /** `sql` is about to run under `ctx`, or be refused for it. */
  onCall?(ctx: Context, sql: Sql): void;
  /** A call outside a transaction has failed, and its context has ended with `err`. */
  onCallCut?(err: Error): void;
  /** The context of a transaction has ended, and its ORM may never release the client. */
  onTransactionCut?(): void;
}

/**
 * Asks for the context at each call, except inside a transaction, which stays with the context that
 * began it: the transaction is a lease, which rolls back as soon as that context ends.
 *
 * Invariant: a transaction that was rolled back for its context refuses every call until its user
 * has closed it or begun another, so that none of its statements runs outside it.
 */
export class CurrentRouter implements Router {
  readonly #source: ContextSource;
  readonly #base: Base;
  #transaction: Lease | undefined;

  constructor(source: ContextSource, base: Base) {
    this.#source = source;
    this.#base = base;
  }

  get queue(): Queue {
    return this.#transaction ?? this.#base.queue;
  }

  run(command: Command): Promise<QueryResult> {
    const { sql } = command;
    if (sql.kinds[0] === 'begin' && !this.#transaction?.open) this.#transaction = undefined;
    let transaction = this.#transaction;
    const opens = !transaction;
    if (!transaction) {
      const ctx = resolveContext(this.#source);
      this.#base.onCall?.(ctx, sql);
      if (!sql.kinds.includes('begin')) return this.#runAlone(ctx, command);
      transaction = this.#begin(ctx);
    }
    const result = sendOrRollBack(transaction.ctx, transaction, command);
    if (sql.closesTransaction) {
      this.#end(transaction);
      return result;
    }
    const lease = transaction;
    const check = (failed: boolean): void => {
      // An ORM sends no ROLLBACK after a BEGIN that failed. A list may have ended the transaction.
      if (lease.open ? !lease.inTransaction && !lease.busy : opens && failed) this.#end(lease);
    };
    return result.then(
      (value) => (check(false), value),
      (error: unknown) => {
        check(true);
        throw error;
      },
    );
  }

  /** The client is released: a transaction left open is rolled back after its queries. */
  close(): void {
    if (this.#transaction) this.#end(this.#transaction);
  }

  #runAlone(ctx: Context, command: Command): Promise<QueryResult> {
    return sendOrRollBack(ctx, this.#base.queue, command).catch((error: unknown) => {
      if (ctx.err) this.#base.onCallCut?.(ctx.err);
      throw error;
    });
  }

  #begin(ctx: Context): Lease {
    const transaction = (this.#transaction = new Lease(ctx));
    transaction.onFail(() => {
      transaction.releaseWhenDone();
      this.#base.onTransactionCut?.();
    });
    enqueue(this.#base.queue, transaction);
    return transaction;
  }

  #end(transaction: Lease): void {
    if (this.#transaction === transaction) this.#transaction = undefined;
    transaction.releaseWhenDone();
  }
}
