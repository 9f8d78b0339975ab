// Every use of something that pg does not document is in this file.
import type { EventEmitter } from 'node:events';
import { isIP, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import type { ClientBase, Pool, QueryResult, Submittable } from 'pg';

/** Idle, in a transaction, or in a transaction that an error has aborted. */
export type Status = 'I' | 'T' | 'E';
export type Reply = (error: Error | null | undefined, result?: QueryResult) => void;
export type StreamFactory = () => Duplex | undefined;

interface Wire extends EventEmitter {
  stream: Socket & { encrypted?: boolean };
  parsedStatements: Record<string, string>;
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  describe(target: { type: 'P'; name: string }): void;
  execute(target: { portal: string; rows: number }): void;
  close(target: { type: 'P'; name: string }): void;
  sync(): void;
}

interface DriverQuery extends Submittable {
  _results: QueryResult | QueryResult[];
  requiresPreparation(): boolean;
  prepare(wire: Wire): void;
  _getRows(wire: Wire): void;
  handlePortalSuspended(): void;
  handleError(error: unknown, wire?: Wire): void;
}

interface DriverClient {
  connection?: Wire;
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
  _txStatus?: Status | null;
  // Later versions of pg 8 renamed these two, and warn when the old names are read.
  _queryQueue?: object[];
  queryQueue: object[];
  _activeQuery?: DriverQuery | null;
  activeQuery?: DriverQuery | null;
  _pulseQueryQueue(): void;
  end(callback: () => void): void;
}

/** An entry in a pool's queue. */
export interface PoolWaiter {
  callback(error: Error): void;
}

interface DriverPool {
  options: { stream?: unknown; pipeline?: boolean; connectionTimeoutMillis?: number };
  _pendingQueue: PoolWaiter[];
  _clients: DriverClient[];
}

const inner = (client: ClientBase) => client as unknown as DriverClient & { connection: Wire };
const innerPool = (pool: Pool) => pool as unknown as DriverPool;
const queueOf = (client: DriverClient) => client._queryQueue ?? client.queryQueue;
const ignore = (): void => {};

function newQuery(client: ClientBase, config: object, reply: Reply): DriverQuery {
  const { Query } = client.constructor as unknown as {
    Query: new (config: object, values: undefined, reply: Reply) => DriverQuery;
  };
  return new Query(config, undefined, reply);
}

export function isPool(db: unknown): db is Pool {
  return Array.isArray((db as Partial<DriverPool> | undefined)?._pendingQueue);
}

export function isClient(db: unknown): db is ClientBase {
  return typeof (db as Partial<DriverClient> | undefined)?._pulseQueryQueue === 'function';
}

/** Throws for a client whose queries cannot be cancelled one by one. */
export function checkSupported(client: ClientBase): void {
  const { connection, pipeline } = client as unknown as DriverClient;
  if (!connection) throw new TypeError("pg-native is not supported: use pg's JavaScript client");
  if (pipeline) {
    throw new TypeError('pipeline mode is not supported: a cancel could hit a neighbouring query');
  }
}

export interface WireListener {
  /** Runs before pg has handled the message. */
  ready(status: Status): void;
  /** Runs before pg has handled the message. */
  failed(error: Error): void;
  ended(): void;
}

/** Follows the connection for the rest of its life. Returns its status, if pg keeps one. */
export function follow(client: ClientBase, listener: WireListener): Status | undefined {
  const { connection, _txStatus } = inner(client);
  connection.prependListener('readyForQuery', (message: { status: Status }) =>
    listener.ready(message.status),
  );
  connection.prependListener('errorMessage', (error: Error) => listener.failed(error));
  // A tick later, so that pg's own error, which says more, comes first.
  connection.once('end', () => process.nextTick(() => listener.ended()));
  return _txStatus ?? undefined;
}

/** Whether a query given to pg now would be written at once. */
export function isFree(client: ClientBase): boolean {
  return inner(client).readyForQuery === true && queueOf(inner(client)).length === 0;
}

export function isClosed(client: ClientBase): boolean {
  return !inner(client)._queryable || inner(client)._ending;
}

/** Closes the socket without waiting for the server, and without an `error` event. */
export function destroy(client: ClientBase): void {
  inner(client).end(ignore);
  inner(client).connection.stream.destroy();
}

/** Keeps pg from starting anything after its running query, until the returned function is called. */
export function holdQueue(client: ClientBase): () => void {
  const driver = inner(client);
  let reached = false;
  const barrier = {
    submit: () => void (reached = true),
    handleError: ignore,
    handleReadyForQuery: ignore,
  };
  const queue = queueOf(driver);
  queue.unshift(barrier);
  return () => {
    if (queue[0] === barrier) queue.shift();
    if (!reached || isClosed(client)) return;
    driver.readyForQuery = true;
    driver._pulseQueryQueue();
  };
}

/**
 * For a running query in the simple protocol, a function that lists the results of the statements
 * it has completed. pg drops them when an error follows.
 */
export function trackResults(client: ClientBase): (() => QueryResult[]) | undefined {
  const driver = inner(client);
  const query = '_activeQuery' in driver ? driver._activeQuery : driver.activeQuery;
  if (query?.requiresPreparation?.() !== false) return undefined;
  return () => [query._results].flat().filter((result) => result.command);
}

/**
 * Call when pg has failed to serialise a value, halfway through sending a query. Older versions
 * then never send the Sync that the server waits for. Newer ones close a named statement but
 * remember it as prepared. A dry run shows which kind this is.
 */
export function recoverFromBadValue(client: ClientBase, name: string | undefined): void {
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
  return error.message === 'Query read timeout';
}

/** Tells a cursor or COPY stream that it will never be sent. */
export function failUnsent(stream: Submittable, error: unknown): void {
  (stream as DriverQuery).handleError(error);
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
  const query = newQuery(client, { text: '', ...request }, reply);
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
  client.query(query);
}

/** The address the client reached. A socket forgets it on closing, so ask early. */
export function peerAddress(client: ClientBase): string | undefined {
  return inner(client).connection.stream.remoteAddress;
}

/** The body of the client's CancelRequest: its process id and secret key. */
export function backendKey(client: ClientBase): Buffer {
  const { processID, secretKey } = inner(client);
  const int32 = (value: number): Buffer => {
    const bytes = Buffer.alloc(4);
    bytes.writeInt32BE(value | 0);
    return bytes;
  };
  return Buffer.concat([
    int32(processID),
    Buffer.isBuffer(secretKey) ? secretKey : int32(secretKey),
  ]);
}

export interface Route {
  peer: string | undefined;
  stream: StreamFactory | undefined;
}

export interface DialListener {
  /** Connected, and for TLS verified. */
  open(stream: Duplex): void;
  closed(error?: Error): void;
}

/**
 * Opens a second socket to the very server that `client` reached, secured in the same way.
 * Returns a function that destroys it.
 */
export function dial(client: ClientBase, route: Route, listener: DialListener): () => void {
  const { connection, host, port, ssl, sslNegotiation } = inner(client);
  const isUnix = host.startsWith('/');
  const isTunnel = (!isUnix && !route.peer) || (!ssl && connection.stream.encrypted);
  if (isTunnel && !route.stream) {
    throw new Error('cannot cancel over a custom stream: pass its factory to configure()');
  }
  // `key` is not enumerable. Dialling an address would lose the name that TLS routes and checks by.
  const options = typeof ssl === 'object' ? { ...ssl, key: ssl.key } : {};
  const secured = ssl && { ...options, ...(!isUnix && !isIP(host) && { servername: host }) };
  const Connection = connection.constructor as new (config: object) => Wire;
  const factory = route.stream as ((config: object) => Duplex | undefined) | undefined;
  const config = { ssl: secured, sslNegotiation };
  const wire = new Connection({ ...config, stream: factory?.(config) });
  const socket = wire.stream;
  wire.on('error', (error: Error) => listener.closed(error));
  wire.on('end', () => listener.closed());
  wire.once('connect', () => {
    if (!ssl) listener.open(socket);
    else if (sslNegotiation !== 'direct') wire.requestSsl();
  });
  wire.once('sslconnect', () => {
    wire.stream.once('secureConnect', () => listener.open(wire.stream));
  });
  if (isUnix) wire.connect(`${host}/.s.PGSQL.${port}`);
  else wire.connect(port, factory ? host : route.peer);
  return () => {
    wire.stream.destroy();
    socket.destroy();
  };
}

export function streamFactoryOf(pool: Pool): StreamFactory | undefined {
  const { stream } = innerPool(pool).options;
  return typeof stream === 'function' ? (stream as StreamFactory) : undefined;
}

/** The pool's own queue, in order. */
export function waitersOf(pool: Pool): PoolWaiter[] {
  return innerPool(pool)._pendingQueue;
}

/** Whether the pool gives up by itself on a connection that never opens. */
export function limitsConnecting(pool: Pool): boolean {
  return Boolean(innerPool(pool).options.connectionTimeoutMillis);
}

/** The connections that the pool is still opening. TLS replaces a connection's `stream`. */
export function stillOpening(pool: Pool): { stream: Duplex }[] {
  return innerPool(pool)._clients.flatMap((client) =>
    client._connecting && client.connection ? [client.connection] : [],
  );
}
