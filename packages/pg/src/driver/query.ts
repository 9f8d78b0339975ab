import { ignore } from '@ctx/internals';
import type { ClientBase, QueryResult } from 'pg';
import {
  activeQuery,
  type QueryInternals,
  internalsOf,
  queueOf,
  type QueryCallback,
  type PgConnection,
} from './client.ts';
import { unbound } from './unbound.ts';

function newQuery(client: ClientBase, config: object, callback: QueryCallback): QueryInternals {
  const { Query } = client.constructor as unknown as {
    Query: new (config: object, values: undefined, callback: QueryCallback) => QueryInternals;
  };
  return new Query(config, undefined, callback);
}

/** The text that `name` was prepared with on this connection. */
export function preparedText(client: ClientBase, name: string): string | undefined {
  return internalsOf(client).connection.parsedStatements[name];
}

/**
 * Returns the results of the statements that a query in the simple protocol has completed. Call this
 * as the server's error arrives, because pg is about to drop them.
 */
export function completedResults(client: ClientBase): QueryResult[] {
  const query = activeQuery(client);
  if (query?.requiresPreparation?.() !== false) return [];
  return [query._results ?? []].flat().filter((result) => result.command);
}

/** Whether the running query has pg's `rows` option, and so has yet to send its Sync. */
export function isPaging(client: ClientBase): boolean {
  const query = activeQuery(client);
  return Boolean(query?.rows) && !(query?._results as QueryResult | undefined)?.command;
}

export function sendSync(client: ClientBase): void {
  internalsOf(client).connection.sync();
}

/**
 * Repairs the connection after pg has failed to serialise a value, halfway through sending a query.
 * Older versions of pg then never send the Sync that the server waits for. Newer ones close a named
 * statement but remember it as prepared. A dry run on a fake connection shows what this version does.
 */
export function recoverFromBadValue(client: ClientBase): void {
  const name = activeQuery(client)?.name;
  const sent = new Set<string>();
  const fakeConnection = {
    parse: ignore,
    close: () => sent.add('close'),
    sync: () => sent.add('sync'),
    bind() {
      throw new Error('dry run');
    },
  };
  newQuery(client, { text: '' }, ignore).prepare(fakeConnection as unknown as PgConnection);
  const { connection } = internalsOf(client);
  if (!sent.has('sync')) connection.sync();
  if (name && sent.has('close')) {
    connection.prependOnceListener('readyForQuery', () => delete connection.parsedStatements[name]);
  }
}

/** Whether this is pg's `query_timeout`, which ends pg's wait but not the query. */
export function isReadTimeout(error: Error): boolean {
  return error.message === 'Query read timeout' && !('severity' in error);
}

/** Whether pg wrote nothing, because the query's name belongs to another statement. */
export function isNameConflict(error: Error): boolean {
  // A value's serialiser can throw anything.
  return String(error.message).startsWith('Prepared statements must be unique');
}

/** Sends an empty query, past any tracer that wraps `client.query`. */
export function sendPing(client: ClientBase, callback: QueryCallback): void {
  queueOf(internalsOf(client)).push(newQuery(client, { text: ';' }, callback));
  internalsOf(client)._pulseQueryQueue();
}

export type PortalStep =
  | { step: 'open'; portal: string; batch: number; text: string; values: unknown }
  | { step: 'fetch'; portal: string; batch: number }
  | { step: 'close'; portal: string };

/**
 * Sends one step in the life of a portal. Each step ends with a Sync, which a portal survives
 * inside a transaction, so between steps the connection is free for other statements.
 */
export function sendPortalStep(
  client: ClientBase,
  request: PortalStep,
  callback: QueryCallback,
): void {
  const { portal } = request;
  // A tracer that adds comments to SQL copies a query without a name, and so loses these methods.
  const query = newQuery(client, { text: '', name: '', ...request }, callback);
  query.requiresPreparation = () => true;
  query.handlePortalSuspended = ignore;
  query._getRows = (connection) => {
    if (request.step === 'close') connection.close({ type: 'P', name: portal });
    else connection.execute({ portal, rows: request.batch });
    connection.sync();
  };
  if (request.step !== 'open') {
    query.prepare = (connection) => {
      if (request.step === 'fetch') connection.describe({ type: 'P', name: portal });
      query._getRows(connection);
    };
  }
  unbound(client).query(query);
}
