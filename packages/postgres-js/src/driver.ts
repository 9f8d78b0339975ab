// postgres.js has no hook around a query, so this package uses fields that it does not document.
// They are all declared here, and the tests run against the oldest version that has them.
import type { Duplex } from 'node:stream';

export interface DriverOptions {
  readonly max_pipeline: number;
  readonly path: string | false;
  readonly ssl: string | boolean | object;
  readonly sslnegotiation: string | null;
  readonly cancel_timeout: number;
  readonly connect_timeout: number;
  socket: ((options: DriverOptions, host: string, port: number) => Promise<Duplex>) | undefined;
}

export interface Connection {
  /** The requests that await an answer, oldest first. `for` is the query that one describes. */
  readonly sent: readonly { query?: Query; for?: Query; batch?: { query: Query } }[];
  /** The error that the connection closed with, or null while it is open. */
  readonly closed: Error | null;
  destroy(): void;
}

/** Sends a query. The driver calls it a microtask after the query is first awaited or executed. */
export type Handler = (query: Query) => void;

type Callback = ((value: unknown) => unknown) | null | undefined;

export interface Query {
  handler: Handler & { readonly options: DriverOptions };
  /** The driver calls one of these two when it has finished with the query. */
  resolve: (this: Query, result: unknown) => void;
  reject: (this: Query, error: unknown) => void;
  /** Whether it has finished. Until then, a cancel that gets no answer closes the connection. */
  settled: boolean;
  /** Rejects the caller, while the driver goes on with the query. */
  fail(error: unknown): void;
  then(onResult: Callback, onError: Callback): Promise<unknown>;
  /** Like `then`, but leaves an error's stack as it is. It is new in 4.2. */
  watch(onResult: Callback, onError: Callback): Promise<unknown>;
  /** Resolves when the server has acknowledged the cancel. The connection is held until then. */
  cancel(): Promise<void>;
  /** Lets the next query of a transaction be sent. */
  readonly onwrite: (() => void) | undefined;
  /** Set once the query has left the pool's queue. */
  readonly connection: Connection | undefined;
  /** Set once the server has completed a statement of the query. */
  readonly source: object | null;
  /** The queries of a batch. */
  readonly parts: readonly Query[] | undefined;
  /** Takes a cursor's rows. Only the last batch has a `command`. */
  readonly cursorFn: ((rows: { command: string | null }) => unknown) | undefined;
}

/** The promise of `begin` or `reserve`, which can be withdrawn while it waits for a connection. */
export interface PendingConnection extends Promise<unknown> {
  cancel(): Promise<void>;
  signal(signal: unknown): unknown;
}

/** A client, or the handle of a transaction. Only a client has `options`. */
export interface Handle {
  (...args: unknown[]): unknown;
  readonly options?: DriverOptions;
  unsafe(text: string): Query;
}

/** Whether `error` is that of a cancel, from the server or from the driver's own queues. */
export function isCancelError(error: unknown): boolean {
  return (error as { code?: unknown } | null | undefined)?.code === '57014';
}

/** Throws unless `sql` is a client on which a cancel can hit only the query that it is meant for. */
export function assertSupported(sql: Handle): asserts sql is Handle & { options: object } {
  if (typeof sql !== 'function' || typeof sql.unsafe !== 'function' || !sql.options) {
    throw new TypeError(
      'expected the client that postgres() returns. For a transaction, bind the client and call its begin',
    );
  }
  // A query is lazy, so this one is never sent.
  if (typeof sql.unsafe('').watch !== 'function') {
    throw new TypeError(
      '@ctx/postgres-js needs postgres.js 4.2 or later, which can cancel safely: npm install postgres@4',
    );
  }
  if (sql.options.max_pipeline > 1) {
    throw new TypeError(
      '@ctx/postgres-js needs postgres(url, { max_pipeline: 1 }): cancelling a pipelined query can stop others on its connection',
    );
  }
}

export function ignore(): void {}
