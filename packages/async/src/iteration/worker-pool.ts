import {
  type CancelContext,
  type Context,
  isOutcomeUnknown,
  onDone,
  throwIfDone,
  withCancel,
} from '@ctx/core';
import { List } from '@ctx/internals';
import { Condition } from '../running/condition.ts';
import { FirstFailure } from '../running/failure.ts';
import type { Leftovers } from '../running/unused-results.ts';
import { linger } from '../running/keep-alive.ts';
import { nextTurn } from '../running/next-turn.ts';
import { runTask, startTask } from '../running/run-task.ts';
import { reportUnheard } from '../running/suppressed.ts';
import type { Source } from './source-reader.ts';

/** How long tasks that settle at once may keep timers and I/O, and so a cancel, from running. */
const LONGEST_TURN_MS = 10;

interface Plan<T, R> {
  /** The parent of the tasks' contexts, so that leaving the loop cuts no result it has been given. */
  readonly caller: Context;
  readonly source: Source<T>;
  readonly work: (ctx: Context, item: T) => R | PromiseLike<R>;
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly leftovers: Leftovers<R>;
}

/** How the source failed to close, if it did. */
type Closing = { error: unknown } | undefined;

interface Slot<R> {
  readonly ctx: CancelContext;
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
  readonly #slots = new List<Slot<R>>();
  readonly #running = new List<CancelContext>();
  readonly #feeder = new Condition();
  readonly #consumer = new Condition();
  #held = 0;
  #state: 'working' | 'finished' = 'working';

  constructor(ctx: CancelContext, plan: Plan<T, R>) {
    this.#ctx = ctx;
    this.#plan = plan;
    this.#failure = new FirstFailure(ctx);
  }

  async *results(): AsyncGenerator<R, void> {
    const finished = this.#run();
    let consumer: 'broke off' | 'reached the end' = 'broke off';
    try {
      for (;;) {
        const result = this.#take();
        if (result) yield result.value;
        else if (this.#state === 'working') await this.#consumer.wait();
        else break;
      }
      consumer = 'reached the end';
      this.#failure.throwIfAny();
      if (this.#held > 0) throwIfDone(this.#ctx);
    } finally {
      const closing = await finished;
      this.#dropUnread();
      if (consumer === 'broke off') this.#reportBreak(closing);
    }
  }

  /** One who breaks off wants no more results or failures, but must hear of work left in doubt. */
  #reportBreak(closing: Closing): void {
    reportUnheard(this.#ctx, this.#failure.unknown);
    if (this.#failure.unknown) this.#failure.throwIfAny();
    if (closing) throw closing.error;
  }

  #dropUnread(): void {
    for (const { ctx, result } of this.#slots) {
      ctx.cancel(this.#ctx.err?.cause);
      if (result) this.#plan.leftovers.drop(result.value);
    }
  }

  /** Results that were ready ahead of a failure are still handed over; after a cancel, none are. */
  #take(): Slot<R>['result'] {
    const result = this.#slots.first?.value.result;
    if (!result || (this.#failure.state !== 'failed' && this.#ctx.err)) return undefined;
    this.#slots.shift();
    this.#held--;
    this.#plan.leftovers.keep(result.value);
    this.#feeder.notify();
    return result;
  }

  /** Never rejects. */
  async #run(): Promise<Closing> {
    const { source } = this.#plan;
    const stopWatching = onDone(this.#ctx, (err) => {
      for (const task of this.#running) task.cancel(err.cause);
      this.#feeder.notify();
    });
    let closing: Closing;
    try {
      await this.#feed();
    } catch (error) {
      this.#failure.record(error);
    }
    try {
      await source.close();
    } catch (error) {
      if (isOutcomeUnknown(error)) this.#failure.record(error);
      closing = { error };
    }
    while (this.#running.size > 0) await this.#feeder.wait();
    stopWatching();
    if (source.heedsContext) linger(this.#ctx, []);
    this.#state = 'finished';
    this.#consumer.notify();
    return closing;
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
      const step = await source.read();
      // A source that stops because it was cancelled has not been read to its end.
      if (step.done) return source.heedsContext ? throwIfDone(ctx) : undefined;
      this.#start(step.value);
    }
  }

  #start(item: T): void {
    const { caller, source, work, ordered } = this.#plan;
    const slot: Slot<R> = { ctx: withCancel(caller), result: undefined };
    const { err } = this.#ctx;
    if (err) slot.ctx.cancel(err.cause);
    if (ordered) this.#slots.push(slot);
    this.#held++;
    const running = this.#running.push(slot.ctx);
    const finish = (): void => {
      this.#running.remove(running);
      if (this.#running.size === 0) this.#feeder.notify();
    };
    // An item that was taken despite the cancel, such as a popped job, must reach someone.
    const run = source.heedsContext ? startTask : runTask;
    run(slot.ctx, (ctx) => work(ctx, item)).then(
      (value) => {
        slot.result = { value };
        if (!ordered) this.#slots.push(slot);
        this.#consumer.notify();
        finish();
      },
      (error: unknown) => {
        this.#failure.record(error);
        finish();
      },
    );
  }
}
