import type { ClientBase, QueryResult } from 'pg';
import { activeQuery, type DriverQuery, inner, queueOf, type Reply, type Wire } from './client.ts';
import { plain } from './plain.ts';

const ignore = (): void => {};

function newQuery(client: ClientBase, config: object, reply: Reply): DriverQuery {
  const { Query } = client.constructor as unknown as {
    Query: new (config: object, values: undefined, reply: Reply) => DriverQuery;
  };
  return new Query(config, undefined, reply);
}

/** The text that `name` was prepared with on this connection. */
export function preparedText(client: ClientBase, name: string): string | undefined {
  return inner(client).connection.parsedStatements[name];
}

/**
 * Call as the server's error arrives. For a query in the simple protocol, the results of the
 * statements that it has completed, which pg is about to drop.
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
  inner(client).connection.sync();
}

/**
 * Call when pg has failed to serialise a value, halfway through sending a query. Older versions
 * then never send the Sync that the server waits for. Newer ones close a named statement but
 * remember it as prepared. A dry run shows which kind this is.
 */
export function recoverFromBadValue(client: ClientBase): void {
  const name = activeQuery(client)?.name;
  const sent = new Set<string>();
  const dryWire = {
    parse: ignore,
    close: () => sent.add('close'),
    sync: () => sent.add('sync'),
    bind() {
      throw new Error('dry run');
    },
  };
  newQuery(client, { text: '' }, ignore).prepare(dryWire as unknown as Wire);
  const { connection } = inner(client);
  if (!sent.has('sync')) connection.sync();
  if (name && sent.has('close')) {
    connection.prependOnceListener('readyForQuery', () => delete connection.parsedStatements[name]);
  }
}

/** Whether this is pg's `query_timeout`, which stops the waiting and nothing else. */
export function isReadTimeout(error: Error): boolean {
  return error.message === 'Query read timeout' && !('severity' in error);
}

/** Whether pg wrote nothing, because the query's name belongs to another statement. */
export function isNameConflict(error: Error): boolean {
  // A value's serialiser can throw anything.
  return String(error.message).startsWith('Prepared statements must be unique');
}

/** Sends an empty query, past any tracer that wraps `client.query`. */
export function sendPing(client: ClientBase, reply: Reply): void {
  queueOf(inner(client)).push(newQuery(client, { text: ';' }, reply));
  inner(client)._pulseQueryQueue();
}

export type PortalStep =
  | { step: 'open'; portal: string; batch: number; text: string; values: unknown }
  | { step: 'fetch'; portal: string; batch: number }
  | { step: 'close'; portal: string };

/**
 * Sends one step in the life of a portal. Each step ends with a Sync, which a portal survives
 * inside a transaction, so between steps the connection is free for other statements.
 */
export function sendPortalStep(client: ClientBase, request: PortalStep, reply: Reply): void {
  const { portal } = request;
  // A tracer that adds comments to SQL copies a query without a name, and so loses these methods.
  const query = newQuery(client, { text: '', name: '', ...request }, reply);
  query.requiresPreparation = () => true;
  query.handlePortalSuspended = ignore;
  query._getRows = (wire) => {
    if (request.step === 'close') wire.close({ type: 'P', name: portal });
    else wire.execute({ portal, rows: request.batch });
    wire.sync();
  };
  if (request.step !== 'open') {
    query.prepare = (wire) => {
      if (request.step === 'fetch') wire.describe({ type: 'P', name: portal });
      query._getRows(wire);
    };
  }
  plain(client).query(query);
}
