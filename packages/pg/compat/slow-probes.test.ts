// The liveness check when its own login or query is slow, or never gets a response.
import { setTimeout as sleep } from 'node:timers/promises';
import { background, withTimeout } from '@ctx/core';
import { startPgBouncer } from '@ctx/servers';
import { eventually, type FaultProxy, type Link, rejection } from '@ctx/testing';
import {
  cancellable,
  gate,
  isCancelLink,
  published,
  SLEEP,
  useDatabase,
  warnings,
  whole,
} from '@ctx/testing/postgres/database';
import type pg from 'pg';
import { describe, expect, test } from 'vitest';
import { query } from '../src/index.ts';
import { ignoreCancels, WARNING } from '../test/liveness-scenarios.ts';

const db = useDatabase();

const SLOW_LOGIN_MS = 3000;
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));
const isProbe = (chunk: Buffer) => chunk.includes('pg_stat_activity');
const isLogin = (chunk: Buffer, link: Link) => chunk === link.opening && !isCancelLink(link);
const discards = (reported: ReturnType<typeof published>) =>
  reported.filter(({ operation }) => operation === 'discard');

/** Opens all of the pool's connections, and returns their links. */
async function fill(pool: pg.Pool, proxy?: FaultProxy) {
  const clients = await Promise.all(times(pool.options.max, () => pool.connect()));
  for (const client of clients) client.release();
  return new Set(proxy?.links);
}

/** Runs `SLEEP` until its deadline, and resolves when the caller is told that it did not stop. */
async function abandon(target: pg.Pool | pg.Client, afterMs = 200) {
  const error = await rejection(query(withTimeout(background, afterMs), target, SLEEP));
  expect(error.name).toBe('OutcomeUnknownError');
}

test('a paused PgBouncer gets one login from each pool, and still serves another database', async () => {
  const settings = { max_client_conn: 100, admin_users: 'postgres' };
  await using bouncer = await startPgBouncer(db.server, settings);
  const admin = await db.client({ port: bouncer.port, database: 'pgbouncer' });
  admin.on('error', () => {});
  const [pools, reported] = [times(5, () => db.pool({ port: bouncer.port, max: 10 })), published()];
  warnings();
  for (const pool of pools) await fill(pool);
  await admin.query('PAUSE postgres');
  const calls = pools.flatMap((pool) => times(10, (index) => abandon(pool, 200 * (index + 1))));
  await Promise.all([sleep(12_000), ...calls]);

  const clients = (await admin.query('SHOW CLIENTS')).rows;
  expect.soft(clients.filter(({ database }) => database === 'postgres').length).toBe(5 * 11);
  const neighbour = db.pool({ port: bouncer.port, database: 'template1' });
  await expect.soft(neighbour.query('SELECT 1')).resolves.toHaveProperty('rowCount', 1);

  await admin.query('RESUME postgres');
  await eventually(() => Promise.all(pools.map(whole)), 60_000);
  expect(discards(reported)).toEqual([]);
  await db.quiet();
});

describe('when logins are slow', () => {
  test('a pool whose links have gone silent recovers, without a warning', async () => {
    const [proxy, warned] = [await db.proxy(), warnings()];
    const pool = db.pool({ port: proxy.port, max: 4 });
    const dead = await fill(pool, proxy);
    let logins = 0;
    proxy.rule = (chunk, _, link) => {
      if (dead.has(link)) return 'swallow';
      if (!isLogin(chunk, link)) return 'pass';
      logins++;
      return SLOW_LOGIN_MS;
    };
    await Promise.all(times(4, (index) => abandon(pool, 200 + 400 * index)));
    await eventually(() => expect(pool.totalCount).toBe(0));
    expect(logins).toBe(1);
    expect(warned).toEqual([]);
    expect((await query(background, pool, 'SELECT 1')).rowCount).toBe(1);
  });

  test("a running query keeps its slot, whatever the pool's connectionTimeoutMillis", async () => {
    const [proxy, warned, reported] = [await db.proxy(), warnings(), published()];
    const pool = db.pool({ port: proxy.port, connectionTimeoutMillis: SLOW_LOGIN_MS / 2 });
    await fill(pool);
    proxy.rule = (chunk, to, link) =>
      isLogin(chunk, link) ? SLOW_LOGIN_MS : ignoreCancels(chunk, to, link);
    await abandon(pool);
    await eventually(() => expect(warned).toEqual(WARNING));
    expect(discards(reported)).toEqual([]);
    expect(await db.kill(`wait_event = 'PgSleep'`)).toHaveLength(1);
  });
});

