/** What `AsyncLocalStorage`, and so tracers and loggers, saw at one moment. */
export interface AsyncContext {
  runInAsyncScope<T>(fn: () => T): T;
}

const none: AsyncContext = { runInAsyncScope: (fn) => fn() };
let capture: (() => AsyncContext) | undefined;

/**
 * Keeps the caller's async context, so that work which waits in a queue can start in it rather than
 * in that of whoever made room. In a browser there is none to keep.
 */
export function captureAsyncContext(): AsyncContext {
  if (!capture) {
    const Resource = globalThis.process?.getBuiltinModule?.('node:async_hooks')?.AsyncResource;
    capture = Resource ? () => new Resource('ctx') : () => none;
  }
  return capture();
}
