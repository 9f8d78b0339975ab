// A task of @ctx/async can return something that still uses the task's context:
//
//   const response = await retry(ctx, (attempt) => fetch(url, { signal: attempt.signal }));
//   await response.text();
//
// Cancelling `attempt` when it returns would break the body. But leaving it alone would leak: its signal
// keeps it in the list of listeners of `ctx`, which may live as long as the process. So the context is
// kept alive, and its parent's path to the signal is made weak:
//
//   parent ──> scope ──> listener ┄┄weak┄┄> AbortController <── the signal
//                                                           <── the retainer <── the task's result
//                                                           <── the owner: nearest deadline, or request
//
// While anything on the right is reachable, the parent's end still aborts the signal. After that the
// controller is collected, its listener is removed, and the scope leaves its parent's list.
//
// @ctx/async decides which results need this, and attaches the retainer to them.
import type { Scope } from './scope.ts';
import { deadlineOwner, releaseControllers } from './signal-controller.ts';

/**
 * Lets `scope` outlast its task: lifts its own deadline, which limited only the task, and weakens the
 * signals at and below it. Returns the retainer. The signals get an owner only if the scope `isInUse`,
 * since an owner would otherwise retain whatever a forgotten abort listener holds. A signal that is
 * first read later shows that the scope is in use, and gets the nearest deadline as its owner.
 */
export function keepAlive(scope: Scope, isInUse: boolean, request: object | undefined): object {
  const retainer: object[] = [];
  if (scope.check()) return retainer;
  scope.retainer = new WeakRef(retainer);
  const lifted = scope.liftDeadline();
  if (lifted) releaseControllers(lifted);
  for (const watched of scope.watchedSubtree()) {
    watched.signal?.weaken(retainer, isInUse ? (deadlineOwner(watched) ?? request) : undefined);
    watched.restartTimer();
  }
  return retainer;
}