describe('a login that never gets a response', () => {
  /** Swallows the next login, and passes all else to `rule`. Resolves when that login is closed. */
  function loseNextLogin(proxy: FaultProxy, rule: FaultProxy['rule']) {
    const [begun, closed] = [gate(), gate()];
    let lost: Link | undefined;
    proxy.rule = (chunk, to, link) => {
      if (isLogin(chunk, link)) lost ??= link;
      if (link !== lost) return rule(chunk, to, link);
      (chunk.length > 0 ? begun : closed).open();
      return 'swallow';
    };
    return { begun: begun.opened, closed: closed.opened };
  }

  test('is replaced in time to tell a running query from a dead connection', async () => {
    const [proxy, reported] = [await db.proxy(), published()];
    const pool = db.pool({ port: proxy.port, max: 2 });
    const [dead] = await fill(pool, proxy);
    warnings();
    const login = loseNextLogin(proxy, (chunk, to, link) =>
      link === dead ? 'swallow' : ignoreCancels(chunk, to, link),
    );
    await Promise.all(times(2, () => abandon(pool)));
    await login.closed;
    await eventually(() => expect(pool.totalCount).toBe(1));
    await sleep(3000);
    expect(discards(reported)).toHaveLength(1);
    expect(await db.kill(`wait_event = 'PgSleep'`)).toHaveLength(1);
  });

  test('is closed with the last query that it was for, so it cannot outlive the pool', async () => {
    const proxy = await db.proxy();
    const pool = db.pool({ port: proxy.port });
    await fill(pool);
    const login = loseNextLogin(proxy, ignoreCancels);
    let isClosed = false;
    void login.closed.then(() => (isClosed = true));
    await abandon(pool);
    await login.begun;
    await sleep(2500);
    expect(isClosed).toBe(false);
    await db.kill();
    // The limit is well short of the time after which the login would be replaced.
    await eventually(() => expect(isClosed).toBe(true), 5000);
  });
});

test('a list that was made before a query began is not held against it', async () => {
  const [proxy, reported, listed, delivery] = [await db.proxy(), published(), gate(), gate()];
  const pool = db.pool({ port: proxy.port, max: 2 });
  await fill(pool);
  warnings();
  const probeLinks: Link[] = [];
  proxy.rule = async (chunk, to, link) => {
    if (to === 'server' && isProbe(chunk)) probeLinks.push(link);
    if (to === 'client' && link === probeLinks[0]) {
      listed.open();
      await delivery.opened;
    }
    return ignoreCancels(chunk, to, link);
  };
  await abandon(pool);
  await listed.opened;
  await abandon(pool);
  // By now the second query's check is waiting for the same list.
  await sleep(2500);
  expect(probeLinks).toHaveLength(1);
  delivery.open();
  await sleep(4000);
  expect(discards(reported)).toEqual([]);
  expect(await db.kill(`wait_event = 'PgSleep'`)).toHaveLength(2);
});

test('clients of two databases on one server do not share a list', async () => {
  const [proxy, reported, ctx] = [await db.proxy(), published(), cancellable()];
  const clients = [
    await db.client({ port: proxy.port, database: 'postgres' }),
    await db.client({ port: proxy.port, database: 'template1' }),
  ];
  warnings();
  proxy.rule = ignoreCancels;
  const calls = clients.map((client) => {
    client.on('error', () => {});
    return rejection(query(ctx, client, SLEEP));
  });
  await db.until(2, `wait_event = 'PgSleep'`);
  ctx.cancel();
  await Promise.all(calls);
  await sleep(4000);
  expect.soft(discards(reported)).toEqual([]);
  expect(await db.kill(`wait_event = 'PgSleep'`)).toHaveLength(2);
});
