import { setImmediate } from 'node:timers/promises';
import type { Context } from '@ctx/core';

interface PrismaExtension {
  name: string;
  query: {
    $allOperations: <Args, Result>(call: {
      args: Args;
      query: (args: Args) => PromiseLike<Result>;
    }) => Promise<Result>;
  };
}

/**
 * The extension that a Prisma client on `bind(current, pool)` needs. Add it after any other.
 *
 * Prisma collects the `findUnique` calls and the transactions' statements of one tick, and sends
 * them all in the first caller's async context. This gives each context a tick of its own, so its
 * calls are still batched with each other, and never with those of another request.
 *
 * @example
 * const adapter = new PrismaPg(bind(current, pool));
 * const prisma = new PrismaClient({ adapter }).$extends(batchByContext(current));
 */
export function batchByContext(current: () => Context | undefined): PrismaExtension {
  if (typeof current !== 'function') {
    throw new TypeError('expected a function that returns a context, such as current');
  }
  const turns = new Map<Context | undefined, Promise<unknown>>();
  const turnOf = (ctx: Context | undefined): Promise<unknown> => {
    let turn = turns.get(ctx);
    // Node runs all promise and nextTick callbacks between one immediate and the next.
    if (!turn) turns.set(ctx, (turn = setImmediate().then(() => turns.delete(ctx))));
    return turn;
  };
  return {
    name: 'batchByContext',
    query: { $allOperations: ({ args, query }) => turnOf(current()).then(() => query(args)) },
  };
}
