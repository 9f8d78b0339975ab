import type { Client, ClientBase, Pool } from 'pg';
import { destroy, internalsOf } from './client.ts';
import type { StreamFactory } from './dial.ts';

/** An entry in a pool's queue. */
export interface PoolWaiter {
  callback(error: Error): void;
}

type PooledClient = ClientBase & { release?: unknown; _poolUseCount?: number };

interface PoolInternals {
  options: { stream?: unknown; verify?: unknown; connectionTimeoutMillis?: number };
  Client: new (options: object) => Client;
  _pendingQueue: PoolWaiter[];
  _clients: PooledClient[];
  _pulseQueue(): void;
}

const poolInternalsOf = (pool: Pool) => pool as unknown as PoolInternals;

export function isPool(db: unknown): db is Pool {
  return Array.isArray((db as Partial<PoolInternals> | undefined)?._pendingQueue);
}

export function streamFactoryOf(pool: Pool): StreamFactory | undefined {
  const { stream } = poolInternalsOf(pool).options;
  return typeof stream === 'function' ? (stream as StreamFactory) : undefined;
}

/**
 * Whether the pool is of an application's subclass whose own `query` can be called on a bound pool.
 * A subclass with `#private` members does not count, because they exist only on the real pool.
 */
export function overridesQuery(pool: Pool): boolean {
  // pg's `Pool` extends pg-pool's, and a tracer may have put its wrapper on either.
  const isPgPrototype = (each: object): boolean =>
    Object.hasOwn(each, '_pulseQueue') || each.constructor.name === 'BoundPool';
  let overrides = false;
  for (
    let each = Object.getPrototypeOf(pool);
    each && !isPgPrototype(each);
    each = Object.getPrototypeOf(each)
  ) {
    if (/\.#\w/.test(String(each.constructor))) return false;
    overrides ||= Object.hasOwn(each, 'query');
  }
  return overrides;
}

/** Creates a client like the pool's own, which the pool does not know of and does not count. */
export function newUnpooledClient(pool: Pool): Client {
  const { Client, options } = poolInternalsOf(pool);
  return new Client(options);
}

/** The pool's own queue, which it serves from the front. */
export function waitersOf(pool: Pool): PoolWaiter[] {
  return poolInternalsOf(pool)._pendingQueue;
}

/** Serves the first waiter in the pool's queue, if there is room. */
export function serveNext(pool: Pool): void {
  if (!pool.ending) poolInternalsOf(pool)._pulseQueue();
}

/** The client that the pool made last. */
export function newestClient(pool: Pool): ClientBase | undefined {
  return poolInternalsOf(pool)._clients.at(-1);
}

/** Whether nobody has yet released this client. */
export function isNew(client: ClientBase): boolean {
  return !(client as PooledClient)._poolUseCount;
}

/**
 * The clients that the pool may still be connecting, or running its `onConnect` or `verify` on. A
 * client in `verify` looks the same as one in its first checkout, so the list includes those too.
 */
export function openingClients(pool: Pool): ClientBase[] {
  const { _clients, options } = poolInternalsOf(pool);
  return _clients.filter(
    (client) =>
      (options.verify ? isNew(client) : !client.release) && internalsOf(client).connection,
  );
}

export function isLoggingIn(client: ClientBase): boolean {
  return internalsOf(client)._connecting;
}

/**
 * Makes the pool give up on a client that it has not handed out. Returns false, and does nothing, if
 * the pool's own `connectionTimeoutMillis` will see to that.
 */
export function abortOpening(pool: Pool, client: ClientBase, error: Error): boolean {
  const { _connecting, connection } = internalsOf(client);
  // Once connected, an error on the socket would be emitted by the pool, as if from an idle client.
  if (!_connecting) destroy(client);
  else if (poolInternalsOf(pool).options.connectionTimeoutMillis) return false;
  else connection.stream.destroy(error);
  return true;
}
