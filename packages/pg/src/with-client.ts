import { type Context, isOutcomeUnknown, throwIfDone } from '@ctx/core';
import type { ClientBase, Pool, PoolClient } from 'pg';
import { createCutReporter } from './diagnostics.ts';
import { borrow, poolOf } from './dispatch.ts';
import { Attachments } from './handle/attachments.ts';
import { clientView, fixedRouter } from './handle/client.ts';
import { Lease } from './lease/lease.ts';

function throwOnRelease(): never {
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
  if (typeof fn !== 'function') {
    throw new TypeError('expected a function such as (ctx, client) => …');
  }
  const reporter = createCutReporter(ctx, 'withClient');
  const lease = await borrow(poolOf(pool), new Lease(ctx), reporter);
  const { client, history } = lease.connection ?? {};
  // The callback may be relying on a session lock, so it keeps the connection even if `ctx` ends.
  lease.detachFromContext();
  let outcome: 'finished' | 'stopped' | 'unknown' = 'finished';
  const attachments = new Attachments(lease);
  try {
    throwIfDone(ctx);
    history?.onCallbackStarted();
    const router = fixedRouter(ctx, lease);
    return await fn(ctx, clientView(client as ClientBase, router, attachments, throwOnRelease));
  } catch (error) {
    outcome = isOutcomeUnknown(error) ? 'unknown' : 'stopped';
    throw error;
  } finally {
    const isCancelled = ctx.err !== undefined;
    if (isCancelled || outcome !== 'finished') lease.markInterrupted();
    if (outcome === 'finished') history?.onCallbackReturned();
    attachments.onUserRelease();
    await lease.release();
    if (isCancelled) reporter.reportIfCut('running its callback', outcome);
  }
}
