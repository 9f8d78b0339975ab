import { type Context, throwIfDone } from '@ctx/core';
import type {
  QueryArrayConfig,
  QueryArrayResult,
  QueryConfig,
  QueryResult,
  QueryResultRow,
} from 'pg';
import type { Db } from './db.ts';
import { dispatch, targetOf } from './route.ts';
import { Statement } from './statement/statement.ts';

export function checkValues(values: unknown): asserts values is unknown[] | undefined {
  if (values != null && !Array.isArray(values)) throw new TypeError('values must be an array');
}

/** A copy, because some versions of pg write their callback into the object they are given. */
function copyConfig(config: QueryConfig): QueryConfig {
  const { text, name, values } = config ?? {};
  if (typeof text !== 'string' && (text !== undefined || typeof name !== 'string')) {
    throw new TypeError('expected SQL text or a query config such as { text, values }');
  }
  if ('submit' in config) {
    throw new TypeError('query cannot run a cursor or a stream: use rows or withClient');
  }
  checkValues(values);
  const copy: QueryConfig & { rows?: undefined } = { ...config, text, name, values };
  // pg's paging returns the same result, but leaves the connection stuck after an error.
  if (copy.rows) copy.rows = undefined;
  return copy;
}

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
    throwIfDone(ctx);
    const target = targetOf(db);
    const request = typeof textOrConfig === 'string' ? textOrConfig : copyConfig(textOrConfig);
    checkValues(values);
    const statement = new Statement(ctx, request, values);
    dispatch(target, statement);
    return statement.promise;
  } catch (error) {
    return Promise.reject(error);
  }
}
