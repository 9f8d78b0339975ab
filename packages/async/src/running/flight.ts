import {
  type CancelContext,
  type Context,
  isDeadlineExceeded,
  onDone,
  withTimeout,
} from '@ctx/core';
import type { Task } from '../task.ts';
import { UnusedResults, markShared } from './unused-results.ts';
import { runTask } from './run-task.ts';
import { allCallersEndedError, SharedParent } from './shared-parent.ts';

const TIMEOUT_OPTIONS = { label: 'singleflight' };

interface Caller<T> {
  readonly ctx: Context;
  resolve(value: T): void;
  reject(error: unknown): void;
  stopListening(): void;
}

interface FlightOptions<T> {
  readonly timeout: number;
  /** Called once, when the flight takes no more callers. */
  onClosed(this: void): void;
  /** Stores a success for good. The run's context then does not end with those of its callers. */
  cache?(this: void, value: T): void;
}

/**
 * A run of a task that several callers share: the engine of `singleflight` and `once`.
 *
 * If the run used its first caller's context, that caller's disconnect would fail all the others.
 * So the run has a context of its own, which is cancelled when the last caller's context has ended.
 * The flight closes at that moment, so nobody joins cancelled work.
 */
export class Flight<T> {
  readonly #options: FlightOptions<T>;
  readonly #parent: SharedParent;
  readonly #ctx: CancelContext;
  /**
   * A reaction cannot be removed from a shared promise, so it would retain a caller that has
   * stopped waiting. An entry in a set can.
   */
  readonly #callers = new Set<Caller<T>>();
  #stopTimer: (() => boolean) | undefined;

  constructor(firstCaller: Context, options: FlightOptions<T>) {
    this.#options = options;
    this.#parent = new SharedParent(firstCaller);
    this.#ctx = withTimeout(this.#parent, options.timeout, TIMEOUT_OPTIONS);
  }

  /** Whether the run's timeout has passed, even if its timer has not fired yet. */
  get hasExpired(): boolean {
    return isDeadlineExceeded(this.#ctx.err);
  }

  /** Waits for the outcome, until `ctx` ends. */
  join(ctx: Context): Promise<T> {
    return new Promise((resolve, reject) => {
      const stopListening = onDone(ctx, (err) => {
        reject(err);
        if (!this.#callers.has(caller)) return;
        if (this.#callers.size > 1) return void this.#callers.delete(caller);
        this.#close();
        this.#ctx.cancel(allCallersEndedError(err));
      });
      const caller: Caller<T> = { ctx, resolve, reject, stopListening };
      this.#callers.add(caller);
    });
  }

  /** Starts the run. Call this once, after the first `join`. */
  start(task: Task<T>): void {
    const fail = (error: unknown): void => {
      for (const caller of this.#close()) caller.reject(error);
    };
    // The timeout must free the callers even from work that ignores its context.
    if (this.#options.timeout < Infinity) {
      this.#stopTimer = onDone(this.#ctx, (err) => isDeadlineExceeded(err) && fail(err));
    }
    runTask(this.#ctx, task, 'shared').then((value) => this.#succeed(value), fail);
  }

  #succeed(value: T): void {
    const callers = this.#close();
    if (callers.length === 0) return new UnusedResults().discard(value);
    markShared(value);
    const { cache } = this.#options;
    if (cache) cache(value);
    else if (!this.#ctx.err)
      this.#parent.endWith(
        callers.map(({ ctx }) => ctx),
        this.#ctx,
      );
    for (const caller of callers) caller.resolve(value);
  }

  /** Closes the flight, and returns the callers that were still waiting. */
  #close(): Caller<T>[] {
    const callers = [...this.#callers];
    this.#callers.clear();
    this.#stopTimer?.();
    for (const caller of callers) caller.stopListening();
    if (callers.length > 0) this.#options.onClosed();
    return callers;
  }
}
