import { background, OutcomeUnknownError, withTimeout } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  BRIEF,
  backendOf,
  cancellable,
  drivers,
  gate,
  isCancelLink,
  PATIENT,
  published,
  SLEEP,
  useDatabase,
  WAIT,
  whole,
} from '@ctx/testing/postgres/database';
import { configure, query } from '../src/index.ts';

const db = useDatabase();

describe.each(drivers)('on %s', (_, driver) => {
  function patientPool(config = {}) {
    const pool = db.pool(config, driver);
    configure(pool, PATIENT);
    return pool;
  }

  async function proxied(settings: Parameters<typeof configure>[1]) {
    const proxy = await db.proxy();
    const pool = db.pool({ port: proxy.port }, driver);
    configure(pool, settings);
    return { proxy, pool, ctx: cancellable(), pid: await backendOf(pool) };
  }

  test('values, named statements, rowMode and custom types work as in pg', async () => {
    const pool = patientPool();
    const named = Object.freeze({ name: 'twice', text: 'SELECT $1::int * 2 AS n' });
    expect((await query(background, pool, named, [2])).rows).toEqual([{ n: 4 }]);
    expect((await query(background, pool, { ...named, values: [3] })).rows).toEqual([{ n: 6 }]);
    expect((await pool.query('SELECT name FROM pg_prepared_statements')).rows).toEqual([
      { name: 'twice' },
    ]);
    const types = { getTypeParser: () => (text: string) => `<${text}>` };
    const custom = await query(background, pool, { text: 'SELECT 1, 2', rowMode: 'array', types });
    expect(custom.rows).toEqual([['<1>', '<2>']]);
    expect(await query(background, pool, 'SELECT 1; SELECT 2')).toHaveLength(2);
  });

  test('a running write is cancelled with the pool full, and its connection is kept', async () => {
    const [pool, ctx, table] = [patientPool(), cancellable(), await db.table()];
    const pid = await backendOf(pool);
    const failed = rejection(query(ctx, pool, table.slowInsert(1)));
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    expect(await db.sessions(`wait_event = 'PgSleep'`)).toEqual([]);
    expect(await backendOf(pool)).toBe(pid);
    expect(await table.ids()).toEqual([]);
  });

  test('a deadline stops a named statement that waits on a lock, and the name still works', async () => {
    const pool = patientPool();
    await backendOf(pool);
    const unlock = await db.lock();
    const ctx = withTimeout(background, 100);
    const named = { name: 'wait', text: `SELECT ${WAIT}` };
    expect(await rejection(query(ctx, pool, named))).toBe(ctx.err);
    await db.quiet();
    await unlock();
    expect((await query(background, pool, named)).rowCount).toBe(1);
  });

  test('an ended context starts nothing', async () => {
    const [pool, ctx] = [patientPool(), withTimeout(background, 0)];
    expect(await rejection(query(ctx, pool, 'SELECT 1'))).toBe(ctx.err);
    expect(pool.totalCount).toBe(0);
  });

  test('a query waiting for the pool is withdrawn, and its neighbours keep their places', async () => {
    const [pool, ctx, table] = [patientPool(), cancellable(), await db.table()];
    const held = await pool.connect();
    const before = pool.query(table.insert(1));
    const failed = rejection(query(ctx, pool, table.insert(2)));
    const after = query(background, pool, table.insert(3));
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    expect(pool.waitingCount).toBe(2);
    held.release();
    await Promise.all([before, after]);
    expect(await table.ids()).toEqual([1, 3]);
  });

  test('a client that connects after its caller gave up is pooled unused', async () => {
    const [proxy, ctx, table, slow] = [await db.proxy(), cancellable(), await db.table(), gate()];
    const pool = patientPool({ port: proxy.port });
    proxy.rule = () => slow.opened.then(() => 'pass');
    const failed = rejection(query(ctx, pool, table.insert(1)));
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    slow.open();
    await eventually(() => expect(pool.idleCount).toBe(1));
    expect(await table.ids()).toEqual([]);
  });

  test('a connection that never opens does not keep its slot', async () => {
    const proxy = await db.proxy();
    const pool = db.pool({ port: proxy.port }, driver);
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    proxy.rule = () => 'swallow';
    const ctx = cancellable();
    const failed = rejection(query(ctx, pool, 'SELECT 1'));
    await eventually(() => expect([...proxy.links][0]?.opening).toBeDefined());
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    proxy.heal();
    vi.advanceTimersByTime(30_000);
    expect((await query(background, pool, 'SELECT 1')).rowCount).toBe(1);
  });

  test('a query queued on a client is withdrawn, without a cancel for the one running', async () => {
    const [proxy, ctx, table] = [await db.proxy(), cancellable(), await db.table()];
    const client = await db.client({ port: proxy.port }, driver);
    const unlock = await db.lock();
    const direct = client.query(`SELECT ${WAIT}`);
    const before = query(background, client, table.insert(1));
    const failed = rejection(query(ctx, client, table.insert(2)));
    const after = query(background, client, table.insert(3));
    await db.blocked();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    await unlock();
    await Promise.all([direct, before, after]);
    expect(await table.ids()).toEqual([1, 3]);
    expect(proxy.accepted).toBe(1);
    expect(client.listenerCount('error')).toBe(0);
  });

  test('a write that beats its cancel returns its result, and the late cancel hits nobody', async () => {
    const [proxy, ctx, table, late] = [await db.proxy(), cancellable(), await db.table(), gate()];
    const client = await db.client({ port: proxy.port }, driver);
    configure(client, PATIENT);
    proxy.rule = (_, __, link) => (isCancelLink(link) ? late.opened.then(() => 'pass') : 'pass');
    const unlock = await db.lock();
    const write = query(ctx, client, `INSERT INTO ${table.name} SELECT 1 FROM ${WAIT}`);
    await db.blocked();
    ctx.cancel();
    await eventually(() => expect([...proxy.links].some(isCancelLink)).toBe(true));
    await unlock();
    expect((await write).rowCount).toBe(1);
    const direct = client.query('SELECT pg_sleep(0.1)');
    const ours = query(background, client, 'SELECT pg_sleep(0.05)');
    expect(await table.ids()).toEqual([1]);
    expect(await db.sessions(`state = 'active'`)).toEqual([]);
    late.open();
    await Promise.all([direct, ours]);
  });

  test('a connection whose cancel is never acknowledged is discarded and reported', async () => {
    const { proxy, pool, ctx, pid } = await proxied({ grace: 1000, cleanupTimeout: 0 });
    const messages = published();
    proxy.rule = (_, to, link) => (isCancelLink(link) && to === 'client' ? 'swallow' : 'pass');
    const failed = rejection(query(ctx, pool, SLEEP));
    await db.sleeping();
    ctx.cancel();
    await failed;
    expect(await backendOf(pool)).not.toBe(pid);
    expect(messages.map(({ operation }) => operation)).toContain('discard');
    await db.quiet();
  });

  test('a cancel that arrives early is sent again, one socket at a time, never half closed', async () => {
    const { proxy, pool, ctx, pid } = await proxied(PATIENT);
    const [slow, open] = [gate(), new Set()];
    let [most, halfClosed] = [0, 0];
    proxy.rule = (chunk, to, link) => {
      if (!isCancelLink(link)) return slow.opened.then(() => 'pass');
      if (to === 'client') open.delete(link);
      else if (chunk.length > 0) most = Math.max(most, open.add(link).size);
      else if (open.has(link)) halfClosed++;
      return 'pass';
    };
    const failed = rejection(query(ctx, pool, SLEEP));
    await eventually(() => expect(pool.idleCount).toBe(0));
    ctx.cancel();
    await eventually(() => expect(proxy.accepted).toBeGreaterThan(3));
    slow.open();
    expect(await failed).toBe(ctx.err);
    expect(most).toBe(1);
    expect(halfClosed).toBe(0);
    expect(await backendOf(pool)).toBe(pid);
  });

  test('a procedure that swallows a cancel gets another', async () => {
    const [pool, ctx] = [patientPool(), cancellable()];
    const stubborn = `DO $$ BEGIN
      BEGIN PERFORM pg_sleep(600); EXCEPTION WHEN query_canceled THEN NULL; END;
      PERFORM pg_sleep(600); END $$`;
    const failed = rejection(query(ctx, pool, stubborn));
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
  });

  test('a query that no cancel stops is unknown, and in the end loses its connection', async () => {
    const { proxy, pool, ctx, pid } = await proxied(BRIEF);
    const table = await db.table();
    proxy.refusing = true;
    const unlock = await db.lock();
    const failed = rejection(query(ctx, pool, `INSERT INTO ${table.name} SELECT 1 FROM ${WAIT}`));
    await db.blocked();
    ctx.cancel();
    expect(await failed).toBeInstanceOf(OutcomeUnknownError);
    expect((await failed).cause).toBe(ctx.err);
    await eventually(() => expect(pool.totalCount).toBe(0));
    await unlock();
    // Closing the socket did not stop it, which is why ctx.err would have been a lie.
    await eventually(async () => expect(await table.ids()).toEqual([1]));
    proxy.heal();
    expect(await backendOf(pool)).not.toBe(pid);
  });

  test('a lost connection is an unknown outcome, and its query is still cancelled', async () => {
    const { proxy, pool } = await proxied(PATIENT);
    const failed = rejection(query(background, pool, SLEEP));
    await db.sleeping();
    proxy.cutAll();
    expect(await failed).toBeInstanceOf(OutcomeUnknownError);
    await db.quiet();
    await whole(pool);
  });

  test('a killed backend does not crash the process, on a pool or a client', async () => {
    for (const target of [patientPool(), await db.client({}, driver)]) {
      const failed = rejection(query(background, target, SLEEP));
      await db.sleeping();
      await db.kill(`wait_event = 'PgSleep'`);
      expect(await failed).toMatchObject({ name: 'OutcomeUnknownError', cause: { code: '57P01' } });
    }
  });

  test('statement_timeout keeps its own error', async () => {
    const [pool, ctx] = [patientPool({ statement_timeout: 30 }), cancellable()];
    expect(await rejection(query(ctx, pool, SLEEP))).toMatchObject({ code: '57014' });
  });

  test('a rejection waits for ReadyForQuery', async () => {
    const proxy = await db.proxy();
    const client = await db.client({ port: proxy.port }, driver);
    const events: string[] = [];
    client.connection.on('readyForQuery', ({ status }) => events.push(status));
    await query(background, client, 'BEGIN');
    proxy.rule = () => 5;
    await query(background, client, 'SELECT 1 / $1', [0]).catch(() => events.push('rejected'));
    expect(events).toEqual(['T', 'E', 'rejected']);
    expect(await rejection(query(background, client, 'COMMIT'))).toMatchObject({
      cause: { code: '22012' },
    });
  });

  test('query_timeout cancels on the server, and no busy client is pooled', async () => {
    const pool = patientPool({ query_timeout: 300 });
    expect((await rejection(query(background, pool, SLEEP))).message).toBe('Query read timeout');
    expect(await db.sessions(`state = 'active'`)).toEqual([]);
    await whole(pool);
  });

  test('a transaction that is found in the pool is not joined', async () => {
    const [pool, table] = [patientPool(), await db.table()];
    await query(background, pool, 'SELECT 1');
    await pool.query('BEGIN');
    await query(background, pool, table.insert(1));
    expect(await table.ids()).toEqual([1]);
  });

  test('a session lock does not outlive the cancelled query that took it', async () => {
    const [pool, ctx] = [patientPool(), cancellable()];
    const failed = rejection(query(ctx, pool, 'SELECT pg_advisory_lock(1), pg_sleep(600)'));
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    await eventually(async () => expect(await db.advisoryLocks()).toEqual([]));
  });

  test("pg's own errors reach the caller and leave the client usable", async () => {
    const client = await db.client({}, driver);
    const boom = () => {
      throw new Error('boom');
    };
    await query(background, client, { name: 'once', text: 'SELECT 1' });
    const echo = { name: 'echo', text: 'SELECT $1::int AS n' };
    const failures = await Promise.all([
      rejection(query(background, client, echo, [{ toPostgres: boom }])),
      rejection(
        query(background, client, { text: 'SELECT 1', types: { getTypeParser: () => boom } }),
      ),
      rejection(query(background, client, { name: 'once', text: 'SELECT 2' })),
      rejection(query(background, client, { text: 'SELECT 1 / 0', rows: 1 } as never)),
    ]);
    expect(failures.map(({ message }) => message.slice(0, 8))).toEqual([
      'boom',
      'boom',
      'Prepared',
      'division',
    ]);
    expect((await query(background, client, echo, [7])).rows).toEqual([{ n: 7 }]);
    await client.end();
    expect((await rejection(query(background, client, 'SELECT 1'))).name).toBe('Error');
  });

  test('a query waits for a client that is still connecting', async () => {
    const client = new driver.Client(db.server.url);
    onTestFinished(() => client.end());
    const early = query(background, client, 'SELECT 1');
    await client.connect();
    expect((await early).rowCount).toBe(1);
  });
});

