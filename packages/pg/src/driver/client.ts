// This folder holds every use of something that pg does not document, so that a new version of pg can
// break only these files.
import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { ignore } from '@ctx/internals';
import type { Client, ClientBase, QueryResult, Submittable } from 'pg';

/** The status in a ReadyForQuery: idle, in a transaction, or in one that an error has aborted. */
export type TransactionStatus = 'I' | 'T' | 'E';
export type QueryCallback = (error: Error | null | undefined, result?: QueryResult) => void;
export type ServerError = Error & { code?: string };

/** pg's `Connection`, which reads and writes the protocol's messages. */
export interface PgConnection extends EventEmitter {
  stream: Socket & { encrypted?: boolean };
  parsedStatements: Record<string, string>;
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  describe(target: { type: 'P'; name: string }): void;
  execute(target: { portal: string; rows: number }): void;
  close(target: { type: 'P'; name: string }): void;
  sendCopyFail(message: string): void;
  sync(): void;
}

export interface QueryInternals extends Submittable {
  name?: string;
  rows?: number;
  _results: QueryResult | QueryResult[];
  requiresPreparation(): boolean;
  prepare(connection: PgConnection): void;
  _getRows(connection: PgConnection): void;
  handlePortalSuspended(): void;
}

export interface ClientInternals {
  connection: PgConnection;
  connectionParameters: { user?: string; database?: string; query_timeout?: number | false };
  password: unknown;
  host: string;
  port: number;
  ssl: boolean | ConnectionOptions;
  sslNegotiation?: string;
  processID: number;
  secretKey: number | Buffer;
  pipeline?: boolean;
  readyForQuery?: boolean;
  _queryable: boolean;
  _ending: boolean;
  _connecting: boolean;
  _connectionTimeoutMillis: number;
  _txStatus?: TransactionStatus | null;
  // Later versions of pg 8 renamed these two, and warn when the old names are read.
  _queryQueue?: object[];
  queryQueue: object[];
  _activeQuery?: QueryInternals | null;
  activeQuery?: QueryInternals | null;
  _pulseQueryQueue(): void;
  end(callback: () => void): void;
}

export const internalsOf = (client: ClientBase): ClientInternals =>
  client as unknown as ClientInternals;
export const queueOf = (client: ClientInternals): object[] =>
  client._queryQueue ?? client.queryQueue;

export function isClient(db: unknown): db is ClientBase {
  return typeof (db as Partial<ClientInternals> | undefined)?._pulseQueryQueue === 'function';
}

/** Throws for a client whose queries cannot be cancelled one by one. */
export function assertSupported(client: ClientBase): void {
  const { connection, pipeline } = internalsOf(client);
  if (!connection) throw new TypeError("pg-native is not supported: use pg's JavaScript client");
  if (pipeline) {
    throw new TypeError('pipeline mode is not supported: a cancel could hit a neighbouring query');
  }
}

/** Receives the server's messages for every query on a connection, each before pg handles it. */
export interface ServerListener {
  onCommandTag(tag: string): void;
  /** The server has committed, but a cancel ended its wait for the synchronous standby. */
  onReplicationWarning(warning: Error): void;
  onError(error: ServerError): void;
  onReady(status: TransactionStatus): void;
}

/** Listens for the rest of the connection's life. Returns its present status, if pg keeps one. */
export function listenToServer(
  client: ClientBase,
  listener: ServerListener,
  onEnd: () => void,
): TransactionStatus | undefined {
  const { connection, _txStatus } = internalsOf(client);
  connection
    .prependListener('commandComplete', ({ text }: { text: string }) => listener.onCommandTag(text))
    .prependListener('errorMessage', (error: ServerError) => listener.onError(error))
    .prependListener('readyForQuery', ({ status }: { status: TransactionStatus }) =>
      listener.onReady(status),
    )
    .prependListener('notice', (notice: { routine?: string; message: string }) => {
      // Only the routine identifies this warning: its text is translated, and its code is generic.
      if (notice.routine === 'SyncRepWaitForLSN') {
        listener.onReplicationWarning(new Error(notice.message));
      }
    })
    // The end is reported a tick later, so that pg's own error, which says more, comes first.
    .once('end', () => process.nextTick(onEnd));
  return _txStatus ?? undefined;
}

