import type { Context } from '@ctx/core';
import type { CutReporter } from '@ctx/internals';
import type { ClientBase, QueryConfig } from 'pg';
import { preparedText, sendSync } from '../driver/query.ts';
import { Sql } from '../sql/sql.ts';
import type { RoundTrip } from './round-trip.ts';
import { Statement } from './statement.ts';

/** A user's arguments for `client.query`, once they have been validated. */
export interface QueryArgs {
  readonly config: string | QueryConfig;
  readonly values: unknown[] | undefined;
  readonly sql: Sql;
}

/** The options that pg reads, which a spread would miss if a config inherits them. */
const PG_OPTIONS = [
  'text',
  'name',
  'values',
  'types',
  'rowMode',
  'rows',
  'binary',
  'portal',
  'queryMode',
  'query_timeout',
] as (keyof QueryConfig)[];

export function assertValues(values: unknown): asserts values is unknown[] | undefined {
  if (values && !Array.isArray(values)) throw new TypeError('values must be an array');
}

export function parseQueryArgs(config: string | QueryConfig, values: unknown): QueryArgs {
  if (typeof config === 'string') {
    assertValues(values);
    return { config, values, sql: Sql.of(config) };
  }
  const { text, name } = (typeof config === 'object' && config) || ({} as Partial<QueryConfig>);
  if (typeof text !== 'string' && (text != null || typeof name !== 'string')) {
    throw new TypeError('expected SQL text or a query config such as { text, values }');
  }
  if ('submit' in config) {
    throw new TypeError('query cannot run a cursor or a stream: use rows or withClient');
  }
  assertValues(config.values);
  assertValues(values);
  // The config is copied, because some versions of pg write their callback into the object they are given.
  const copy: Record<string, unknown> = { ...config };
  for (const key of PG_OPTIONS) if (config[key] !== undefined) copy[key] = config[key];
  return { config: copy as unknown as QueryConfig, values, sql: Sql.of(text ?? undefined) };
}

/** A user's query. */
export class Query extends Statement {
  readonly #args: QueryArgs;

  constructor(ctx: Context, args: QueryArgs, reporter?: CutReporter) {
    super(ctx, args.sql, reporter);
    this.#args = args;
  }

  override onServerError(): void {
    // After an error in a query with the `rows` option, pg never sends the Sync that the server awaits.
    if (this.trip.failedWhilePaging) sendSync(this.connection.client);
  }

  protected send(client: ClientBase, trip: RoundTrip): void {
    const { config, values } = this.#args;
    const { name, text } = config as QueryConfig;
    this.isPrepared = Boolean(name);
    // A prepared statement can be run by its name alone, but the verdict needs its text.
    if (name && !text) this.sql = new Sql(preparedText(client, name));
    trip.send(config, values);
  }
}
