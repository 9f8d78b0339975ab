import { AsyncLocalStorage } from 'node:async_hooks';
import type { Context } from '@ctx/core';
import pg, { type ClientBase, type ClientConfig, type PoolConfig } from 'pg';
import { bind } from './bind.ts';
import { ClientQueue } from './connection/client-queue.ts';
import { clientHandle } from './handle/client.ts';
import { OrmClient } from './handle/orm-client.ts';

// Not `typeof pg`: without esModuleInterop, a CommonJS project finds no default export in pg's types.
type Driver = Omit<typeof import('pg'), 'default'>;

/** Marks the async work that goes on from the making of a client. */
const settingUp = /* @__PURE__ */ new AsyncLocalStorage<symbol>();

/**
 * A pool opens a connection in the async context of one request, and may give it to another. So the
 * queries of the code that made a client, such as `SET TIME ZONE`, belong to no request.
 */
function exceptSetUp(current: () => Context | undefined): () => Context | undefined {
  if (!current()) return current;
  const mark = Symbol();
  settingUp.enterWith(mark);
  return () => (settingUp.getStore() === mark ? undefined : current());
}

type OnConnect = (error: Error | null, client?: ClientBase) => void;

/** pg binds its listeners to whatever `connect` is called on, and through a proxy they are slow. */
function connect(client: pg.Client, handle: ClientBase, callback?: OnConnect): unknown {
  if (!callback) return client.connect().then((connected) => connected && handle);
  const done: OnConnect = (error, connected) => callback(error, connected && handle);
  return client.connect(done);
}

/**
 * A copy of the pg module whose queries run under `current()`, for ORMs that make their own
 * connections. Its `Pool` is as from `bind`. Its `Client` is for an ORM's own pool: the code that
 * makes one is taken to be setting it up, and is never cancelled.
 *
 * @example
 * new DataSource({ type: 'postgres', url, driver: bindDriver(current) });
 * new Sequelize(url, { dialectModule: bindDriver(current) });
 */
export function bindDriver(current: () => Context | undefined): Driver {
  if (typeof current !== 'function') {
    throw new TypeError('expected a function that returns a context, such as current');
  }
  class Pool extends pg.Pool {
    constructor(config?: PoolConfig) {
      super(config);
      return bind(current, this);
    }
  }
  class Client extends pg.Client {
    constructor(config?: string | ClientConfig) {
      super(config);
      const router = new OrmClient(exceptSetUp(current), ClientQueue.of(this));
      const handle: ClientBase = clientHandle(this, router, {
        connect: (callback?: OnConnect) => connect(this, handle, callback),
      });
      return handle as unknown as Client;
    }
  }
  // TypeORM prefers pg-native when it is installed, whose queries cannot be cancelled.
  return { ...pg, Pool, Client, native: null };
}
