import { type Context, OutcomeUnknownError } from '@ctx/core';
import type { Task } from '../connection/task.ts';
import { Control } from '../statement/control.ts';
import { abortedError, withCodeOf } from '../statement/errors.ts';
import { Statement } from '../statement/statement.ts';
import { holdDuring } from './reentrancy.ts';
import { Lease } from './lease.ts';
import type { Lease as InternalLease } from './internal-lease.ts';

const ADVICE = 'return to commit, throw to roll back, or nest with transaction(ctx, tx, …)';

function controlsTransaction(task: Task): boolean {
  const kind = task instanceof Statement && task.fromUser ? task.sql.kinds[0] : undefined;
  return kind === 'begin' || kind === 'commit' || kind === 'rollback';
}

/**
 * A lease that begins something and then commits or undoes it: a transaction, a savepoint, a LISTEN.
 *
 * Invariant: once guarded, it fails with `OutcomeUnknownError` if a user's SQL has, or may have,
 * ended the transaction. Any other failure means that its work is rolled back.
 */
export class Transaction extends Lease implements InternalLease {
  #guarded = false;
  #committing = false;
  #opening: Control | undefined;
  #undo: string | undefined;

  get guarded(): boolean {
    return this.#guarded;
  }

  override get open(): boolean {
    return super.open && !this.#committing;
  }

  override get doomed(): boolean {
    const aborted = this.open && this.connection?.aborted === true;
    return this.#guarded && (this.failure !== undefined || aborted);
  }

  override get rollsBack(): boolean {
    return this.#outer !== undefined || super.rollsBack;
  }

  guard(): void {
    this.#guarded = true;
  }

  enter<T>(fn: () => T | PromiseLike<T>): T | PromiseLike<T> {
    // Only a client can be named from within. A pool has other connections, and a Tx knows its own.
    let outer = this.parent;
    while (outer instanceof Transaction) outer = outer.parent;
    return outer ? holdDuring(this, fn) : fn();
  }

  begin(ctx: Context, sql: string, undo?: string): Promise<unknown> {
    this.#opening = new Control(ctx, sql);
    this.#undo = undo;
    this.submit(this.#opening);
    return this.#opening.promise;
  }

  async commit(ctx: Context, sql: string): Promise<void> {
    if (this.open && this.connection?.aborted) throw abortedError(this.connection.abortedBy);
    const statement = new Control(ctx, sql);
    this.submit(statement);
    this.#committing = true;
    await statement.promise;
    this.#undo = undefined;
  }

  override submit(task: Task): void {
    if (this.#guarded && this.open && controlsTransaction(task)) {
      task.refuse(new Error(`a Tx cannot run BEGIN, COMMIT or ROLLBACK: ${ADVICE}`));
    } else {
      super.submit(task);
    }
  }

  override fail(reason: Error): void {
    const inDoubt = this.#guarded && this.connection?.running?.mayEndTransaction === true;
    if (!inDoubt || reason instanceof OutcomeUnknownError) return super.fail(reason);
    const message = 'a statement may have ended the transaction by itself';
    super.fail(withCodeOf(reason, new OutcomeUnknownError(message, { cause: reason })));
  }

  /** The rest of its work would run outside the transaction, or in another one. */
  override onTransactionEnded(): void {
    if (!this.#guarded) return;
    this.cutShort();
    if (this.#outer) this.#outer.onTransactionEnded();
    else this.fail(new OutcomeUnknownError('a statement ended the transaction by itself'));
  }

  protected override get endedMessage(): string {
    return this.#guarded ? 'the transaction has ended' : super.endedMessage;
  }

  /** Its work is rolled back, and whoever is around it can carry on. */
  protected override noteFailure(): void {
    const state = this.connection?.sessionState;
    if (state) state.hadFailure = true;
  }

  protected override undoSql(): string | undefined {
    const outer = this.#outer;
    // A savepoint's work goes with its failed parent's, and with a transaction that has ended.
    const moot = outer && (outer.failure || !this.inTransaction);
    return this.#opening?.verdict === 'succeeded' && !moot ? this.#undo : undefined;
  }

  /** The transaction or savepoint around a savepoint. */
  get #outer(): Transaction | undefined {
    return this.parent instanceof Transaction && this.parent.#guarded ? this.parent : undefined;
  }
}
