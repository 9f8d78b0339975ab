// pg has a queue of its own on each client, but a query cannot be taken back out of it, and a cancel
// request hits whichever query happens to be running. So work waits here instead, and pg is given
// one statement at a time.
import { List, type ListEntry } from '@ctx/internals';
import type { Connection } from './connection.ts';
import type { Task, Turn, WaitingPlace } from './task.ts';

export interface IdleListener {
  /** No task is running or waiting. This may be called more than once. */
  onIdle(): void;
}

/**
 * Runs tasks on one connection, one at a time and in order, and only while pg runs nothing else.
 * Each client has one, in its `ClientQueue`, and so does each `Lease`.
 */
export class TaskQueue implements WaitingPlace, Turn {
  readonly #waiting = new List<Task>();
  readonly #listener: IdleListener;
  #connection: Connection | undefined;
  #active: Task | undefined;

  constructor(listener: IdleListener) {
    this.#listener = listener;
  }

  get isIdle(): boolean {
    return !this.#active && this.#waiting.size === 0;
  }

  /** Whether a caller still waits for a task. A task can stay active after its caller gave up. */
  get hasPending(): boolean {
    return this.hasWaiting || this.#active?.isPending === true;
  }

  get hasWaiting(): boolean {
    return this.#waiting.size > 0;
  }

  /** Starts running tasks on `connection`. Until this is called, they only wait. */
  runOn(connection: Connection): void {
    this.#connection = connection;
    this.#startNext();
  }

  add(task: Task): void {
    task.queueEntry = this.#waiting.push(task);
    task.waitsIn = this;
    this.#startNext();
  }

  withdraw(task: Task): void {
    this.#waiting.remove(task.queueEntry as ListEntry<Task>);
    this.#startNext();
  }

  rejectWaiting(reason: unknown): void {
    // We go from the back, so that no task starts because the one before it has gone.
    for (let task = this.#waiting.pop(); task; task = this.#waiting.pop()) {
      task.waitsIn = undefined;
      task.reject(reason);
    }
    this.#startNext();
  }

  /** Rejects the waiting tasks, and then stops the running one. */
  stopAll(reason: Error): void {
    this.rejectWaiting(reason);
    this.#active?.stop(reason);
  }

  onTurnOver(): void {
    this.#active = undefined;
    this.#startNext();
  }

  #startNext(): void {
    const connection = this.#connection;
    while (!this.#active) {
      if (this.#waiting.size === 0) return this.#listener.onIdle();
      if (!connection) return;
      if (!connection.lost && !connection.isFree) {
        return connection.whenFree(() => this.#startNext());
      }
      const task = this.#waiting.shift() as Task;
      task.waitsIn = undefined;
      // A context can end before its listeners run, so we look once more before anything is sent.
      const error = task.ctx.err ?? connection.lost;
      if (error) {
        task.owner?.markInterrupted();
        task.reject(error);
      } else {
        this.#active = task;
        task.start(connection, this);
      }
    }
  }
}
