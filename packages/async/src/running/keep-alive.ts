// A task may return something that still uses its context, such as a response whose body is unread.
// That context must not be cancelled, nor may it stay among a long-lived parent's listeners for
// ever.
//
// Core's `KEEP_ALIVE` method makes the parent hold the context's signals weakly, and returns a
// retainer that holds them strongly (scope/keep-alive.ts in @ctx/core has a picture). This file
// attaches the retainer to the task's result, so that the signals live as long as the result does.
import { type CancelContext, type Context, withCancel } from '@ctx/core';
import { KEEP_ALIVE, requestKey } from '@ctx/internals';
import { isObject } from './plain-data.ts';

/**
 * A result gets a retainer from each task that returns it. The number is limited because a shared
 * client may be returned again and again.
 */
const MAX_RETAINERS = 16;

const retainersOf = /* @__PURE__ */ new WeakMap<object, object[]>();

function attach(holder: object, retainer: object): void {
  const retainers = retainersOf.get(holder);
  if (!retainers) retainersOf.set(holder, [retainer]);
  else if (retainers.push(retainer) > MAX_RETAINERS) retainers.shift();
}

/** Returns the body of a response, which is often held for longer than the response itself. */
function bodyOf(part: object): unknown {
  try {
    return (part as { body?: unknown }).body;
  } catch {
    // A getter or proxy that throws must not turn a success into a failure.
    return undefined;
  }
}

/**
 * Lets `ctx` live until its parent ends, at no cost to the parent once `ctx` and `users` are garbage.
 *
 * With `'in use'`, the deadline or request above `ctx` retains its signals too, because an abort
 * listener may outlive the result. `'maybe in use'` is for a result that was too large to inspect. That
 * is most likely rows, which a forgotten listener must not keep in memory until the deadline.
 */
export function keepAlive(
  ctx: CancelContext,
  users: readonly object[] = [],
  usage: 'in use' | 'maybe in use' = 'in use',
): void {
  const isInUse = usage === 'in use';
  const retainer = (ctx as { [KEEP_ALIVE]?(isInUse: boolean): object })[KEEP_ALIVE]?.(isInUse);
  if (!retainer) return;
  attach(ctx, retainer);
  for (const user of users) {
    attach(user, retainer);
    const body = bodyOf(user);
    if (isObject(body)) attach(body, retainer);
  }
}

/**
 * Keeps the signals of `keptAlive` reachable from `caller`, which is not its ancestor, by this path:
 *
 *   the caller's deadline or request ──> a new child's signal ──> its abort listener ──> `keptAlive`
 */
export function retainFor(caller: Context, keptAlive: Context): void {
  if (caller.deadline === undefined && !caller.value(requestKey)) return;
  const child = withCancel(caller);
  // The listener does nothing but hold the context, and so its retainer.
  child.signal.addEventListener('abort', () => keptAlive);
  keepAlive(child);
}
