import type { CancelContext } from '@ctx/core';
import type { Task } from '../task.ts';
import { keepAlive } from './keep-alive.ts';
import { findActiveObjects, isObject } from './plain-data.ts';
import { type Ownership, runWithTaskCurrent } from './task-current.ts';

// All tasks share this cause, because making an error costs more than running a short task.
const SETTLED = /* @__PURE__ */ new Error('the task that was given this context has settled');

/**
 * Runs `task` on `taskCtx`, a context made for it alone. A synchronous throw becomes a rejection.
 *
 * A task that reads `signal` stays among its parent's listeners until its context ends, which leaks
 * under a long-lived parent. So before the caller sees the outcome, `taskCtx` is cancelled or, if
 * the result may still be using it, handed to `keepAlive`.
 */
export function runTaskEvenIfEnded<T>(
  taskCtx: CancelContext,
  task: Task<T>,
  ownership: Ownership = 'one caller',
): Promise<T> {
  const outcome = runWithTaskCurrent(taskCtx, ownership, () => {
    try {
      // An ORM's query starts when its `then` is called, so that too needs the task's `current()`.
      return Promise.resolve(task(taskCtx));
    } catch (error) {
      return Promise.reject<T>(error);
    }
  });
  outcome.then(
    (value) => {
      if (!isObject(value) || taskCtx.err) return taskCtx.cancel(SETTLED);
      const { active, isComplete } = findActiveObjects(value);
      if (isComplete && active.length === 0) taskCtx.cancel(SETTLED);
      else {
        // What was not inspected may use the context too, so the whole result counts as a user.
        const users = isComplete ? active : [...active, value];
        keepAlive(taskCtx, users, active.length > 0 ? 'in use' : 'maybe in use');
      }
    },
    () => taskCtx.cancel(SETTLED),
  );
  return outcome;
}

/** Runs `task` as above, but if `taskCtx` has ended, starts nothing and rejects with its error. */
export function runTask<T>(
  taskCtx: CancelContext,
  task: Task<T>,
  ownership?: Ownership,
): Promise<T> {
  return taskCtx.err ? Promise.reject(taskCtx.err) : runTaskEvenIfEnded(taskCtx, task, ownership);
}
