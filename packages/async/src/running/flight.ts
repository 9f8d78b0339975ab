import {
  type CancelContext,
  type Context,
  isDeadlineExceeded,
  onDone,
  withTimeout,
} from '@ctx/core';
import type { Task } from '../task.ts';
import { Leftovers, markShared } from './unused-results.ts';
import { runTask } from './run-task.ts';
import { everyCallerLeft, SharedParent } from './shared-parent.ts';

const LABEL = { label: 'singleflight' };

interface Caller<T> {
  readonly ctx: Context;
  resolve(value: T): void;
  reject(error: unknown): void;
  stopWatching(): void;
}

interface Plan<T> {
  readonly timeout: number;
  /** Called once, when the flight takes no more callers. */
  onClosed(this: void): void;
  /** Takes a success for good, so that its context does not end with its callers'. */
  remember?(this: void, value: T): void;
}

/**
 * One run of a task, shared by its callers: the engine of `singleflight` and `once`.
 *
 * Invariant: it is open exactly while it has callers, so nobody joins cancelled work.
 */
export class Flight<T> {
  readonly #plan: Plan<T>;
  readonly #parent: SharedParent;
  readonly #ctx: CancelContext;
  /** A set rather than reactions on one promise, so that callers who left are not retained. */
  readonly #callers = new Set<Caller<T>>();
  #stopTimer: (() => boolean) | undefined;

  constructor(firstCaller: Context, plan: Plan<T>) {
    this.#plan = plan;
    this.#parent = new SharedParent(firstCaller);
    this.#ctx = withTimeout(this.#parent, plan.timeout, LABEL);
  }

  /** Whether its timeout has passed, though the timer may not have fired. */
  get expired(): boolean {
    return isDeadlineExceeded(this.#ctx.err);
  }

  /** Waits for the outcome, until `ctx` ends. */
  join(ctx: Context): Promise<T> {
    return new Promise((resolve, reject) => {
      const stopWatching = onDone(ctx, (err) => {
        reject(err);
        if (!this.#callers.has(caller)) return;
        if (this.#callers.size > 1) return void this.#callers.delete(caller);
        this.#close();
        this.#ctx.cancel(everyCallerLeft(err));
      });
      const caller: Caller<T> = { ctx, resolve, reject, stopWatching };
      this.#callers.add(caller);
    });
  }

  /** Call once, after the first `join`. */
  start(task: Task<T>): void {
    const fail = (error: unknown): void => {
      for (const caller of this.#close()) caller.reject(error);
    };
    // The timeout must free the callers even from work that ignores its context.
    if (this.#plan.timeout < Infinity) {
      this.#stopTimer = onDone(this.#ctx, (err) => isDeadlineExceeded(err) && fail(err));
    }
    runTask(this.#ctx, task).then((value) => this.#succeed(value), fail);
  }

  #succeed(value: T): void {
    const callers = this.#close();
    if (callers.length === 0) return new Leftovers().drop(value);
    markShared(value);
    const { remember } = this.#plan;
    if (remember) remember(value);
    else if (!this.#ctx.err)
      this.#parent.follow(
        callers.map(({ ctx }) => ctx),
        this.#ctx,
      );
    for (const caller of callers) caller.resolve(value);
  }

  /** Returns the callers who were still waiting. */
  #close(): Caller<T>[] {
    const callers = [...this.#callers];
    this.#callers.clear();
    this.#stopTimer?.();
    for (const caller of callers) caller.stopWatching();
    if (callers.length > 0) this.#plan.onClosed();
    return callers;
  }
}
