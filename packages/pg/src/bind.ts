import { type Context, throwIfDone } from '@ctx/core';
import { assertContext, type ContextSource, ignore, resolveContext } from '@ctx/internals';
import pg, { type ClientBase, type Pool, type PoolClient } from 'pg';
import type { TxLike } from './db.ts';
import { type Queue, targetOf, unwrap } from './dispatch.ts';
import { isPool, overridesQuery } from './driver/pool.ts';
import { unbound } from './driver/unbound.ts';
import { Attachments } from './handle/attachments.ts';
import { borrowClient } from './handle/borrowed-client.ts';
import { callBack, overriddenQuery, poolQuery, send } from './handle/call-forms.ts';
import { clientView, fixedRouter, type Router } from './handle/client.ts';
import { CurrentRouter } from './handle/current-router.ts';
import { overlay } from './handle/overlay.ts';
import { SavepointRouter } from './handle/savepoint-router.ts';
import { Transaction } from './lease/transaction.ts';

/**
 * ORMs take anything that is not a `pg.Pool` for a client or a config. So the view of a `Tx` is laid
 * over a real pool, which never connects.
 */
function standInPool({ connection }: Queue): Pool {
  const standIn = Object.assign(new pg.Pool(), { end: async () => {} });
  // `instanceof` must work with the application's copy of pg, which need not be ours.
  const realPool = connection?.pool;
  return realPool
    ? (Object.setPrototypeOf(standIn, Object.getPrototypeOf(realPool)) as Pool)
    : standIn;
}

async function clientOfTx(source: ContextSource, tx: TxLike): Promise<PoolClient> {
  throwIfDone(resolveContext(source));
  const queue = unwrap(tx) as Queue;
  const router = routerOn(source, queue);
  const attachments = new Attachments(queue);
  return clientView(queue.connection?.client as ClientBase, router, attachments, () => {
    attachments.onUserRelease();
    router.close?.();
  });
}

function routerOn(source: ContextSource, queue: Queue): Router & { close?(): void } {
  if (queue instanceof Transaction) return new SavepointRouter(source, queue);
  return typeof source === 'function'
    ? new CurrentRouter(source, { queue })
    : fixedRouter(source, queue);
}

/**
 * A view of `pool`, or of a `Tx`, whose every query runs under a context: for ORMs and any other
 * code that takes a `pg.Pool`.
 *
 * Given a context, make one view for each request. Given a function such as `current`, make one for
 * good: it is asked at each call, and a transaction stays with the context that began it.
 *
 * @example
 * const db = drizzle(bind(ctx, pool));
 * await db.select().from(users);
 */
export function bind(ctx: Context | (() => Context | undefined), pool: Pool | TxLike): Pool {
  // A context that has ended is accepted here, and each query then rejects with its error.
  if (typeof ctx !== 'function') assertContext(ctx);
  const target = unwrap(pool);
  if (!isPool(target) && target === pool) {
    throw new TypeError('expected a pg.Pool or a Tx as the second argument');
  }
  const connect = () =>
    isPool(target) ? borrowClient(ctx, target) : clientOfTx(ctx, pool as TxLike);
  const query = poolQuery({ run: (call) => send(resolveContext(ctx), targetOf(pool), call) });
  // The pool of `bindDriver` overrides `query` to call this very view, so its override must not run.
  const isOverridden = isPool(target) && unbound(target) === target && overridesQuery(target);
  const view: Pool = overlay(isPool(target) ? target : standInPool(target as Queue), {
    get '~target'() {
      return unwrap(pool);
    },
    query: isOverridden ? overriddenQuery(target, () => view, query) : query,
    connect(callback?: (error: unknown, client?: PoolClient, release?: unknown) => void) {
      if (!callback) return connect();
      return callBack(connect(), (error, client) =>
        callback(error, client, client ? (destroy?: boolean) => client.release(destroy) : ignore),
      );
    },
  });
  return view;
}
