import { type Context, OutcomeUnknownError } from '@ctx/core';
import type { Job, Queue } from '../connection/task.ts';
import type { Lease } from './seam.ts';
import type { Session } from '../connection/connection.ts';
import { abortedError, Cleanup, Control, type Statement } from '../statement/statement.ts';

/**
 * Runs jobs on one connection, one at a time and in order. A job can be a lane itself, which is
 * how a transaction, a savepoint or a borrowed client has the connection to itself.
 *
 * Invariant: a lane that is not open accepts no job, and it hands the connection back only when
 * its last job has left and what it began has been committed or undone.
 */
export class Lane implements Queue, Lease {
  readonly session: Session;
  readonly #parent: Lane | undefined;
  readonly #foundIdle: boolean;
  #state: 'open' | 'committing' | 'releasing' | 'undoing' | 'released' = 'open';
  #failure: Error | undefined;
  #first: Job | undefined;
  #last: Job | undefined;
  #active: Job | undefined;
  #child: Lane | undefined;
  /** The job whose context is watched on the lane's behalf: when that ends, the lane fails. */
  #tie: Job | undefined;
  #onFail: ((reason: Error) => void) | undefined;
  #guarded = false;
  #opening: Statement | undefined;
  #undo: string | undefined;
  #cleanup: Cleanup | undefined;
  #released: Promise<void> | undefined;
  #onReleased: (() => void) | undefined;

  constructor(session: Session, parent?: Lane, tie?: Job) {
    this.#tie = tie;
    this.session = session;
    this.#parent = parent;
    this.#foundIdle = !session.inTransaction;
    if (parent) parent.#child = this;
  }

  get inTransaction(): boolean {
    return this.session.inTransaction;
  }

  get open(): boolean {
    return this.#state === 'open' && !this.#failure;
  }

  get busy(): boolean {
    return this.#first !== undefined || this.#active?.pending === true;
  }

  get doomed(): boolean {
    return this.#guarded && (this.#failure !== undefined || (this.open && this.session.aborted));
  }

  /** Whether a failure is sure to be followed by a rollback. */
  get tied(): boolean {
    return this.#tie !== undefined;
  }

  /** Whether its owner has yet to release it. */
  get held(): boolean {
    return this.#state === 'open' || this.#state === 'committing';
  }

  onFail(fn: (reason: Error) => void): void {
    if (this.#failure) fn(this.#failure);
    else this.#onFail = fn;
  }

  /** Lets the lane outlive its context. */
  untie(): void {
    this.#tie?.unwatch();
    this.#tie = undefined;
  }

  guard(): void {
    this.#guarded = true;
  }

  submit(job: Job): void {
    if (this.#guarded && job.controlsTransaction && this.open) {
      const advice = 'return to commit, throw to roll back, or nest with transaction(ctx, tx, …)';
      job.refuse(new Error(`a Tx cannot run BEGIN, COMMIT or ROLLBACK: ${advice}`));
    } else {
      this.#admit(job);
    }
  }

  begin(ctx: Context, sql: string, undo?: string): Promise<unknown> {
    this.#opening = new Control(ctx, sql);
    this.#undo = undo;
    this.#admit(this.#opening);
    return this.#opening.promise;
  }

  async commit(ctx: Context, sql: string): Promise<void> {
    if (this.open && this.session.aborted) throw abortedError(this.session.abortedBy);
    const statement = new Control(ctx, sql);
    this.#admit(statement);
    if (this.#state === 'open') this.#state = 'committing';
    await statement.promise;
    this.#undo = undefined;
  }

  fail(reason: Error): void {
    if (this.#failure || !this.held) return;
    this.#failure = reason;
    if (this.#parent) this.session.interrupted = true;
    for (let job = this.#last; job; job = this.#last) {
      this.#unlink(job);
      job.refuse(reason, this);
    }
    this.#active?.stop(reason);
    this.#onFail?.(reason);
    if (!this.#parent) this.#advance();
  }

  /** `tidy` is more SQL to run before anyone else gets the connection. */
  release(tidy?: string): Promise<void> | undefined {
    if (!this.held) return this.#released;
    if (this.busy) this.fail(new Error('the client was released before this query had finished'));
    if (!this.held) return this.#released;
    this.#state = 'releasing';
    this.#tie?.unwatch();
    this.#undo ??= tidy;
    this.#advance();
    if ((this.#state as string) === 'released') return undefined;
    this.#released = this.session.withinGrace(
      new Promise<void>((resolve) => (this.#onReleased = resolve)),
    );
    return this.#released;
  }

  withdraw(job: Job): void {
    this.#unlink(job);
    this.#advance();
  }

  /** The active job is over. */
  leave(): void {
    this.#active = this.#child = undefined;
    this.#advance();
  }

  /** Whatever kept the innermost lane from going on may have passed. */
  resume(): void {
    if (this.#child) this.#child.resume();
    else this.#advance();
  }

  /** SQL can hold a COMMIT of its own, after which the rest would run outside the transaction. */
  checkStillInTransaction(): void {
    if (!this.#guarded || this.inTransaction || !this.open) return;
    if (this.#parent && this.#parent.#guarded) return this.#parent.checkStillInTransaction();
    this.fail(new OutcomeUnknownError('a statement ended the transaction by itself'));
  }

  #admit(job: Job): void {
    // The job's own context is looked at as it starts.
    const err = this.open && job.ctx !== this.#tie?.ctx && this.#tie?.ctx.err;
    if (err) this.fail(err);
    if (this.open) return this.#enqueue(job);
    const ended = this.#guarded ? 'the transaction has ended' : 'the client has been released';
    job.refuse(this.#failure ?? new Error(ended), this);
  }

  #enqueue(job: Job): void {
    if (!this.#parent) this.session.hold();
    // A failing lane stops its jobs, so those that share its context need no watch of their own.
    if (job.ctx !== this.#tie?.ctx) job.watch();
    job.queue = this;
    job.previous = this.#last;
    if (this.#last) this.#last.next = job;
    else this.#first = job;
    this.#last = job;
    this.#advance();
  }

  #unlink(job: Job): void {
    const { previous, next } = job;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    job.queue = job.previous = job.next = undefined;
  }

  #advance(): void {
    const { session } = this;
    while (!this.#active) {
      const job = this.#first;
      if (!job) return this.#onIdle();
      if (!session.lost && !session.isFreeOrWait()) return;
      this.#unlink(job);
      // The last look at the context before anything is written.
      const refusal = job.ctx.err ?? session.lost;
      if (refusal) job.refuse(refusal, this);
      else (this.#active = job).start(this);
    }
  }

  #onIdle(): void {
    const parent = this.#parent;
    if (!parent) return this.session.onIdle();
    if (this.#state === 'releasing') {
      this.#state = 'undoing';
      const sql = this.#undoSql(parent);
      if (sql) return this.#enqueue((this.#cleanup = new Cleanup(sql)));
    }
    if (this.#state !== 'undoing') return;
    this.#state = 'released';
    if (this.#cleanup) this.session.discardUnlessDone(this.#cleanup);
    this.#onReleased?.();
    parent.leave();
  }

  #undoSql(parent: Lane): string | undefined {
    if (this.session.lost) return undefined;
    const began = this.#opening?.succeeded ?? true;
    // A savepoint's work goes with its failed parent's, and with a transaction that has ended.
    const moot = parent.#guarded && (parent.#failure || !this.inTransaction);
    const undo = began && !moot ? this.#undo : undefined;
    if (!this.#foundIdle || !this.inTransaction) return undo;
    return undo ? `ROLLBACK; ${undo}` : 'ROLLBACK';
  }
}
