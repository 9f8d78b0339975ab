// A caller can stop at any moment: its context ends, it throws, or it forgets a query. If its
// connection went straight to the next caller, that one could find a statement still running, an
// open transaction or a held lock. A lease stands between the two, and cleans up first.
import type { Context } from '@ctx/core';
import type { AsyncContext } from '@ctx/internals';
import type { ClientBase } from 'pg';
import { type CleanupPlan, planCleanup, REUSE } from '../connection/cleanup-plan.ts';
import type { Connection } from '../connection/connection.ts';
import type { SessionHistory } from '../connection/session-history.ts';
import { type Owner, Task, type Turn } from '../connection/task.ts';
import { type IdleListener, TaskQueue } from '../connection/task-queue.ts';
import { Cleanup } from '../statement/control.ts';

const UNLOCK_ALL = 'SELECT pg_advisory_unlock_all()';

/**
 * The exclusive use of a connection by one caller, its holder. A lease waits for its turn like any
 * task, and then runs the tasks submitted to it. Leases nest: a borrowed client, a transaction on
 * that client, a savepoint in that transaction.
 *
 *   held ──release──▶ draining ──last task is over──▶ cleaning ──clean-up is over──▶ released
 *
 * Failing is not one of these states. `fail` stops the lease's tasks and rejects new ones, but the
 * holder must still release it, and usually does so from `onFail`.
 *
 * Invariant: a lease that is not open accepts no task. It hands the connection back only when its
 * last task is over, and what it began has been committed or undone.
 */
export class Lease extends Task implements Owner, IdleListener {
  /** Set when the lease's turn has come. */
  connection: Connection | undefined;
  /**
   * The lease or `ClientQueue` that this one was submitted to. A lease from a pool has none, and only
   * a lease without a parent cleans up the session.
   */
  parent: object | undefined;
  /** Why the lease takes no more work, if that was not its holder's choice. */
  failure: Error | undefined;
  /** The context whose end means that the holder has given up. See `wasCancelled`. */
  holderContext: Context = this.ctx;
  #state: 'held' | 'draining' | 'cleaning' | 'released' = 'held';
  readonly #tasks: TaskQueue = new TaskQueue(this);
  #failsWithContext = true;
  #wasCancelled = false;
  /** If so, any transaction that is open at the end is this lease's own to roll back. */
  #startedOutsideTransaction = true;
  #turn: Turn | undefined;
  #started: { resolve(lease: unknown): void; reject(reason: unknown): void } | undefined;
  #onFail: ((reason: Error) => void) | undefined;
  #plan: CleanupPlan = REUSE;
  #cleanup: Cleanup | undefined;
  #released: Promise<void> | undefined;
  #onReleased: (() => void)[] | undefined;

  /** The lease fails when `ctx` ends, unless `detachFromContext` is called. */
  constructor(ctx: Context, caller?: AsyncContext) {
    super(ctx, caller);
    this.watch();
  }

  /** Whether the lease accepts tasks. */
  get isOpen(): boolean {
    return this.#state === 'held' && !this.failure;
  }

  /** Whether the holder has yet to release the lease. */
  get isHeld(): boolean {
    return this.#state === 'held';
  }

  /** The pg client, until it has been handed back. */
  get client(): ClientBase | undefined {
    return this.#state === 'released' ? undefined : this.connection?.client;
  }

  get isPending(): boolean {
    return this.isHeld || this.busy;
  }

  /** Whether a caller still waits for one of the lease's tasks. Nobody waits for the clean-up. */
  get busy(): boolean {
    return !this.#cleanup && this.#tasks.hasPending;
  }

  get isWaitingForPool(): boolean {
    return !this.connection && (this.owner?.isWaitingForPool ?? !this.parent);
  }

  get rollsBackOnFailure(): boolean {
    return this.#failsWithContext && this.#startedOutsideTransaction;
  }

  get isRollbackOnly(): boolean {
    return false;
  }

  get inTransaction(): boolean {
    return this.connection?.inTransaction === true;
  }

  /** Whether the holder gave up before its work was over. A pool's queue detects overload by this. */
  get wasCancelled(): boolean {
    return this.#wasCancelled;
  }

  get hasWaitingTasks(): boolean {
    return this.#tasks.hasWaiting;
  }

