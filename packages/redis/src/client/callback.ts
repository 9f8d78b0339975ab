import type { Callback } from '../driver/ioredis.ts';

/** Removes and returns the Node-style callback that ioredis allows as a last argument. */
export function takeCallback(args: unknown[]): Callback | undefined {
  return typeof args[args.length - 1] === 'function' ? (args.pop() as Callback) : undefined;
}

/** Reports `outcome` to `callback`. As in ioredis, what the callback throws is uncaught. */
export function report(outcome: Promise<unknown>, callback: Callback): void {
  outcome.then(
    (result) => queueMicrotask(() => callback(null, result)),
    (error: unknown) => queueMicrotask(() => callback(error)),
  );
}
