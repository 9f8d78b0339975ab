import type { Context } from '@ctx/core';
import { assertContext } from '@ctx/internals';
import type {
  QueryArrayConfig,
  QueryArrayResult,
  QueryConfig,
  QueryResult,
  QueryResultRow,
} from 'pg';
import type { Db } from './db.ts';
import { createCutReporter } from './diagnostics.ts';
import { checkContext, runStatement, targetOf } from './dispatch.ts';
import { parseQueryArgs, Query } from './statement/query.ts';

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
    assertContext(ctx);
    const target = targetOf(db);
    const contextError = checkContext(ctx, target);
    if (contextError) return Promise.reject(contextError);
    const args = parseQueryArgs(textOrConfig, values);
    return runStatement(target, new Query(ctx, args, createCutReporter(ctx, 'query')));
  } catch (error) {
    return Promise.reject(error);
  }
}
