import type { CancelContext } from '@ctx/core';
import type { Task } from '../task.ts';
import { linger } from './keep-alive.ts';
import { isObject, lookInto } from './plain-data.ts';

// Shared, because making an error costs more than running a short task.
const SETTLED = /* @__PURE__ */ new Error('the task that was given this context has settled');

/**
 * Runs `task` on `own`, a context made for it alone. Never throws.
 *
 * Invariant: before the caller sees the outcome, `own` has ended or, if the result may still be
 * using it, lingers. Either way a task that read `own.signal` does not stay in its parent's list.
 */
export function startTask<T>(own: CancelContext, task: Task<T>): Promise<T> {
  let outcome: Promise<T>;
  try {
    outcome = Promise.resolve(task(own));
  } catch (error) {
    outcome = Promise.reject(error);
  }
  outcome.then(
    (value) => {
      if (!isObject(value) || own.err) return own.cancel(SETTLED);
      const { active, isWhole } = lookInto(value);
      if (isWhole && active.length === 0) own.cancel(SETTLED);
      else linger(own, isWhole ? active : [...active, value], active.length > 0);
    },
    () => own.cancel(SETTLED),
  );
  return outcome;
}

/** As `startTask`, but rejects with `own.err` and starts nothing if `own` has ended. */
export function runTask<T>(own: CancelContext, task: Task<T>): Promise<T> {
  return own.err ? Promise.reject(own.err) : startTask(own, task);
}