test("a server error's stack leads to the caller", async () => {
  async function findTheCaller() {
    await query(background, db.pool(), 'SELECT 1 / 0');
  }
  expect((await rejection(findTheCaller())).stack).toContain('findTheCaller');
});

test('pipeline mode and pg-native are rejected', async () => {
  const refusal = await rejection(query(background, db.pool({ pipeline: true }), 'SELECT 1'));
  expect(refusal).toEqual(new TypeError(refusal.message));
  expect(refusal.message).toContain('pipeline mode');
  // pg-native needs libpq and a compiler. Its client differs from this one in having no connection.
  const native = Object.assign(new pg.Client(), { connection: undefined });
  expect((await rejection(query(background, native, 'SELECT 1'))).message).toContain('pg-native');
});

test('bad arguments are rejected by name', async () => {
  const pool = db.pool();
  const loose = query as (...args: unknown[]) => Promise<unknown>;
  await expect(loose(pool, 'SELECT 1')).rejects.toThrow(/expected a context/);
  await expect(loose(background, 'SELECT 1')).rejects.toThrow(/expected a pg.Pool/);
  await expect(loose(background, pool)).rejects.toThrow(/expected SQL text/);
  await expect(loose(background, pool, 'SELECT $1', 1)).rejects.toThrow(/must be an array/);
  await expect(loose(background, pool, new pg.Query('SELECT 1'))).rejects.toThrow(/use rows/);
  expect(() => configure(pool, { grace: -1 })).toThrow(/grace must be/);
  expect(() => configure(pool, { cleanupTimeout: Infinity })).toThrow(/cleanupTimeout must be/);
  expect(() => configure({} as never, {})).toThrow(/expected a pg.Pool/);
  expect(pool.totalCount).toBe(0);
});
