/** One step of a request's handling: a middleware, a hook or a route. */
export type Step = (...args: never[]) => unknown;

/** Decides whether and how a step runs. `run` calls it, with `args` as they then are. */
export type Interceptor = (run: () => unknown, args: unknown[], step: Step) => unknown;

const intercepted = new WeakSet<Step>();
const lengths = new WeakMap<unknown[], number>();

/** `step` behind `interceptor`. It keeps its name, arity and properties, which frameworks read. */
export function intercept(step: Step, interceptor: Interceptor): Step {
  if (typeof step !== 'function' || intercepted.has(step)) return step;
  const proxy = new Proxy(step, {
    apply: (target, self: unknown, args: unknown[]) =>
      interceptor(() => Reflect.apply(target, self, args), args, target),
  });
  intercepted.add(proxy);
  return proxy;
}

/** Whether `list` is an array that is new here, or has changed its length since it was last seen. */
export function hasChanged<T>(list: T[] | null | undefined): list is T[] {
  if (!Array.isArray(list) || lengths.get(list) === list.length) return false;
  lengths.set(list, list.length);
  return true;
}

/** Puts each step of a list that the framework reads as it goes behind `interceptor`. */
export function interceptAll(steps: Step[] | null | undefined, interceptor: Interceptor): void {
  if (!hasChanged(steps)) return;
  for (const [index, step] of steps.entries()) steps[index] = intercept(step, interceptor);
}
