import { type Context, remaining, throwIfDone } from '@ctx/core';
import { type ContextSource, resolveContext } from '@ctx/internals';
import pg, { type ClientBase, type Pool, type PoolClient } from 'pg';
import type { TxLike } from './db.ts';
import { plain } from './driver/plain.ts';
import { isPool, overridesQuery } from './driver/pool.ts';
import { Attachments } from './handle/attachments.ts';
import { borrowClient } from './handle/borrowed-client.ts';
import { callBack, overriddenQuery, poolQuery, send } from './handle/call-forms.ts';
import { clientHandle, fixedRouter, type Router } from './handle/client.ts';
import { CurrentRouter } from './handle/current-router.ts';
import { overlay } from './handle/overlay.ts';
import { SavepointRouter } from './handle/savepoint-router.ts';
import { Transaction } from './lease/transaction.ts';
import { type Queue, targetOf, unwrap } from './dispatch.ts';

const ignore = (): void => {};

/** A pool that never connects. ORMs take anything that is not a `pg.Pool` for a client or a config. */
function standInPool({ connection }: Queue): Pool {
  const standIn = Object.assign(new pg.Pool(), { end: async () => {} });
  // The application's copy of pg need not be ours.
  const own = connection?.pool;
  return own ? (Object.setPrototypeOf(standIn, Object.getPrototypeOf(own)) as Pool) : standIn;
}

async function clientOfTx(source: ContextSource, tx: TxLike): Promise<PoolClient> {
  throwIfDone(resolveContext(source));
  const queue = unwrap(tx) as Queue;
  const router = routerOn(source, queue);
  const attachments = new Attachments(queue);
  return clientHandle(queue.connection?.client as ClientBase, router, attachments, () => {
    attachments.release();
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
  // Refuses what is not a context, but not one that has ended: that is for the queries to report.
  if (typeof ctx !== 'function') remaining(ctx);
  const target = unwrap(pool);
  if (!isPool(target) && target === pool) {
    throw new TypeError('expected a pg.Pool or a Tx as the second argument');
  }
  const connect = () =>
    isPool(target) ? borrowClient(ctx, target) : clientOfTx(ctx, pool as TxLike);
  const query = poolQuery({ run: (command) => send(resolveContext(ctx), targetOf(pool), command) });
  // The pool of `bindDriver` overrides `query` to call this very view.
  const overridden = isPool(target) && plain(target) === target && overridesQuery(target);
  const view: Pool = overlay(isPool(target) ? target : standInPool(target as Queue), {
    get '~target'() {
      return unwrap(pool);
    },
    query: overridden ? overriddenQuery(target, () => view, query) : query,
    connect(callback?: (error: unknown, client?: PoolClient, release?: unknown) => void) {
      if (!callback) return connect();
      return callBack(connect(), (error, client) =>
        callback(error, client, client ? (destroy?: boolean) => client.release(destroy) : ignore),
      );
    },
  });
  return view;
}
