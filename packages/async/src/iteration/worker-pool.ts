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
import type { UnusedResults } from '../running/unused-results.ts';
import { keepAlive } from '../running/keep-alive.ts';
import { runTask, runTaskEvenIfEnded } from '../running/run-task.ts';
import { reportSuppressed } from '../running/suppressed.ts';
import { TimeSlice } from '../running/time-slice.ts';
import type { SourceReader } from './source-reader.ts';

interface WorkerPoolOptions<T, R> {
  /**
   * The parent of the tasks' contexts. It is not the pool's own context, so that leaving the loop
   * does not cancel a result that the loop was already given, such as a response.
   */
  readonly caller: Context;
  readonly source: SourceReader<T>;
  readonly work: (ctx: Context, item: T) => R | PromiseLike<R>;
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly unused: UnusedResults<R>;
}

/**
 * What the source threw when it was closed. The box is needed because `undefined` can be thrown.
 */
type CloseFailure = { error: unknown } | undefined;

/** A task's place in the order of results. */
interface Slot<R> {
  readonly ctx: CancelContext;
  result: { value: R } | undefined;
}

/**
 * The engine of `map`. Two loops run side by side:
 *
 *   source ──> producer (`#produce`) ──> tasks ──> `#slots` ──> consumer (`results`)
 *
 * An item is held from when it is read until the consumer takes its result, and at most
 * `concurrency` are held, so a slow consumer slows the producer. A consumer may never read again,
 * so stopping does not depend on it: when `ctx` ends, the producer closes the source and waits for
 * the tasks.
 */
export class WorkerPool<T, R> {
  readonly #ctx: CancelContext;
  readonly #options: WorkerPoolOptions<T, R>;
  readonly #failure: FirstFailure;
  /** A task's slot is added when it starts if `ordered`, and otherwise when it succeeds. */
  readonly #slots = new List<Slot<R>>();
  readonly #running = new List<CancelContext>();
  readonly #producer = new Condition();
  readonly #consumer = new Condition();
  #held = 0;
  #state: 'working' | 'finished' = 'working';

  constructor(ctx: CancelContext, options: WorkerPoolOptions<T, R>) {
    this.#ctx = ctx;
    this.#options = options;
    this.#failure = new FirstFailure(ctx);
  }

  async *results(): AsyncGenerator<R, void> {
    const finished = this.#runProducer();
    let consumer: 'left early' | 'reached the end' = 'left early';
    try {
      for (;;) {
        const result = this.#takeResult();
        if (result) yield result.value;
        else if (this.#state === 'working') await this.#consumer.wait();
        else break;
      }
      consumer = 'reached the end';
      this.#failure.throwIfAny();
      if (this.#held > 0) throwIfDone(this.#ctx);
    } finally {
      const closeFailure = await finished;
      this.#discardUnread();
      if (consumer === 'left early') this.#reportEarlyExit(closeFailure);
    }
  }

  /**
   * A consumer that left the loop early wants no more results or task failures. It must still be
   * told of an unknown outcome, or of a source that failed to close.
   */
  #reportEarlyExit(closeFailure: CloseFailure): void {
    reportSuppressed(this.#ctx, this.#failure.unknownOutcome);
    if (this.#failure.unknownOutcome) this.#failure.throwIfAny();
    if (closeFailure) throw closeFailure.error;
  }

  #discardUnread(): void {
    for (const { ctx, result } of this.#slots) {
      ctx.cancel(this.#ctx.err?.cause);
      if (result) this.#options.unused.discard(result.value);
    }
  }

  /** Results that were ready ahead of a failure are still handed over; after a cancel, none are. */
  #takeResult(): Slot<R>['result'] {
    const result = this.#slots.first?.value.result;
    if (!result || (this.#failure.state !== 'failed' && this.#ctx.err)) return undefined;
    this.#slots.shift();
    this.#held--;
    this.#options.unused.markDelivered(result.value);
    this.#producer.notify();
    return result;
  }

  /** Produces until the source or the context ends, then cleans up. Never rejects. */
  async #runProducer(): Promise<CloseFailure> {
    const { source } = this.#options;
    const stopListening = onDone(this.#ctx, (err) => {
      for (const task of this.#running) task.cancel(err.cause);
      this.#producer.notify();
    });
    let closeFailure: CloseFailure;
    try {
      await this.#produce();
    } catch (error) {
      this.#failure.record(error);
    }
    try {
      await source.close();
    } catch (error) {
      if (isOutcomeUnknown(error)) this.#failure.record(error);
      closeFailure = { error };
    }
    while (this.#running.size > 0) await this.#producer.wait();
    stopListening();
    // An item from the source may still be using the context that the source was given.
    if (source.isCancellable) keepAlive(this.#ctx);
    this.#state = 'finished';
    this.#consumer.notify();
    return closeFailure;
  }

  async #produce(): Promise<void> {
    const ctx = this.#ctx;
    const { source, concurrency } = this.#options;
    for (const slice = new TimeSlice(); ; ) {
      while (this.#held >= concurrency && !ctx.err) await this.#producer.wait();
      if (slice.isOver) await slice.next();
      throwIfDone(ctx);
      const step = await source.read();
      // A source that stops because it was cancelled has not been read to its end.
      if (step.done) return source.isCancellable ? throwIfDone(ctx) : undefined;
      this.#startTask(step.value);
    }
  }

  #startTask(item: T): void {
    const { caller, source, work, ordered } = this.#options;
    const slot: Slot<R> = { ctx: withCancel(caller), result: undefined };
    const { err } = this.#ctx;
    if (err) slot.ctx.cancel(err.cause);
    if (ordered) this.#slots.push(slot);
    this.#held++;
    const running = this.#running.push(slot.ctx);
    const finish = (): void => {
      this.#running.remove(running);
      if (this.#running.size === 0) this.#producer.notify();
    };
    // An item that was read despite the cancel, such as a popped job, must still reach `work`.
    const run = source.isCancellable ? runTaskEvenIfEnded : runTask;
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