/** Whether the server has responded to everything that pg has written. */
export function isReady(client: ClientBase): boolean {
  return internalsOf(client).readyForQuery === true;
}

/** Whether a query given to pg now would be written at once. */
export function isFree(client: ClientBase): boolean {
  return isReady(client) && queueOf(internalsOf(client)).length === 0;
}

export function isClosed(client: ClientBase): boolean {
  return !internalsOf(client)._queryable || internalsOf(client)._ending;
}

export function processIdOf(client: ClientBase): number {
  return internalsOf(client).processID;
}

/**
 * pg's error for a query whose client closes under it. Applications and ORMs look for these words.
 */
export function terminatedError(): Error {
  return new Error('Connection terminated');
}

/** pg's error for a query that is given to a closed client, likewise word for word. */
export function closedError(client: ClientBase): Error {
  const why = internalsOf(client)._queryable ? 'was closed' : 'has encountered a connection error';
  return new Error(`Client ${why} and is not queryable`);
}

/** Closes the socket without waiting for the server, and without an `error` event. */
export function destroy(client: ClientBase): void {
  internalsOf(client).end(ignore);
  internalsOf(client).connection.stream.destroy();
}

/**
 * Creates a client with the same settings. It is of pg's own class, as a subclass may do anything.
 */
export function cloneClient(client: ClientBase, stream: unknown): Client {
  let prototype = Object.getPrototypeOf(client) as object;
  while (!Object.hasOwn(prototype, '_pulseQueryQueue'))
    prototype = Object.getPrototypeOf(prototype);
  const { connectionParameters, password, ssl } = internalsOf(client);
  const Base = prototype.constructor as new (config: object) => Client;
  return new Base({ ...connectionParameters, password, ssl, stream });
}

/** Turns off `connectionTimeoutMillis` and `query_timeout` for a client that has yet to connect. */
export function disableTimeouts(client: ClientBase): void {
  internalsOf(client)._connectionTimeoutMillis = 0;
  internalsOf(client).connectionParameters.query_timeout = false;
}

/** The user and the database that the client logs in with. */
export function loginOf(client: ClientBase): [string | undefined, string | undefined] {
  const { user, database } = internalsOf(client).connectionParameters;
  return [user, database];
}

const BARRIER = Symbol('barrier');

export function activeQuery(client: ClientBase): Partial<QueryInternals> | null | undefined {
  const driver = internalsOf(client);
  return '_activeQuery' in driver ? driver._activeQuery : driver.activeQuery;
}

/** Whether pg has a query, sent or not, that has had neither its result nor an error. */
export function hasPendingQuery(client: ClientBase): boolean {
  const queries = [activeQuery(client), ...queueOf(internalsOf(client))];
  return queries.some((query) => query && !(BARRIER in query));
}

/**
 * Keeps pg from starting anything after its running query, until the returned function is called.
 *
 * pg has no way to pause. So a fake query that writes nothing is put at the front of its queue, and
 * pg waits for a response to that. Resuming removes it or, if pg has started it, pretends it is done.
 */
export function pauseQueue(client: ClientBase): () => void {
  const driver = internalsOf(client);
  let wasStarted = false;
  const barrier = {
    [BARRIER]: true,
    submit: () => void (wasStarted = true),
    handleError: ignore,
    handleReadyForQuery: ignore,
  };
  const queue = queueOf(driver);
  queue.unshift(barrier);
  return () => {
    if (queue[0] === barrier) queue.shift();
    if (!wasStarted || isClosed(client)) return;
    driver.readyForQuery = true;
    driver._pulseQueryQueue();
  };
}
