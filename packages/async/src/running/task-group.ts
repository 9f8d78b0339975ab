import { type CancelContext, type Context, withCancel } from '@ctx/core';
import { type AsyncContext, captureAsyncContext, List } from '@ctx/internals';
import { assertLimit } from '../arguments.ts';
import { Condition } from './condition.ts';
import { FirstFailure } from './failure.ts';
import { runTask } from './run-task.ts';

interface Job {
  task(this: void, ctx: Context): unknown;
  onResult?(this: void, value: unknown): void;
}

/** Tasks that fail together, at most `limit` running at a time: the engine of `group` and `all`. */
export class TaskGroup {
  readonly ctx: CancelContext;
  readonly failure: FirstFailure;
  readonly #limit: number;
  readonly #queued = new List<{ job: Job; asyncContext: AsyncContext }>();
  readonly #idle = new Condition();
  #running = 0;

  constructor(parent: Context, limit = Infinity) {
    this.ctx = withCancel(parent);
    assertLimit('limit', limit);
    this.failure = new FirstFailure(this.ctx);
    this.#limit = limit;
  }

  /**
   * Runs `job.task` when there is room. A queued task still runs in the async context of this call,
   * not in that of the task that made room.
   */
  add(job: Job): void {
    if (this.#running < this.#limit && this.#queued.size === 0) this.#start(job);
    else this.#queued.push({ job, asyncContext: captureAsyncContext() });
  }

  /**
   * Calls `onIdle` when nothing runs or is queued. A callback is used because a task could be added
   * between a promise's resolution and the code that awaits it.
   */
  async whenIdle(onIdle: () => void): Promise<void> {
    while (this.#running > 0) await this.#idle.wait();
    onIdle();
  }

  // Jobs stay queued only while `limit` others run, so none running means none queued.
  #startQueued(): void {
    while (this.#running < this.#limit) {
      const next = this.#queued.shift();
      if (!next) return;
      next.asyncContext.runInAsyncScope(() => this.#start(next.job));
    }
  }

  #start({ task, onResult }: Job): void {
    const { err } = this.ctx;
    if (err) return this.failure.record(err);
    this.#running++;
    runTask(withCancel(this.ctx), task).then(
      (value) => {
        onResult?.(value);
        this.#onTaskSettled();
      },
      (error: unknown) => {
        this.failure.record(error);
        this.#onTaskSettled();
      },
    );
  }

  #onTaskSettled(): void {
    this.#running--;
    this.#startQueued();
    if (this.#running === 0) this.#idle.notify();
  }
}
