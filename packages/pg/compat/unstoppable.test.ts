// The slow variants of test/liveness.test.ts. Each waits for real probes, seconds after `grace`.
import { setTimeout as sleep } from 'node:timers/promises';
import { background, type Context } from '@ctx/core';
import { startPgBouncer } from '@ctx/servers';
import { eventually, type FaultProxy, type Link, rejection } from '@ctx/testing';
import type pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bind, bindDriver, configure, query } from '../src/index.ts';
import {
  backendOf,
  cancellable,
  drivers,
  gate,
  isCancelLink,
  published,
  SLEEP,
  useDatabase,
  WAIT,
  warnings,
  whole,
} from '@ctx/testing/postgres/database';
import {
  BLOCKED,
  expectSlotFreed,
  expectSlotsKept,
  ignoreCancels,
  networkFaults,
  WARNING,
} from '../test/liveness-scenarios.ts';

const db = useDatabase();

const swallowCancels: FaultProxy['rule'] = (_, __, link) =>
  isCancelLink(link) ? 'swallow' : 'pass';
const isProbe = (chunk: Buffer) => chunk.includes('pg_stat_activity');

describe('statements keep their slots until they end', () => {
  test('behind PgBouncer and a proxy that ignores cancels', async () => {
    await using bouncer = await startPgBouncer(db.server);
    await expectSlotsKept(db, ignoreCancels, bouncer.port);
  });

  test('behind a proxy that never acknowledges a cancel', () =>
    expectSlotsKept(db, swallowCancels));
});

/** Cancels `text` behind a proxy that ignores that, and sees it keep its slot through three probes. */
async function keepsSlot(
  { port, ...config }: pg.PoolConfig,
  text: string,
  { onProbe = () => {} }: { onProbe?: (count: number) => unknown } = {},
) {
  const [proxy, ctx, done] = [await db.proxy(port), cancellable(), gate()];
  const [pool, reported] = [db.pool({ ...config, port: proxy.port }), published()];
  warnings();
  let probes = 0;
  proxy.rule = (chunk, to, link) => {
    if (to === 'server' && chunk.includes(text.slice(0, 40))) ctx.cancel();
    if (to === 'server' && isProbe(chunk)) {
      void onProbe(++probes);
      if (probes === 3) done.open();
    }
    return ignoreCancels(chunk, to, link);
  };
  pool.on('remove', done.open);
  expect((await rejection(query(ctx, pool, text, [1]))).name).toBe('OutcomeUnknownError');
  await done.opened;
  expect(reported.filter(({ operation }) => operation === 'discard')).toEqual([]);
  expect(await db.kill(`wait_event = 'PgSleep'`)).toHaveLength(1);
}

describe('a query whose cancels are ignored keeps its slot', () => {
  const sleeps = `${SLEEP}, $1::int`;

  test('when its login switches to a role that cannot see it', async () => {
    await db.sql(`CREATE ROLE owner; CREATE ROLE rotated LOGIN IN ROLE owner;
      ALTER ROLE rotated SET role = owner`);
    await keepsSlot({ user: 'rotated', database: 'postgres' }, sleeps);
  });

  test('when it has only just left the queue of a full PgBouncer', async () => {
    await using bouncer = await startPgBouncer(db.server, { default_pool_size: 2 });
    const [others, unlock] = [db.pool({ port: bouncer.port, max: 2 }), await db.lock()];
    const hogs = [1, 2].map(() => others.query(`SELECT ${WAIT}`));
    await db.until(2, BLOCKED);
    await keepsSlot({ port: bouncer.port }, sleeps, { onProbe: unlock });
    await Promise.all(hogs);
  });

  test('behind PgBouncer, when it is long and first waits for a migration', async () => {
    await using bouncer = await startPgBouncer(db.server);
    const [table, migration] = [await db.table(), await db.client()];
    await migration.query(`BEGIN; LOCK ${table.name}`);
    const text = `${sleeps}, '${'é'.repeat(2000)}', (SELECT count(*) FROM ${table.name})`;
    // The second probe then finds a new `query_start`.
    const onProbe = (count: number) => count === 2 && migration.query('COMMIT');
    await keepsSlot({ port: bouncer.port }, text, { onProbe });
  });
});

test('a query that is given up behind PgBouncer gets one more cancel first', async () => {
  await using bouncer = await startPgBouncer(db.server, { default_pool_size: 1 });
  const [proxy, ctx] = [await db.proxy(bouncer.port), cancellable()];
  const pool = db.pool({ port: proxy.port, query_timeout: 2000 });
  warnings();
  let probeLink: Link | undefined;
  // As if it had waited in PgBouncer's queue until the probe was over.
  proxy.rule = (chunk, to, link) => {
    if (isProbe(chunk)) probeLink = link;
    if (link === probeLink && chunk.length === 0) proxy.heal();
    return ignoreCancels(chunk, to, link);
  };
  const failed = rejection(query(ctx, pool, SLEEP));
  await db.sleeping();
  ctx.cancel();
  await failed;
  await db.quiet();
  await whole(pool);
});

