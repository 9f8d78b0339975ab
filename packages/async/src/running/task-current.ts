// A client that is bound to `current` never sees a task's context, so nothing would stop this query:
//
//   await retry(ctx, () => db.query(slow), { attemptTimeout: '500ms' });
//
// Making the task's context `current()` would stop too much. That context also ends when the task
// returns, which would cancel an audit write that the task left running, and it may lack the values
// of the caller's `current()`. So a task gets a `current()` of its own:
//
//   the caller's current() ──its values, its deadline, its end──> TaskCurrent
//   the task's context ──────its end, until the task settles────> TaskCurrent
import { type Context, type ContextError, type Key, withCancel, withoutCancel } from '@ctx/core';
import {
  BOUND_VIEW,
  CURRENT,
  PARENT,
  type RequestState,
  requestKey,
  resolveContext,
  WATCH,
  type Watchable,
} from '@ctx/internals';
import { keepAlive } from './keep-alive.ts';

/** The `AsyncLocalStorage` behind `current()`. Importing it would keep this package out of browsers. */
interface Storage {
  getStore(): Context | undefined;
  run<T>(store: Context, fn: () => T): T;
}

/** Whether a task works for one caller, or is a run of `singleflight` or `once` that several share. */
export type Ownership = 'one caller' | 'shared';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const host = globalThis as { [CURRENT]?: Storage };

/** Calls `start`, which starts a task, so that bound calls in it stop if `taskCtx` is cancelled. */
export function runWithTaskCurrent<T>(
  taskCtx: Context,
  ownership: Ownership,
  start: () => Promise<T>,
): Promise<T> {
  const storage = host[CURRENT];
  const caller = storage?.getStore();
  if (!storage || !caller) return start();
  const current = new TaskCurrent(ownership === 'shared' ? withoutCancel(caller) : caller, taskCtx);
  const outcome = storage.run(current, start);
  const onSettled = (): void => current.onTaskSettled();
  outcome.then(onSettled, onSettled);
  return outcome;
}

/**
 * What `current()` returns in a task. It is written by hand because it ends with the very error of
 * either of two contexts. It listens to them only while it has a listener itself.
 */
class TaskCurrent implements Context {
  /**
   * The task's deadline is left out. An adapter may send a deadline to its server, where it could
   * not be lifted when the task returns.
   */
  readonly deadline: number | undefined;
  #caller: Context;
  /** The task's context. It is dropped when the task settles without having been cancelled. */
  #task: Context | undefined;
  /** Set on a view for bound calls, which the normal end of this request does not stop. */
  readonly #request: RequestState | undefined;
  #err: ContextError | undefined;
  #signal: WeakRef<AbortSignal> | undefined;
  #boundView: TaskCurrent | undefined;
  #whenDetached: Set<() => void> | undefined;

  constructor(caller: Context, task: Context, request?: RequestState) {
    this.deadline = caller.deadline;
    this.#caller = caller;
    this.#task = task;
    this.#request = request;
    this.#skipSettledCallers();
  }

  get err(): ContextError | undefined {
    return (this.#err ??= this.#taskError() ?? this.#caller.err);
  }

  get signal(): AbortSignal {
    const known = this.#signal?.deref();
    if (known) return known;
    if (!this.#task) return this.#caller.signal;
    // A signal for each task would pile up under a long-lived caller. So once the task has settled,
    // neither the caller nor this object, which the caller's listener leads to, holds it strongly.
    const child = withCancel(this);
    this.#onDetached(() => keepAlive(child));
    this.#signal = new WeakRef(child.signal);
    return child.signal;
  }

  value<T>(key: Key<T>): T | undefined {
    return this.#caller.value(key);
  }

  toString(): string {
    return `task of ${String(this.#caller)}`;
  }

  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return this.toString();
  }

  get [PARENT](): Context {
    return this.#caller;
  }

  /**
   * The context for a bound call in a request. This one ends with the response, as its caller does,
   * and could then no longer pass on an `attemptTimeout`. The view still can.
   */
  get [BOUND_VIEW](): Context {
    if (this.#request) return this;
    const caller = resolveContext(() => this.#caller);
    if (!this.#task) return caller;
    // The request's deadline stops applying once it has responded, and that takes a new view.
    if (this.#boundView && this.#boundView.deadline === caller.deadline) return this.#boundView;
    const view = new TaskCurrent(caller, this.#task, this.value(requestKey));
    this.#onDetached(() => view.onTaskSettled());
    return (this.#boundView = view);
  }

  [WATCH](notify: (err: ContextError) => void, ref?: boolean): () => void {
    const onEnd = (): void => {
      const { err } = this;
      if (!err || !isListening) return;
      stop();
      notify(err);
    };
    const watch = (ctx: Context): (() => void) =>
      (withCancel(ctx) as Context as Watchable)[WATCH](onEnd, ref);
    const stop = (): void => {
      isListening = false;
      stopCaller();
      if (!stopTask) return;
      stopTask();
      this.#whenDetached?.delete(stopTask);
    };
    let isListening = true;
    const stopCaller = watch(this.#caller);
    const stopTask = this.#task && watch(this.#task);
    if (stopTask) this.#onDetached(stopTask);
    return stop;
  }

  /** From now on only the caller can end this context, unless the task was cancelled already. */
  onTaskSettled(): void {
    if (this.#task?.err) return;
    this.#task = undefined;
    this.#skipSettledCallers();
    if (this.#whenDetached) for (const callback of this.#whenDetached) callback();
    this.#whenDetached = undefined;
  }

  #onDetached(callback: () => void): void {
    (this.#whenDetached ??= new Set()).add(callback);
  }

  #taskError(): ContextError | undefined {
    const err = this.#task?.err;
    return err && !this.#request?.endedAfterAnswer(err) ? err : undefined;
  }

  /** Tasks that each start the next, as a crawler's do, would otherwise form an endless chain. */
  #skipSettledCallers(): void {
    while (this.#caller instanceof TaskCurrent && !this.#caller.#task) {
      this.#caller = this.#caller.#caller;
    }
  }
}
