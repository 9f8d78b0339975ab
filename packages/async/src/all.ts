import { type Context, throwIfDone } from '@ctx/core';
import { readOptions, readTasks } from './arguments.ts';
import type { GroupOptions } from './group.ts';
import { Leftovers } from './running/leftovers.ts';
import { Siblings } from './running/siblings.ts';
import type { ResultOf, Task, Tasks } from './task.ts';

type Results<T extends Tasks> = { -readonly [K in keyof T]: ResultOf<T[K]> };

/**
 * Resolves with every task's result, in order. The first failure cancels the other tasks, and is
 * thrown once they have all stopped. The results that it drops are disposed, if they are disposable.
 *
 * @example
 * const [user, orders] = await all(ctx, [(ctx) => loadUser(ctx, id), (ctx) => loadOrders(ctx, id)]);
 */
export async function all<T extends Tasks>(
  ctx: Context,
  tasks: T,
  options?: GroupOptions,
): Promise<Results<T>> {
  throwIfDone(ctx);
  const list = readTasks<Task<unknown>>(tasks);
  const siblings = new Siblings(ctx, readOptions(options).limit);
  const results: unknown[] = list.map(() => undefined);
  for (const [index, task] of list.entries()) {
    siblings.add({ task, keep: (value) => (results[index] = value) });
  }
  await siblings.whenIdle(() => {
    if (siblings.failure.state === 'none') return;
    const leftovers = new Leftovers();
    for (const result of results) leftovers.dispose(result);
    siblings.failure.throwIfAny();
  });
  return results as Results<T>;
}
