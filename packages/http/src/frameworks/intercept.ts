/**
 * Wraps an application's middleware, for frameworks that have no hook between one and the next.
 * Without a hook, `current()` would stay lost after a middleware that continues from a callback,
 * and routes would still start after a 504.
 */
/** A step of a request's handling: a middleware, a hook or a route. */
export type Step = (...args: never[]) => unknown;

/** Decides whether and how a step runs. `run` calls it, with `args` as they then are. */
export type Interceptor = (run: () => unknown, args: unknown[], step: Step) => unknown;

const intercepted = new WeakSet<Step>();
const lengths = new WeakMap<unknown[], number>();

/** Wraps `step` once. A Proxy keeps its name, arity and properties, which frameworks read. */
export function intercept(step: Step, interceptor: Interceptor): Step {
  if (typeof step !== 'function' || intercepted.has(step)) return step;
  const proxy = new Proxy(step, {
    apply: (target, self: unknown, args: unknown[]) =>
      interceptor(() => Reflect.apply(target, self, args), args, target),
  });
  intercepted.add(proxy);
  return proxy;
}

/**
 * Records the length of `list`, and returns whether it is new or has changed since the last call.
 * Lists are visited on every request, and this lets the usual visit do nothing.
 */
export function visitIfChanged<T>(list: T[] | null | undefined): list is T[] {
  if (!Array.isArray(list) || lengths.get(list) === list.length) return false;
  lengths.set(list, list.length);
  return true;
}

/** Wraps each step in place. This works for a list that the framework reads as it goes. */
export function interceptAll(steps: Step[] | null | undefined, interceptor: Interceptor): void {
  if (!visitIfChanged(steps)) return;
  for (const [index, step] of steps.entries()) steps[index] = intercept(step, interceptor);
}