test("an ORM's own pool keeps the slot too, because the call settles only when the query ends", async () => {
  const [proxy, ctx, warned] = [await db.proxy(), cancellable(), warnings()];
  let current: Context | undefined;
  const client = new (bindDriver(() => current).Client)(
    `postgres://postgres@127.0.0.1:${proxy.port}/postgres?application_name=tested`,
  );
  onTestFinished(() => client.end());
  await client.connect();
  const pid = await backendOf(client);
  [proxy.rule, current] = [ignoreCancels, ctx];
  const unlock = await db.lock();
  const failed = rejection(client.query(`SELECT ${WAIT}`));
  await db.blocked();
  ctx.cancel();
  const warning = eventually(() => expect(warned).toEqual(WARNING)).then(() => 'warned');
  expect(await Promise.race([failed, warning])).toBe('warned');
  await unlock();
  expect((await failed).name).toBe('OutcomeUnknownError');
  current = undefined;
  expect(await backendOf(client)).toBe(pid);
});

test('with cleanupTimeout, the slot is freed and the query runs on', async () => {
  const [proxy, ctx, warned] = [await db.proxy(), cancellable(), warnings()];
  const pool = db.pool({ port: proxy.port });
  configure(pool, { cleanupTimeout: '1s' });
  proxy.rule = ignoreCancels;
  const failed = rejection(bind(ctx, pool).query(SLEEP));
  await db.sleeping();
  ctx.cancel();
  await failed;
  await eventually(() => expect(pool.totalCount).toBe(0));
  expect(warned).toEqual(WARNING);
  expect(await db.kill(`wait_event = 'PgSleep'`)).toHaveLength(1);
  await db.quiet();
});

describe.each(drivers.slice(1))(
  'on %s, a dead link frees its slot without a warning',
  (_, driver) => {
    test.each(Object.entries(networkFaults))('%s', (_, fault) =>
      expectSlotFreed(db, fault, driver),
    );
  },
);

describe('behind PgBouncer, a dead link frees its slot', () => {
  const LOST = 'SELECT pg_sleep(0.2)';

  /** Cancels a query once the links that `proxy` has have gone silent, and waits for the next one. */
  async function recovers(pool: pg.Pool, proxy: FaultProxy) {
    const ctx = cancellable();
    await query(ctx, pool, 'SELECT 1');
    const dead = new Set(proxy.links);
    proxy.rule = (chunk, _, link) => {
      if (chunk.includes(LOST)) ctx.cancel();
      return dead.has(link) ? 'swallow' : 'pass';
    };
    expect((await rejection(query(ctx, pool, LOST))).name).toBe('OutcomeUnknownError');
    await eventually(() => expect(pool.totalCount).toBe(0));
    expect((await query(background, pool, 'SELECT 3')).rowCount).toBe(1);
  }

  test('when it is the one to PgBouncer, though an older query still runs', async () => {
    await using bouncer = await startPgBouncer(db.server);
    const [proxy, warned, older] = [await db.proxy(bouncer.port), warnings(), cancellable()];
    const ended = rejection(query(older, await db.client(), SLEEP));
    await sleep(3000);
    await recovers(db.pool({ port: proxy.port }), proxy);
    expect(warned).toEqual([]);
    older.cancel();
    await ended;
  });

  test.each([
    ['a statement that begins alike runs for long', `${LOST}, pg_sleep(600)`],
    ['the same statement runs again and again', LOST],
  ])('when it is the one to PgBouncer, though %s', async (_, text) => {
    await using bouncer = await startPgBouncer(db.server);
    const [proxy, neighbour, client] = [
      await db.proxy(bouncer.port),
      cancellable(),
      await db.client(),
    ];
    warnings();
    const repeat = async () => {
      for (;;) await query(neighbour, client, text);
    };
    const ended = rejection(repeat());
    await recovers(db.pool({ port: proxy.port }), proxy);
    neighbour.cancel();
    await ended;
  });

  test('when it is the one from PgBouncer to the server', async () => {
    const proxy = await db.proxy();
    await using bouncer = await startPgBouncer(proxy);
    await recovers(db.pool({ port: bouncer.port }), proxy);
  });

  test("after pg's query_timeout, when PgBouncer has no other link to ask over", async () => {
    const proxy = await db.proxy();
    warnings();
    await using bouncer = await startPgBouncer(proxy, { default_pool_size: 1 });
    await recovers(db.pool({ port: bouncer.port, query_timeout: 1500 }), proxy);
  });
});
