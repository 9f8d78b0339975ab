import { type Context, remaining, throwIfDone } from '@ctx/core';
import type { Pool, PoolClient } from 'pg';
import type { TxLike } from './db.ts';
import { isPool } from './driver/client.ts';
import { callBack, clientHandle, overlay, queryMethod } from './handle/client.ts';
import type { Lane } from './lease/lease.ts';
import { query } from './query.ts';
import { openLane, unwrap } from './route.ts';

const ignore = (): void => {};

/** What stands in for the pool of a `Tx`. Drizzle looks for "Pool" in the name of the class. */
class TxPool {
  readonly options = {};

  async end(): Promise<void> {}
}

/**
 * Drizzle never releases a client whose BEGIN failed, and a callback can sleep for ever, so the
 * client goes back by itself when the context ends or the connection breaks.
 */
async function connectToPool(ctx: Context, pool: Pool): Promise<PoolClient> {
  const lane = await openLane(ctx, pool);
  lane.onFail(() => void lane.release());
  return clientHandle(ctx, lane, (destroy) => {
    if (destroy && lane.open) lane.session.close();
    void lane.release();
  });
}

async function connectToTx(ctx: Context, tx: TxLike): Promise<PoolClient> {
  throwIfDone(ctx);
  return clientHandle(ctx, unwrap(tx) as Lane, ignore);
}

/**
 * A view of `pool`, or of a `Tx`, whose every query runs under `ctx`: for Drizzle, Kysely and any
 * other code that takes a `pg.Pool`. It is cheap, so make one for each request.
 *
 * @example
 * const db = drizzle(bind(ctx, pool));
 * await db.select().from(users);
 */
export function bind(ctx: Context, pool: Pool | TxLike): Pool {
  // Refuses what is not a context, but not one that has ended: that is for the queries to report.
  remaining(ctx);
  const target = unwrap(pool);
  if (!isPool(target) && target === pool) {
    throw new TypeError('expected a pg.Pool or a Tx as the second argument');
  }
  const connect = () =>
    isPool(target) ? connectToPool(ctx, target) : connectToTx(ctx, pool as TxLike);
  return overlay(isPool(target) ? target : (new TxPool() as Pool), {
    get '~target'() {
      return unwrap(pool);
    },
    query: queryMethod((request, values) => query(ctx, pool, request, values)),
    connect(callback?: (error: unknown, client?: PoolClient, release?: unknown) => void) {
      if (!callback) return connect();
      return callBack(connect(), (error, client) =>
        callback(error, client, client ? (destroy?: boolean) => client.release(destroy) : ignore),
      );
    },
  });
}
