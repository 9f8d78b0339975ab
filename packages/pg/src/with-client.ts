import { type Context, isOutcomeUnknown, throwIfDone } from '@ctx/core';
import type { ClientBase, Pool, PoolClient } from 'pg';
import { Call } from './diagnostics.ts';
import { Attachments } from './handle/attachments.ts';
import { borrow } from './handle/borrowed-client.ts';
import { clientHandle, fixedRouter } from './handle/client.ts';
import { Lease } from './lease/lease.ts';
import { poolOf } from './dispatch.ts';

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
  const call = new Call(ctx, 'withClient');
  const lease = await borrow(poolOf(pool), new Lease(ctx), call);
  const { client, sessionState } = lease.connection ?? {};
  // The callback may be relying on a session lock, so the connection is not taken from it.
  lease.untie();
  let outcome: 'finished' | 'stopped' | 'unknown' = 'finished';
  const attachments = new Attachments(lease);
  try {
    throwIfDone(ctx);
    // A trigger or a view can take a session lock, which does not show in the SQL.
    if (sessionState) sessionState.mayHoldLocks = true;
    const router = fixedRouter(ctx, lease);
    return await fn(ctx, clientHandle(client as ClientBase, router, attachments, refuseRelease));
  } catch (error) {
    outcome = isOutcomeUnknown(error) ? 'unknown' : 'stopped';
    throw error;
  } finally {
    const cut = ctx.err !== undefined;
    if (cut || outcome !== 'finished') lease.cutShort();
    lease.handlesFailures = outcome === 'finished';
    attachments.release();
    await lease.release();
    if (cut) call.reportIfCut('running its callback', outcome);
  }
}
