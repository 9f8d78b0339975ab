import { type CancelContext, type Context, withCancel } from '@ctx/core';
import { type AsyncContext, captureAsyncContext, List } from '@ctx/internals';
import { checkLimit } from '../arguments.ts';
import { Condition } from './condition.ts';
import { FirstFailure } from './failure.ts';
import { runTask } from './run-task.ts';

interface Job {
  task(this: void, ctx: Context): unknown;
  keep?(this: void, value: unknown): void;
}

/** Tasks that fail together, at most `limit` running at a time: the engine of `group` and `all`. */
export class Siblings {
  readonly ctx: CancelContext;
  readonly failure: FirstFailure;
  readonly #limit: number;
  readonly #queued = new List<{ job: Job; asyncContext: AsyncContext }>();
  readonly #idle = new Condition();
  #running = 0;

  constructor(parent: Context, limit = Infinity) {
    this.ctx = withCancel(parent);
    checkLimit('limit', limit);
    this.failure = new FirstFailure(this.ctx);
    this.#limit = limit;
  }

  /** Runs `job.task` when there is room, in the present async context, and hands its result to `job.keep`. */
  add(job: Job): void {
    if (this.#running < this.#limit && this.#queued.size === 0) this.#start(job);
    else this.#queued.push({ job, asyncContext: captureAsyncContext() });
  }

  /** Calls `then` at a moment when nothing runs or is queued, before anything else can be added. */
  async whenIdle(then: () => void): Promise<void> {
    while (this.#running > 0) await this.#idle.wait();
    then();
  }

  // Invariant: jobs stay queued only while `limit` others run, so none running means none queued.
  #fill(): void {
    while (this.#running < this.#limit) {
      const next = this.#queued.shift();
      if (!next) return;
      next.asyncContext.runInAsyncScope(() => this.#start(next.job));
    }
  }

  #start({ task, keep }: Job): void {
    const { err } = this.ctx;
    if (err) return this.failure.record(err);
    this.#running++;
    runTask(withCancel(this.ctx), task).then(
      (value) => {
        keep?.(value);
        this.#finish();
      },
      (error: unknown) => {
        this.failure.record(error);
        this.#finish();
      },
    );
  }

  #finish(): void {
    this.#running--;
    this.#fill();
    if (this.#running === 0) this.#idle.notify();
  }
}
