import { type Context, throwIfDone } from '@ctx/core';
import type { Pool, PoolClient } from 'pg';
import { clientHandle } from './handle/client.ts';
import { openLane, poolOf } from './route.ts';

function refuseRelease(): never {
  throw new Error('withClient releases the client itself, when its callback has finished');
}

/**
 * Lends one connection to `fn` until it has finished, for session locks, settings and COPY.
 * `client.query` runs under `ctx`. Afterwards the client refuses queries, and a transaction left
 * open is rolled back.
 *
 * @example
 * await withClient(ctx, pool, async (ctx, client) => {
 *   await query(ctx, client, 'SELECT pg_advisory_lock(1)');
 *   await migrate(ctx, client);
 *   await query(ctx, client, 'SELECT pg_advisory_unlock(1)');
 * });
 */
export async function withClient<T>(
  ctx: Context,
  pool: Pool,
  fn: (ctx: Context, client: PoolClient) => T | PromiseLike<T>,
): Promise<T> {
  throwIfDone(ctx);
  if (typeof fn !== 'function')
    throw new TypeError('expected a function such as (ctx, client) => …');
  const lane = await openLane(ctx, poolOf(pool));
  // The callback may be relying on a session lock, so the connection is not taken from it.
  lane.untie();
  try {
    throwIfDone(ctx);
    return await fn(ctx, clientHandle(ctx, lane, refuseRelease));
  } catch (error) {
    lane.session.interrupted = true;
    throw error;
  } finally {
    if (ctx.err) lane.session.interrupted = true;
    // A lock taken inside a function does not show in the SQL.
    const tidy = lane.session.interrupted ? 'SELECT pg_advisory_unlock_all()' : undefined;
    await lane.release(tidy);
  }
}
