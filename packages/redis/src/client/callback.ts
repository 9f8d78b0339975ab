export type Callback = (error: unknown, result?: unknown) => void;

const RESOLVED = Promise.resolve();

/** Removes and returns the Node-style callback that ioredis allows as a last argument. */
export function takeCallback(args: unknown[]): Callback | undefined {
  return typeof args[args.length - 1] === 'function' ? (args.pop() as Callback) : undefined;
}

/** Passes `outcome` to `callback`, if that is a function, in the async context of this call. */
export function callWhenSettled(outcome: Promise<unknown>, callback: unknown): Promise<void> {
  if (typeof callback !== 'function') return RESOLVED;
  return outcome
    .then(
      (result) => {
        (callback as Callback)(null, result);
      },
      (error: unknown) => {
        (callback as Callback)(error);
      },
    )
    .catch(throwUncaught);
}

/** As in ioredis, what a callback throws is an uncaught exception. */
function throwUncaught(error: unknown): void {
  process.nextTick(() => {
    throw error;
  });
}
