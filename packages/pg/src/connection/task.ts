import { type Context, onDone } from '@ctx/core';
import { type AsyncContext, captureAsyncContext, type ListEntry } from '@ctx/internals';
import type { Connection } from './connection.ts';

/** The lease that a task was submitted to, as the task sees it. */
export interface Owner {
  /** Whether a failure of the lease is sure to be followed by a rollback. */
  readonly rollsBackOnFailure: boolean;
  /** Whether the lease holds a transaction that can no longer commit, and that will report why. */
  readonly isRollbackOnly: boolean;
  /** Whether the lease has yet to get a connection from its pool. */
  readonly isWaitingForPool: boolean;
  fail(reason: Error): void;
  /** Records that a task never started. It may have been the one that resets a setting. */
  markInterrupted(): void;
  /** A user's statement has committed or rolled back the transaction that it started in. */
  onTransactionEnded(): void;
}

/** Where a task waits to start: a `PendingCheckout`, a `Checkout` or a `TaskQueue`. */
export interface WaitingPlace {
  withdraw(task: Task): void;
}

/** A task's exclusive use of a connection, given to it by whoever started it. */
export interface Turn {
  /** The task calls this once, when the next task may use the connection. */
  onTurnOver(): void;
}

/**
 * Work that needs a connection to itself: a `Statement`, a `Lease` or a `Checkout`. A single listener
 * on the task's context covers its whole life, and `stop` does what suits the current phase.
 *
 *   waiting ──start──▶ running ──turn.onTurnOver──▶ over
 *      │                  └─stop: `interrupt`, and the turn lasts until the connection is safe
 *      └─stop: `reject`, and the task leaves its queue
 *
 * Invariant: while `waitsIn` is set, nothing of the task has been sent, so it is certain that a task
 * stopped there had no effect.
 */
export abstract class Task {
  readonly ctx: Context;
  /** The caller's async context. SQL is sent and cancelled in it, so that traces come out right. */
  readonly caller: AsyncContext;
  owner: Owner | undefined;
  waitsIn: WaitingPlace | undefined;
  /** The task's entry in a `TaskQueue`, which lets it be withdrawn without a search. */
  queueEntry: ListEntry<Task> | undefined;
  #unwatch: (() => boolean) | undefined;

  constructor(ctx: Context, caller: AsyncContext = captureAsyncContext()) {
    this.ctx = ctx;
    this.caller = caller;
  }

  /** Makes the task stop when its context ends. */
  watch(): void {
    this.#unwatch ??= onDone(this.ctx, (err) => this.stop(err));
  }

  unwatch(): void {
    this.#unwatch?.();
  }

  /** Ends the task as soon as possible, whether it waits or runs. Does nothing once it has ended. */
  stop(reason: Error): void {
    const { waitsIn } = this;
    if (!waitsIn) return this.caller.runInAsyncScope(() => this.interrupt(reason));
    this.waitsIn = undefined;
    this.owner?.markInterrupted();
    this.reject(reason);
    waitsIn.withdraw(this);
  }

  /** Whether the caller is still waiting for the task, or still using it. */
  abstract get isPending(): boolean;

  /** Gives the task its turn. This runs in the async context of whoever freed the connection. */
  abstract start(connection: Connection, turn: Turn): void;

  /** Fails a task that has not started, and now never will. */
  abstract reject(reason: unknown): void;

  /** Stops a task that has started. */
  protected abstract interrupt(reason: Error): void;
}
