import { type Context, OutcomeUnknownError } from '@ctx/core';
import type { Task } from '../connection/task.ts';
import { Control } from '../statement/control.ts';
import { abortedError, withCodeOf } from '../statement/errors.ts';
import { Statement } from '../statement/statement.ts';
import type { Lease as InternalLease } from './internal-lease.ts';
import { Lease } from './lease.ts';
import { runAsHolder } from './reentrancy.ts';

const ADVICE = 'return to commit, throw to roll back, or nest with transaction(ctx, tx, …)';

function isUsersTransactionControl(task: Task): boolean {
  const kind = task instanceof Statement && task.isFromUser ? task.sql.kinds[0] : undefined;
  return kind === 'begin' || kind === 'commit' || kind === 'rollback';
}

/**
 * A lease that begins something, and then commits or undoes it: a transaction, a savepoint or a
 * LISTEN. `InternalLease` documents the methods that @ctx/tx calls.
 *
 * A user's own COMMIT or ROLLBACK would end the transaction behind our back, and we could then
 * report a rollback for work that was committed. So `guard` is called before user code gets the
 * lease. From then on such a statement is rejected, and one that hides in a list fails the lease.
 *
 * Invariant: once guarded, the lease fails with `OutcomeUnknownError` if a user's SQL has, or may
 * have, ended the transaction. Any other failure means that its work is rolled back.
 */
export class Transaction extends Lease implements InternalLease {
  #isGuarded = false;
  #isCommitting = false;
  #beginStatement: Control | undefined;
  #undoSql: string | undefined;

  override get isOpen(): boolean {
    return super.isOpen && !this.#isCommitting;
  }

  override get isRollbackOnly(): boolean {
    const isAborted = this.isOpen && this.connection?.isAborted === true;
    return this.#isGuarded && (this.failure !== undefined || isAborted);
  }

  override get rollsBackOnFailure(): boolean {
    return this.#outer !== undefined || super.rollsBackOnFailure;
  }

  /** The name under which released versions of @ctx/tx read `isRollbackOnly`. */
  get doomed(): boolean {
    return this.isRollbackOnly;
  }

  guard(): void {
    this.#isGuarded = true;
  }

  enter<T>(fn: () => T | PromiseLike<T>): T | PromiseLike<T> {
    // Tracking the caller has a cost, and only a transaction on a client needs it. A query on a pool
    // takes another connection, and @ctx/tx itself routes a query on an outer Tx.
    let root = this.parent;
    while (root instanceof Transaction) root = root.parent;
    const isOnClient = root !== undefined;
    return isOnClient ? runAsHolder(this, fn) : fn();
  }

  begin(ctx: Context, sql: string, undo?: string): Promise<unknown> {
    this.#beginStatement = new Control(ctx, sql);
    this.#undoSql = undo;
    this.submit(this.#beginStatement);
    return this.#beginStatement.promise;
  }

  async commit(ctx: Context, sql: string): Promise<void> {
    if (this.isOpen && this.connection?.isAborted) throw abortedError(this.connection.abortedBy);
    const statement = new Control(ctx, sql);
    this.submit(statement);
    this.#isCommitting = true;
    await statement.promise;
    this.#undoSql = undefined;
  }

  override submit(task: Task): void {
    if (this.#isGuarded && this.isOpen && isUsersTransactionControl(task)) {
      task.reject(new Error(`a Tx cannot run BEGIN, COMMIT or ROLLBACK: ${ADVICE}`));
    } else {
      super.submit(task);
    }
  }

  override fail(reason: Error): void {
    const mayHaveEnded = this.#isGuarded && this.connection?.running?.mayEndTransaction === true;
    if (!mayHaveEnded || reason instanceof OutcomeUnknownError) return super.fail(reason);
    const message = 'a statement may have ended the transaction by itself';
    super.fail(withCodeOf(reason, new OutcomeUnknownError(message, { cause: reason })));
  }

  /** Fails the outermost transaction, whose remaining work would otherwise run outside it. */
  override onTransactionEnded(): void {
    if (!this.#isGuarded) return;
    this.markInterrupted();
    if (this.#outer) this.#outer.onTransactionEnded();
    else this.fail(new OutcomeUnknownError('a statement ended the transaction by itself'));
  }

  protected override get endedMessage(): string {
    return this.#isGuarded ? 'the transaction has ended' : super.endedMessage;
  }

  /**
   * This does not interrupt the borrower: the work is rolled back, and the code around it goes on.
   */
  protected override recordFailure(): void {
    this.connection?.history?.onFailure();
  }

  protected override undoSql(): string | undefined {
    const outer = this.#outer;
    // A savepoint needs no undoing if its parent is about to roll back, or has already ended.
    const isUndoneAnyway = outer && (outer.failure || !this.inTransaction);
    const hasBegun = this.#beginStatement?.verdict === 'succeeded';
    return hasBegun && !isUndoneAnyway ? this.#undoSql : undefined;
  }

  /** The transaction or savepoint around this one, if this is a savepoint. */
  get #outer(): Transaction | undefined {
    return this.parent instanceof Transaction && this.parent.#isGuarded ? this.parent : undefined;
  }
}
