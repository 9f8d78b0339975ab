import { type Context, onDone } from '@ctx/core';
import { type AsyncContext, captureAsyncContext, type ListEntry } from '@ctx/internals';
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

/** Where a task waits: a pool's queue, or a connection's. */
export interface WaitingPlace {
  withdraw(task: Task): void;
}

/** Whoever gave a task its turn on a connection. */
export interface Turn {
  /** The connection is fit for the next task. */
  onTurnOver(): void;
}

/**
 * Work that needs a connection to itself: a statement, or a lease. One subscription to its context
 * covers every phase.
 *
 * Invariant: while `waitsIn` is set nothing of the task has been sent, so stopping it is exact.
 */
export abstract class Task {
  readonly ctx: Context;
  /** Its caller's async context, in which its SQL is sent and it is stopped. */
  readonly caller: AsyncContext;
  owner: Owner | undefined;
  waitsIn: WaitingPlace | undefined;
  /** Its place, if that is in a connection's queue. */
  entry: ListEntry<Task> | undefined;
  #unwatch: (() => boolean) | undefined;

  constructor(ctx: Context, caller: AsyncContext = captureAsyncContext()) {
    this.ctx = ctx;
    this.caller = caller;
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
    const { waitsIn } = this;
    if (!waitsIn) return this.caller.runInAsyncScope(() => this.interrupt(reason));
    this.waitsIn = undefined;
    this.owner?.cutShort();
    this.refuse(reason);
    waitsIn.withdraw(this);
  }

  /** Whether its caller is still waiting for it, or still using it. */
  abstract get pending(): boolean;

  /** Its turn has come, in the async context of whoever made room. */
  abstract start(connection: Connection, turn: Turn): void;

  /** It will never start. */
  abstract refuse(reason: unknown): void;

  protected abstract interrupt(reason: Error): void;
}
