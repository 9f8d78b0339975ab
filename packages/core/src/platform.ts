// This file holds what core takes from Node, Bun and Deno. Their modules are looked up at run time
// rather than imported, so that the same files load in a browser.

export interface NodeTimer {
  ref(): NodeTimer;
  unref(): NodeTimer;
}

interface Builtins {
  diagnostics_channel: {
    channel(name: string): { hasSubscribers: boolean; publish(message: unknown): void };
  };
  events: { addAbortListener?: (signal: AbortSignal, listener: () => void) => unknown };
  timers: {
    setTimeout: <A>(fn: (argument: A) => void, ms: number, argument: A) => NodeTimer;
    clearTimeout: (timer: unknown) => void;
  };
  util: { debuglog(section: string): { enabled?: boolean } };
}

/** Returns a built-in module of Node, or `undefined` in a browser. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.(`node:${name}`) as Builtins[Name] | undefined;
}

/**
 * Calls `fn` in a microtask. Fake timers replace `queueMicrotask` and hold its callbacks back, so
 * this uses a promise, which they leave alone.
 */
export function defer<A>(fn: (argument: A) => void, argument: A): void {
  void Promise.resolve().then(() => callReportingErrors(fn, argument));
}

/** Calls `fn`. An error from it is reported as uncaught, so that other callbacks still run. */
export function callReportingErrors<A>(fn: (argument: A) => void, argument: A): void {
  try {
    fn(argument);
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/**
 * Adds an abort listener that no other listener's `stopImmediatePropagation` can block, and returns
 * a function that removes it. `listener` may be called twice.
 */
export function addAbortListener(signal: AbortSignal, listener: () => void): () => void {
  // Node has `events.addAbortListener` for its own signals. Elsewhere we also listen on a dependent
  // signal, which gets an event of its own.
  const isNodeSignal = Symbol.for('nodejs.internal.kHybridDispatch') in signal;
  const add = isNodeSignal && builtin('events')?.addAbortListener;
  const signals = [signal];
  if (!add && signal instanceof AbortSignal) signals.push(AbortSignal.any?.([signal]) ?? signal);
  if (add) add(signal, listener);
  else for (const each of signals) each.addEventListener('abort', listener);
  return () => signals.forEach((each) => each.removeEventListener('abort', listener));
}

/** Whether `NODE_DEBUG` names `ctx`. */
export const isDebugging: boolean | undefined = builtin('util')?.debuglog('ctx').enabled;
