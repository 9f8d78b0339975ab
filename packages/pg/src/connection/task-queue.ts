import { List, type ListEntry } from '@ctx/internals';
import type { Connection } from './connection.ts';
import type { Task, Turn, WaitingPlace } from './task.ts';

export interface IdleListener {
  /** No task is left. It may be called more than once. */
  onIdle(): void;
}

/** Runs tasks on one connection, one at a time and in order, and only while pg runs nothing else. */
export class TaskQueue implements WaitingPlace, Turn {
  readonly #waiting = new List<Task>();
  readonly #listener: IdleListener;
  #connection: Connection | undefined;
  #active: Task | undefined;

  constructor(listener: IdleListener) {
    this.#listener = listener;
  }

  get idle(): boolean {
    return !this.#active && this.#waiting.size === 0;
  }

  /** Whether some caller's work is unfinished. */
  get busy(): boolean {
    return this.hasWaiting || this.#active?.pending === true;
  }

  get hasWaiting(): boolean {
    return this.#waiting.size > 0;
  }

  /** Until this is called, tasks only wait. */
  open(connection: Connection): void {
    this.#connection = connection;
    this.#advance();
  }

  add(task: Task): void {
    task.entry = this.#waiting.push(task);
    task.waitsIn = this;
    this.#advance();
  }

  withdraw(task: Task): void {
    this.#waiting.remove(task.entry as ListEntry<Task>);
    this.#advance();
  }

  refuseWaiting(reason: unknown): void {
    // From the back, so that none of them starts because the one before it has gone.
    for (let task = this.#waiting.pop(); task; task = this.#waiting.pop()) {
      task.waitsIn = undefined;
      task.refuse(reason);
    }
    this.#advance();
  }

  stopActive(reason: Error): void {
    this.#active?.stop(reason);
  }

  onTurnOver(): void {
    this.#active = undefined;
    this.#advance();
  }

  #advance(): void {
    const connection = this.#connection;
    while (!this.#active) {
      if (this.#waiting.size === 0) return this.#listener.onIdle();
      if (!connection) return;
      if (!connection.lost && !connection.free) return connection.whenFree(() => this.#advance());
      const task = this.#waiting.shift() as Task;
      task.waitsIn = undefined;
      // The last look at the context before anything is written.
      const refusal = task.ctx.err ?? connection.lost;
      if (refusal) {
        task.owner?.cutShort();
        task.refuse(refusal);
      } else {
        this.#active = task;
        task.start(connection, this);
      }
    }
  }
}
