import { List } from '@ctx/internals';
import type { Connection } from './connection.ts';
import type { Task } from './task.ts';

/** Runs tasks on one connection, one at a time and in order, and only while pg runs nothing else. */
export class TaskQueue {
  readonly #waiting = new List<Task>();
  readonly #onIdle: () => void;
  #connection: Connection | undefined;
  #active: Task | undefined;

  /** `onIdle` is called whenever no task is left, perhaps more than once. */
  constructor(onIdle: () => void) {
    this.#onIdle = onIdle;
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
    const entry = this.#waiting.push(task);
    task.onWithdraw(() => {
      this.#waiting.remove(entry);
      this.#advance();
    });
    this.#advance();
  }

  refuseWaiting(reason: unknown): void {
    // From the back, so that none of them starts because the one before it has gone.
    for (let task = this.#waiting.pop(); task; task = this.#waiting.pop()) {
      task.withdraw = undefined;
      task.refuse(reason);
    }
    this.#advance();
  }

  stopActive(reason: Error): void {
    this.#active?.stop(reason);
  }

  readonly #done = (): void => {
    this.#active = undefined;
    this.#advance();
  };

  readonly #advance = (): void => {
    const connection = this.#connection;
    while (!this.#active) {
      if (this.#waiting.size === 0) return this.#onIdle();
      if (!connection || !(connection.lost || connection.isFreeOrWait(this.#advance))) return;
      const task = this.#waiting.shift() as Task;
      task.withdraw = undefined;
      // The last look at the context before anything is written.
      const refusal = task.ctx.err ?? connection.lost;
      if (refusal) {
        task.owner?.cutShort();
        task.refuse(refusal);
      } else {
        this.#active = task;
        task.caller.runInAsyncScope(() => task.start(connection, this.#done));
      }
    }
  };
}
