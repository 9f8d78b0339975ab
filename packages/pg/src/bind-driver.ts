import { AsyncLocalStorage } from 'node:async_hooks';
import { UNBOUND } from '@ctx/internals';
import type { Context } from '@ctx/core';
import pg, { type ClientConfig, type PoolConfig } from 'pg';
import { bind } from './bind.ts';
import { ClientQueue } from './connection/client-queue.ts';
import { clientQuery } from './handle/call-forms.ts';
import { OrmClient } from './handle/orm-client.ts';
import { configured, DEFAULTS } from './settings.ts';

// We avoid `typeof pg` because, without esModuleInterop, a CommonJS project finds no default export
// in pg's types.
type Driver = Omit<typeof import('pg'), 'default'>;

/** Marks the code that constructed a client, and the async work that continues from it. */
const settingUp = /* @__PURE__ */ new AsyncLocalStorage<symbol>();

/**
 * An ORM's pool opens a connection in the async context of one request, and may give it to another.
 * Its set-up queries, such as `SET TIME ZONE`, must not be cancelled with the first. So this returns
 * a `current` that finds no context in the code that constructed the client.
 */
function exceptDuringSetup(current: () => Context | undefined): () => Context | undefined {
  if (!current()) return current;
  const mark = Symbol();
  settingUp.enterWith(mark);
  return () => (settingUp.getStore() === mark ? undefined : current());
}

/**
 * When a query has to wait, a `pg.Pool` sends it in the async context of whoever freed a client. Our
 * `Client` would then run it under another request's context, so it cannot be a pool's client.
 */
function assertNotPoolClient(client: object, config: unknown): void {
  const Client: unknown = (config as PoolConfig | undefined)?.Client;
  if (typeof Client === 'function' && client instanceof Client) {
    throw new TypeError("a pg.Pool cannot use bindDriver's Client: use bindDriver's Pool");
  }
}

type Method = (...args: unknown[]) => unknown;

// These are pg's classes, typed without the overloads that an override would have to repeat.
const PlainPool = pg.Pool as unknown as new (
  config?: PoolConfig,
) => { connect(...args: unknown[]): unknown };
const PlainClient = pg.Client as unknown as new (
  config?: string | ClientConfig,
) => { query(...args: unknown[]): unknown };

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
  class Pool extends PlainPool {
    readonly #bound: pg.Pool;

    constructor(config?: PoolConfig) {
      super(config);
      Object.defineProperty(this, UNBOUND, {
        value: { connect: (...args: unknown[]) => super.connect(...args) },
      });
      this.#bound = bind(current, this as unknown as pg.Pool);
    }

    query(...args: unknown[]): unknown {
      return (this.#bound.query as Method)(...args);
    }

    override connect(...args: unknown[]): unknown {
      return (this.#bound.connect as Method)(...args);
    }
  }
  class Client extends PlainClient {
    readonly #router = new OrmClient(
      exceptDuringSetup(current),
      ClientQueue.of(this as unknown as pg.Client),
    );
    readonly #query = clientQuery(this.#router) as Method;

    constructor(config?: string | ClientConfig) {
      super(config);
      assertNotPoolClient(this, config);
      // pg does not keep the `stream` factory, and a cancel request needs it to open a socket.
      const { stream } = (config ?? {}) as ClientConfig;
      if (typeof stream === 'function') configured.set(this, { ...DEFAULTS, stream });
      Object.defineProperty(this, UNBOUND, {
        value: { query: (...args: unknown[]) => super.query(...args) },
      });
    }

    get '~target'(): unknown {
      return this.#router.queue;
    }

    override query(...args: unknown[]): unknown {
      return this.#query(...args);
    }
  }
  // TypeORM prefers pg-native when it is installed, whose queries cannot be cancelled.
  return { ...pg, Pool, Client, native: null } as unknown as Driver;
}
