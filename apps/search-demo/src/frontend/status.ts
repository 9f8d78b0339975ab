import { type Context, withTimeout } from '@ctx/core';
import { query } from '@ctx/pg';
import type { CacheState } from './cache.ts';
import type { Services } from './services.ts';

export interface Status {
  /** `searches` plus `backendCalls`. */
  inFlight: number;
  searches: number;
  backendCalls: number;
  /** Of every demo process on this database; `null` if Postgres did not answer. */
  runningQueries: number | null;
  pool: { total: number; inUse: number; waiting: number };
  cache: CacheState;
}

export async function status(
  parent: Context,
  services: Services,
  searches: number,
): Promise<Status> {
  const { database, cache, replicas } = services;
  const backendCalls = replicas.inFlight;
  const pool = { total: 0, inUse: 0, waiting: 0 };
  for (const each of [database.backend, database.frontend]) {
    pool.total += each.totalCount;
    pool.inUse += each.totalCount - each.idleCount;
    pool.waiting += each.waitingCount;
  }

  using ctx = withTimeout(parent, '500ms');
  const running = query(
    ctx,
    database.frontend,
    `SELECT FROM pg_stat_activity
     WHERE application_name = 'search-demo' AND datname = current_database()
       AND state <> 'idle' AND pid <> pg_backend_pid()`,
  ).catch(() => undefined);
  const [cacheState, result] = await Promise.all([cache.state(ctx), running]);
  return {
    inFlight: searches + backendCalls,
    searches,
    backendCalls,
    runningQueries: result?.rowCount ?? null,
    pool,
    cache: cacheState,
  };
}
