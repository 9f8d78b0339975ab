/** A snapshot of every `AsyncLocalStorage`, which is where tracers and loggers keep their state. */
export interface AsyncContext {
  runInAsyncScope<T>(fn: () => T): T;
  runInAsyncScope<A, T>(fn: (argument: A) => T, self: undefined, argument: A): T;
}

const none: AsyncContext = {
  runInAsyncScope: <A, T>(fn: (argument?: A) => T, _?: undefined, argument?: A) => fn(argument),
};

/**
 * A callback or queued job normally runs in the async context of whoever triggers it, so it would
 * show up in another request's trace. This captures the caller's async context to run it in
 * instead. In a browser there is none to capture.
 */
export const captureAsyncContext: () => AsyncContext = /* @__PURE__ */ findCapture();

function findCapture(): () => AsyncContext {
  const Resource = globalThis.process?.getBuiltinModule?.('node:async_hooks')?.AsyncResource;
  if (!Resource) return () => none;
  // Jest's --detectOpenHandles reports every resource that does not say it is unreferenced.
  class Capture extends Resource {
    hasRef(): boolean {
      return false;
    }
  }
  // The default options object in Node takes longer to read than all the rest of the constructor,
  // so we pass a plain one.
  const options = {};
  return () => new Capture('ctx', options);
}
