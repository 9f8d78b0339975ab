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

interface PrismaClient {
  /** Prisma's private object in which calls join a batch. A client shares it with its extensions. */
  _requestHandler?: { request?(call: unknown): Promise<unknown> };
  $extends(extension: PrismaExtension): unknown;
}

/** The request handlers that we have already wrapped. */
const wrappedHandlers = /* @__PURE__ */ new WeakSet<object>();

/**
 * The extension that a Prisma client on `bind(current, pool)` needs.
 *
 * Prisma collects the `findUnique` calls and the transactions' statements of one tick, and sends
 * them all in the first caller's async context. This gives each context a tick of its own, so its
 * calls are still batched with each other, and never with those of another request. That holds for
 * the client that it is given to, those that it extends, and those that extend it.
 *
 * @example
 * const adapter = new PrismaPg(bind(current, pool));
 * const prisma = new PrismaClient({ adapter }).$extends(batchByContext(current));
 */
export function batchByContext(current: () => Context | undefined): PrismaExtension {
  if (typeof current !== 'function') {
    throw new TypeError('expected a function that returns a context, such as current');
  }
  const ticks = new Map<Context | undefined, Promise<unknown>>();
  const tickOf = (ctx: Context | undefined): Promise<unknown> => {
    let tick = ticks.get(ctx);
    // Node runs all promise and nextTick callbacks between one immediate and the next.
    if (!tick) ticks.set(ctx, (tick = setImmediate().then(() => ticks.delete(ctx))));
    return tick;
  };
  const extension: PrismaExtension = {
    name: 'batchByContext',
    query: { $allOperations: ({ args, query }) => tickOf(current()).then(() => query(args)) },
  };
  // A query extension misses the calls that other extensions make on an earlier client, so we wrap
  // the request handler if there is one, and fall back on `extension`. To reach the handler we return
  // a function, which Prisma calls with the client.
  const apply = (client: PrismaClient): unknown => {
    const handler = client._requestHandler;
    const request = handler?.request?.bind(handler);
    if (!handler || !request) return client.$extends(extension);
    if (!wrappedHandlers.has(handler)) {
      handler.request = (call) => tickOf(current()).then(() => request(call));
    }
    wrappedHandlers.add(handler);
    return client;
  };
  return Object.defineProperties(apply, Object.getOwnPropertyDescriptors(extension)) as never;
}
