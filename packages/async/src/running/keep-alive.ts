import { type CancelContext, type Context, withCancel } from '@ctx/core';
import { KEEP_ALIVE, requestKey } from '@ctx/internals';
import { isObject } from './plain-data.ts';

/**
 * A result has a keeper for each function that it was returned through. One that is returned again
 * and again, such as a shared client, must not gather them without end.
 */
const MOST_KEEPERS = 16;

const keepers = /* @__PURE__ */ new WeakMap<object, object[]>();

function tie(holder: object, keeper: object): void {
  const held = keepers.get(holder);
  if (!held) keepers.set(holder, [keeper]);
  else if (held.push(keeper) > MOST_KEEPERS) held.shift();
}

/** The body of a response, which is often held for longer than the response. */
function bodyOf(part: object): unknown {
  try {
    return (part as { body?: unknown }).body;
  } catch {
    // A getter or proxy that throws must not turn a success into a failure.
    return undefined;
  }
}

/**
 * Lets `ctx` live until its parent ends, at no cost to the parent once `users` are garbage. If it
 * `isInUse`, rather than only not known to be idle, its deadline or request keeps its signals anyway.
 */
export function linger(ctx: CancelContext, users: readonly object[], isInUse = true): void {
  const keeper = (ctx as { [KEEP_ALIVE]?(isInUse: boolean): object })[KEEP_ALIVE]?.(isInUse);
  if (!keeper) return;
  tie(ctx, keeper);
  for (const user of users) {
    tie(user, keeper);
    const body = bodyOf(user);
    if (isObject(body)) tie(body, keeper);
  }
}

/** Keeps the signals of `lingering` as `reader` would if they were its own. */
export function keepFor(reader: Context, lingering: Context): void {
  if (reader.deadline === undefined && !reader.value(requestKey)) return;
  const link = withCancel(reader);
  // The listener does nothing but hold the context, and so its keeper.
  link.signal.addEventListener('abort', () => lingering);
  linger(link, []);
}
