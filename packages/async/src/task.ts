import { type CancelContext, type Context, throwIfDone } from '@ctx/core';

/**
 * Work that stops when its context ends. That context also ends once the task has settled, unless
 * the task returns a stream or a response, which stays readable until the caller's context ends.
 *
 * @example
 * const loadUser: Task<User> = (ctx) => users.get(ctx, id);
 */
export type Task<T> = (ctx: Context) => T | PromiseLike<T>;

/** A list of tasks. The `[]` makes TypeScript infer a tuple from an array literal. */
export type Tasks = readonly Task<unknown>[] | [];

/** What a task resolves with. */
export type ResultOf<T> = T extends (ctx: Context) => infer R ? Awaited<R> : never;

// Shared, because making an error costs more than running a short task.
const SETTLED = /* @__PURE__ */ new Error('the task that was given this context has settled');

function isStream(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  // Safari's ReadableStream is not async iterable.
  return Symbol.asyncIterator in value || 'getReader' in value;
}

/** Whether the caller has yet to read `value`, which ending its context would break. */
function isUnread(value: unknown): boolean {
  try {
    return isStream(value) || isStream((value as { body?: unknown } | undefined)?.body);
  } catch {
    // A getter or proxy that throws must not turn a success into a failure.
    return false;
  }
}

/**
 * Runs `task` on `own`, a context made for it alone, unless that has ended. Never throws.
 *
 * Invariant: `own` has ended before the caller sees the outcome, unless the result is still to be
 * read. A task that read `own.signal` would otherwise stay in its parent's list for good.
 */
export function runTask<T>(own: CancelContext, task: Task<T>): Promise<T> {
  let outcome: Promise<T>;
  try {
    throwIfDone(own);
    outcome = Promise.resolve(task(own));
  } catch (error) {
    outcome = Promise.reject(error);
  }
  outcome.then(
    (value) => isUnread(value) || own.cancel(SETTLED),
    () => own.cancel(SETTLED),
  );
  return outcome;
}
