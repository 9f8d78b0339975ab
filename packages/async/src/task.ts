import type { Context } from '@ctx/core';

/**
 * Work that stops when its context ends. That context ends when the task fails or returns plain
 * data, with no methods or getters, of up to 100 values: about ten rows. An object with thousands of
 * keys is slow to check. Any other result, such as a response or a stream, may still be using the
 * context, so it then lives until the caller's ends. Calls of clients that are bound to `current`
 * stop if the task is cancelled.
 *
 * @example
 * const loadUser: Task<User> = (ctx) => users.get(ctx, id);
 */
export type Task<T> = (ctx: Context) => T | PromiseLike<T>;

/** A list of tasks. The `[]` makes TypeScript infer a tuple from an array literal. */
export type Tasks = readonly Task<unknown>[] | [];

/** What a task resolves with. */
export type ResultOf<T> = T extends (ctx: Context) => infer R ? Awaited<R> : never;

/**
 * The type that `discard` is given. TypeScript checks the options once before it has inferred `T`
 * from tasks such as `(ctx) => …`. The `never` lets a `discard` with a typed parameter pass that
 * first check.
 */
export type Discarded<T extends Tasks> = Tasks extends T ? never : ResultOf<T[number]>;
