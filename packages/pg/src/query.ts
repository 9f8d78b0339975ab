import { type Context, withoutCancel } from '@ctx/core';
import type {
  QueryArrayConfig,
  QueryArrayResult,
  QueryConfig,
  QueryResult,
  QueryResultRow,
} from 'pg';
import type { Db } from './db.ts';
import { Call } from './diagnostics.ts';
import { refusalOf, run, targetOf } from './dispatch.ts';
import { parseRequest, Query } from './statement/query.ts';

/**
 * Runs a query, and cancels it on the server when `ctx` ends. A result means it happened, even if
 * `ctx` ended meanwhile. `ctx.err` means it did not. `OutcomeUnknownError` means that the server
 * did not say.
 *
 * @example
 * using ctx = withTimeout(parent, '200ms');
 * const { rows } = await query<User>(ctx, pool, 'SELECT * FROM users WHERE id = $1', [id]);
 */
export function query<Row extends unknown[] = unknown[]>(
  ctx: Context,
  db: Db,
  config: QueryArrayConfig,
  values?: readonly unknown[],
): Promise<QueryArrayResult<Row>>;
export function query<Row extends QueryResultRow = QueryResultRow>(
  ctx: Context,
  db: Db,
  textOrConfig: string | QueryConfig,
  values?: readonly unknown[],
): Promise<QueryResult<Row>>;
export function query(
  ctx: Context,
  db: Db,
  textOrConfig: string | QueryConfig,
  values?: readonly unknown[],
): Promise<QueryResult> {
  try {
    // Refuses what is not a context, without reading the clock.
    withoutCancel(ctx);
    const target = targetOf(db);
    const refusal = refusalOf(ctx, target);
    if (refusal) return Promise.reject(refusal);
    return run(target, new Query(ctx, parseRequest(textOrConfig, values), new Call(ctx, 'query')));
  } catch (error) {
    return Promise.reject(error);
  }
}
