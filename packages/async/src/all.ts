import { type Context, throwIfDone } from '@ctx/core';
import { readOptions, readTasks } from './arguments.ts';
import type { GroupOptions } from './group.ts';
import { UnusedResults } from './running/unused-results.ts';
import { TaskGroup } from './running/task-group.ts';
import type { Discarded, ResultOf, Task, Tasks } from './task.ts';

type Results<T extends Tasks> = { -readonly [K in keyof T]: ResultOf<T[K]> };

const UNFINISHED = {};

export interface AllOptions<T = unknown> extends GroupOptions {
  /**
   * Gets each result that is dropped because `all` rejects, for example to close it. If it
   * fails, that is logged, and nothing waits for it. By default a `Permit` is released, and
   * anything else is left alone.
   */
  discard?: ((value: T) => unknown) | undefined;
}

/**
 * Resolves with every task's result, in order. The first failure cancels the other tasks, and is
 * thrown once they have all stopped. Their errors are cancellations, even if that failure was a
 * timeout, with it as their `cause`. If any task's outcome is unknown, `all` throws an
 * `OutcomeUnknownError`, with the failure as its `cause` and both in its `errors`. No tasks give `[]`.
 *
 * @example
 * const [user, orders] = await all(ctx, [(ctx) => loadUser(ctx, id), (ctx) => loadOrders(ctx, id)]);
 */
export async function all<T extends Tasks>(
  ctx: Context,
  tasks: T,
  options?: AllOptions<Discarded<T>>,
): Promise<Results<T>> {
  throwIfDone(ctx);
  const list = readTasks<Task<unknown>>(tasks);
  const { limit, discard } = readOptions(options as AllOptions | undefined);
  const unused = new UnusedResults(discard);
  const taskGroup = new TaskGroup(ctx, limit);
  const results: unknown[] = list.map(() => UNFINISHED);
  for (const [index, task] of list.entries()) {
    taskGroup.add({ task, onResult: (value) => (results[index] = value) });
  }
  await taskGroup.whenIdle(() => {
    if (taskGroup.failure.state === 'none') return;
    for (const result of results) if (result !== UNFINISHED) unused.discard(result);
    taskGroup.failure.throwIfAny();
  });
  return results as Results<T>;
}
