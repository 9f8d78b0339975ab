import { createRequire } from 'node:module';
import { type LocalServer, startPgBouncer } from '@ctx/servers';
import { eventually, type FaultProxy, type Link } from '@ctx/testing';
import { isCancelLink, PATIENT, useDatabase } from '@ctx/testing/postgres/database';
import postgres, { type Options, type Sql } from 'postgres';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { configure } from '../src/index.ts';

export function load(alias: string): typeof postgres {
  const loaded = createRequire(import.meta.url)(alias);
  return loaded.default ?? loaded;
}

export const forever = () => new Promise<never>(() => {});

/** Resolves when no connection of the pool is busy, and nobody waits for one. */
export function whole(sql: Sql) {
  return eventually(() => {
    const { connections } = sql.stats;
    expect(sql.stats).toMatchObject({ idle: connections, leased: 0, waiting: 0 });
  });
}

/** Await this before stopping a proxy: PgBouncer can crash if a cancel's socket is cut. */
export async function cancelsAcknowledged(proxy: FaultProxy) {
  const mayBeCancel = (link: Link) => !link.opening || isCancelLink(link);
  await eventually(() => expect([...proxy.links].filter(mayBeCancel)).toEqual([]));
}

/** One Postgres and one PgBouncer for the file, and each way of reaching them. */
export function useServers(options?: Parameters<typeof useDatabase>[0]) {
  const db = useDatabase(options);
  let bouncer: LocalServer;
  beforeAll(async () => {
    bouncer = await startPgBouncer(db.server);
  });
  afterAll(() => bouncer.stop());

  const route = (name: string, driver: typeof postgres, port: () => number, prepare = true) => ({
    name,
    port,
    /** A client with one connection, and a grace that a loaded machine cannot use up. */
    connect: (overrides: Options<{}> = {}) => {
      const sql = driver({
        host: '127.0.0.1',
        port: port(),
        user: 'postgres',
        database: 'postgres',
        connection: { application_name: 'tested' },
        max: 1,
        max_pipeline: 1,
        prepare,
        onnotice: () => {},
        ...overrides,
      });
      configure(sql, PATIENT);
      onTestFinished(() => sql.end({ timeout: 0 }));
      return sql;
    },
  });
  const direct = route('directly', postgres, () => db.server.port);
  // This PgBouncer may be too old for named prepared statements.
  const pooled = route('through PgBouncer', postgres, () => bouncer.port, false);
  const oldest = route('on the oldest postgres.js', load('postgres-oldest'), () => db.server.port);
  return { db, direct, pooled, routes: [direct, pooled, oldest] };
}
