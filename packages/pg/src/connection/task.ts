import { type Context, onDone } from '@ctx/core';
import { captureAsyncContext } from '@ctx/internals';
import type { Connection } from './connection.ts';

/** The lease that a task was given to, as the task sees it. */
export interface Owner {
  /** Whether its failure is sure to be followed by a rollback. */
  readonly rollsBack: boolean;
  /** Whether it holds a transaction that can no longer commit, and that will say so. */
  readonly doomed: boolean;
  /** Whether it has yet to get a connection. */
  readonly waiting: boolean;
  fail(reason: Error): void;
  /** A task was cut before it started, and may have been the one to undo a setting. */
  cutShort(): void;
  /** A user's statement has committed or rolled back the transaction that it started in. */
  onTransactionEnded(): void;
}

export type AsyncContext = ReturnType<typeof captureAsyncContext>;

/**
 * Work that needs a connection to itself: a statement, or a lease. One subscription to its context
 * covers every phase.
 *
 * Invariant: while `withdraw` is set nothing of the task has been sent, so stopping it is exact.
 */
export abstract class Task {
  readonly ctx: Context;
  /** Its caller's async context, in which it starts and is stopped. */
  readonly caller: AsyncContext;
  owner: Owner | undefined;
  /** Takes it out of the queue that it waits in: a pool's, or a connection's. */
  withdraw: (() => void) | undefined;
  #unwatch: (() => boolean) | undefined;

  constructor(ctx: Context, caller: AsyncContext = captureAsyncContext()) {
    this.ctx = ctx;
    this.caller = caller;
  }

  /**
   * Sets `withdraw`. V8 puts a function that is assigned straight to a property in its old
   * generation, where it would keep each finished query alive until a full collection.
   */
  onWithdraw(withdraw: () => void): void {
    this.withdraw = withdraw;
  }

  /** Makes the end of its context stop the task. */
  watch(): void {
    this.#unwatch ??= onDone(this.ctx, (err) => this.stop(err));
  }

  unwatch(): void {
    this.#unwatch?.();
  }

  /** Ends the task as soon as can be, wherever it is. Does nothing once it has ended. */
  stop(reason: Error): void {
    const { withdraw } = this;
    if (!withdraw) return this.caller.runInAsyncScope(() => this.interrupt(reason));
    this.withdraw = undefined;
    this.owner?.cutShort();
    this.refuse(reason);
    withdraw();
  }

  /** Whether its caller is still waiting for it, or still using it. */
  abstract get pending(): boolean;

  /** Its turn has come. It calls `done` when the connection is fit for the next task. */
  abstract start(connection: Connection, done: () => void): void;

  /** It will never start. */
  abstract refuse(reason: unknown): void;

  protected abstract interrupt(reason: Error): void;
}
