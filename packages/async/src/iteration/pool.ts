import { type CancelContext, type Context, onDone, throwIfDone, withCancel } from '@ctx/core';
import { Condition } from '../running/condition.ts';
import { FirstFailure } from '../running/failure.ts';
import { Queue } from '../queue.ts';
import type { Source } from './source.ts';
import { runTask } from '../running/run-task.ts';
import { nextTurn } from '../running/next-turn.ts';

/** How long tasks that settle at once may keep timers and I/O, and so a cancel, from running. */
const LONGEST_TURN_MS = 10;

interface Plan<T, R> {
  readonly source: Source<T>;
  readonly work: (ctx: Context, item: T) => R | PromiseLike<R>;
  readonly concurrency: number;
  readonly ordered: boolean;
}

interface Slot<R> {
  result: { value: R } | undefined;
}

/**
 * The engine of `map`: one loop feeds items to tasks while another hands their results over.
 *
 * Invariant: an item is held from when it is read until its result is handed over, and at most
 * `concurrency` are held. Feeding never depends on the consumer to stop: when `ctx` ends it closes
 * the source and waits for the tasks, even if nobody is reading.
 */
export class Pool<T, R> {
  readonly #ctx: CancelContext;
  readonly #plan: Plan<T, R>;
  readonly #failure: FirstFailure;
  /** Joined when a task starts if `ordered`, otherwise when it succeeds. */
  readonly #slots = new Queue<Slot<R>>();
  readonly #feeder = new Condition();
  readonly #consumer = new Condition();
  #held = 0;
  #running = 0;
  #state: 'working' | 'finished' = 'working';

  constructor(ctx: CancelContext, plan: Plan<T, R>) {
    this.#ctx = ctx;
    this.#plan = plan;
    this.#failure = new FirstFailure(ctx);
  }

  async *results(): AsyncGenerator<R, void> {
    const finished = this.#run();
    // It rejects if the source fails to close. That is reported only to a consumer that broke off.
    let cleanUp = finished;
    finished.catch(() => {});
    try {
      for (;;) {
        const result = this.#take();
        if (result) yield result.value;
        else if (this.#state === 'working') await this.#consumer.wait();
        else break;
      }
      cleanUp = Promise.resolve();
      this.#failure.throwIfAny();
      if (this.#held > 0) throwIfDone(this.#ctx);
    } finally {
      await cleanUp;
    }
  }

  /** Results that were ready ahead of a failure are still handed over; after a cancel, none are. */
  #take(): Slot<R>['result'] {
    const result = this.#slots.peek()?.result;
    if (!result || (this.#failure.state !== 'failed' && this.#ctx.err)) return undefined;
    this.#slots.shift();
    this.#held--;
    this.#feeder.notify();
    return result;
  }

  async #run(): Promise<void> {
    const stopWatching = onDone(this.#ctx, () => this.#feeder.notify());
    try {
      await this.#feed();
    } catch (error) {
      this.#failure.record(error);
    }
    stopWatching();
    try {
      await this.#plan.source.close();
    } finally {
      while (this.#running > 0) await this.#feeder.wait();
      this.#state = 'finished';
      this.#consumer.notify();
    }
  }

  async #feed(): Promise<void> {
    const ctx = this.#ctx;
    const { source, concurrency } = this.#plan;
    for (let turnStart = performance.now(); ; ) {
      while (this.#held >= concurrency && !ctx.err) await this.#feeder.wait();
      if (performance.now() - turnStart > LONGEST_TURN_MS) {
        await nextTurn();
        turnStart = performance.now();
      }
      throwIfDone(ctx);
      const step = await source.read(ctx);
      if (step.done) return;
      this.#start(step.value);
    }
  }

  #start(item: T): void {
    const { work, ordered } = this.#plan;
    const slot: Slot<R> = { result: undefined };
    if (ordered) this.#slots.push(slot);
    this.#held++;
    this.#running++;
    runTask(withCancel(this.#ctx), (ctx) => work(ctx, item)).then(
      (value) => {
        slot.result = { value };
        if (!ordered) this.#slots.push(slot);
        this.#consumer.notify();
        this.#finishTask();
      },
      (error: unknown) => {
        this.#failure.record(error);
        this.#finishTask();
      },
    );
  }

  #finishTask(): void {
    if (--this.#running === 0) this.#feeder.notify();
  }
}