  /** Resolves when the lease has its connection. Call this before the lease is queued. */
  whenStarted(): Promise<this> {
    return new Promise((resolve, reject) => (this.#started = { resolve, reject }));
  }

  /** Calls `fn` if the lease fails while it is held. This replaces any earlier listener. */
  onFail(fn: (reason: Error) => void): void {
    if (this.failure) fn(this.failure);
    else this.#onFail = fn;
  }

  /** Hands the connection back as soon as the lease fails, for a holder that may never do so. */
  releaseOnFailure(): void {
    this.onFail(() => this.releaseWhenDone());
  }

  onReleased(fn: () => void): void {
    if (this.#state === 'released') fn();
    else (this.#onReleased ??= []).push(fn);
  }

  /** Lets the lease outlive its context. */
  detachFromContext(): void {
    this.unwatch();
    this.#failsWithContext = false;
  }

  /** Records that the holder was kept from finishing, unless the connection is already another's. */
  markInterrupted(): void {
    if (this.#state !== 'released') this.connection?.history?.onInterrupted();
  }

  submit(task: Task): void {
    const sharesContext = this.#failsWithContext && task.ctx === this.ctx;
    // Our context may have ended before its listeners have run. The queue checks a task's own
    // context as the task starts, so we need to check ours only if it is a different one.
    if (this.#failsWithContext && !sharesContext && this.isOpen && this.ctx.err) {
      this.fail(this.ctx.err);
    }
    task.owner = this;
    if (!this.isOpen) return task.reject(this.failure ?? new Error(this.endedMessage));
    // A failing lease stops its tasks, so those that share its context need no listener of their own.
    if (!sharesContext) task.watch();
    this.#tasks.add(task);
  }

  /** Rejects the waiting tasks and any later ones, and stops the running one. */
  fail(reason: Error): void {
    if (this.failure || !(this.isHeld || this.#state === 'draining')) return;
    this.failure = reason;
    const onFail = this.isHeld ? this.#onFail : undefined;
    // If only a running statement is left, it records its own outcome: it may yet succeed.
    if (this.isHeld || this.hasWaitingTasks) this.recordFailure();
    this.#started?.reject(reason);
    // A lease that never got its connection has nothing for its holder to release.
    if (!this.connection) this.#state = 'draining';
    this.#tasks.stopAll(reason);
    onFail?.(reason);
  }

  rejectWaitingTasks(reason: Error): void {
    this.#tasks.rejectWaiting(reason);
  }

  /** Rejects later tasks, and hands the connection back when the present ones are over. */
  releaseWhenDone(): void {
    if (!this.isHeld) return;
    // The context may have ended in this tick, before its listeners have run.
    if (this.connection && this.#failsWithContext && this.ctx.err) this.recordFailure();
    this.#state = 'draining';
    if (this.#tasks.isIdle) this.onIdle();
  }

  /** Stops what is unfinished, and hands the connection back. The promise waits at most `grace`. */
  release(): Promise<void> | undefined {
    if (this.isHeld && this.busy) {
      this.fail(new Error('the client was released before this query had finished'));
    }
    this.releaseWhenDone();
    if (this.#state === 'released') return undefined;
    return (this.#released ??= this.connection?.withinGrace(
      new Promise<void>((resolve) => this.onReleased(resolve)),
    ));
  }

  start(connection: Connection, turn: Turn): void {
    this.connection = connection;
    this.#startedOutsideTransaction = !connection.inTransaction;
    this.#turn = turn;
    this.#started?.resolve(this);
    this.#tasks.runOn(connection);
  }

  reject(reason: unknown): void {
    this.fail(reason as Error);
  }

  onTransactionEnded(): void {}

  /** The clean-up is a task too, so this is called after the holder's tasks and again after that. */
  onIdle(): void {
    if (this.#state === 'draining') {
      this.#state = 'cleaning';
      this.#wasCancelled = this.holderContext.err !== undefined;
      this.unwatch();
      const cleanup = (this.#cleanup = this.#prepareCleanup());
      if (cleanup) return this.#tasks.add(cleanup);
    }
    if (this.#state === 'cleaning') this.#handBack();
  }

  /** The message for a task that is submitted after the holder has finished. */
  protected get endedMessage(): string {
    return 'the client has been released';
  }

  /** Records, for the clean-up, what a failure of this lease means. */
  protected recordFailure(): void {
    this.markInterrupted();
  }

  /** Returns SQL that undoes what the lease began, if a ROLLBACK would not. */
  protected undoSql(): string | undefined {
    return undefined;
  }

  protected interrupt(reason: Error): void {
    this.fail(reason);
    // `fail` leaves the clean-up running, but on a lost connection that must stop too.
    if (this.connection?.lost) this.#tasks.stopAll(reason);
  }

  /**
   * A new borrower comes only after the outermost lease, so a nested one leaves the session alone.
   */
  get #history(): SessionHistory | undefined {
    return this.parent ? undefined : this.connection?.history;
  }

  /** Makes the plan, and returns the statement that carries it out, if there is anything to send. */
  #prepareCleanup(): Cleanup | undefined {
    const { connection } = this;
    if (!connection || connection.lost) return undefined;
    const history = this.#history;
    if (history) this.#plan = planCleanup(history);
    const ownsTransaction = this.#startedOutsideTransaction && connection.inTransaction;
    const rollback = ownsTransaction ? 'ROLLBACK' : undefined;
    const undo = this.undoSql();
    const unlock = this.#plan.unlock ? UNLOCK_ALL : undefined;
    if (!rollback && !undo && !unlock) return undefined;
    const text = [rollback, undo, unlock].filter(Boolean).join('; ');
    return this.caller.runInAsyncScope(() => new Cleanup(connection, text));
  }

  #handBack(): void {
    this.#state = 'released';
    if (this.connection) this.#closeIfUnsafe(this.connection);
    if (this.#onReleased) for (const fn of this.#onReleased) fn();
    const { waitsIn } = this;
    this.waitsIn = undefined;
    if (this.#turn) this.#turn.onTurnOver();
    else waitsIn?.withdraw(this);
  }

  #closeIfUnsafe(connection: Connection): void {
    const history = this.#history;
    const failedCleanup = this.#cleanup?.verdict === 'succeeded' ? undefined : this.#cleanup;
    // The error of a failed clean-up is a fact that the first plan did not have.
    const { closeFor } = failedCleanup && history ? planCleanup(history) : this.#plan;
    const error =
      closeFor === 'error' ? (history?.releaseError ?? history?.suspectError) : undefined;
    if (error) {
      connection.close(error);
    } else if (failedCleanup) {
      connection.discard(`${failedCleanup.sql.text} failed`, failedCleanup.trip?.error);
    } else if (closeFor === 'session state') {
      connection.close(new Error('the connection was closed: it may hold session state'));
    }
  }
}
