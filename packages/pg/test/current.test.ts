import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import type { Context } from '@ctx/core';
import { rejection } from '@ctx/testing';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bind, bindDriver, configure } from '../src/index.ts';
import {
  backendOf,
  cancellable,
  PATIENT,
  SLEEP,
  useDatabase,
  WAIT,
  whole,
} from '@ctx/testing/postgres/database';

const db = useDatabase();
const storage = new AsyncLocalStorage<Context>();
const current = () => storage.getStore();
const under = <T>(ctx: Context, fn: () => T) => storage.run(ctx, fn);

function boundPool() {
  const pool = db.pool();
  configure(pool, PATIENT);
  return bind(current, pool);
}

test('each call runs under the context of its caller, or under none', async () => {
  const [pool, ctx] = [boundPool(), cancellable()];
  const failed = under(ctx, () => rejection(pool.query(SLEEP)));
  const others = [pool.query('SELECT 1'), under(cancellable(), () => pool.query('SELECT 1'))];
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  await Promise.all(others);
  expect(await under(ctx, () => rejection(pool.connect()))).toBe(ctx.err);
});

test("a function that fails is the call's error, in every call form", async () => {
  const pool = db.pool();
  let answer: unknown;
  const bound = bind(() => answer as Context, pool);
  const client = await bound.connect();
  answer = 'a request';
  const errors = [
    await rejection(bound.query('SELECT 1')),
    await rejection(bound.connect()),
    await rejection(client.query('BEGIN')),
    await new Promise((done) => client.query('SELECT 1', done)),
    await rejection(once(client.query(new pg.Query('SELECT 1')), 'end')),
  ];
  client.release();
  expect(errors).toEqual(
    Array(5).fill(
      expect.objectContaining({ message: expect.stringContaining('must return a context') }),
    ),
  );
});

test("an ORM's transaction frees its slot when its context ends, even before BEGIN", async () => {
  const [pool, table] = [boundPool(), await db.table()];
  const orm = drizzle(pool);
  const [asleep, early] = [cancellable(), cancellable()];
  void under(asleep, () =>
    orm.transaction(async (tx) => {
      await tx.execute(table.insert(1));
      asleep.cancel();
      await new Promise(() => {});
    }),
  );
  await once(asleep.signal, 'abort');
  await whole(pool);
  pool.once('acquire', () => queueMicrotask(() => queueMicrotask(early.cancel)));
  await rejection(under(early, () => orm.transaction((tx) => tx.execute(table.insert(2)))));
  await whole(pool);
  await db.quiet();
  expect(await table.ids()).toEqual([]);
});

test("a client that has gone back by itself cannot end or name its next borrower's connection", async () => {
  const [pool, ctx] = [db.pool(), cancellable()];
  const client = (await bind(ctx, pool).connect()) as unknown as pg.Client & { processID: number };
  const pid = await backendOf(client);
  expect(client.processID).toBe(pid);
  ctx.cancel();
  await whole(pool);
  await client.end();
  expect(client.processID).toBeNull();
  expect(await backendOf(pool)).toBe(pid);
});

test("a client frees its slot when its borrower's call is cancelled, and takes one when used again", async () => {
  const [pool, ctx] = [boundPool(), cancellable()];
  const client = await under(ctx, () => pool.connect());
  ctx.cancel();
  expect(await under(ctx, () => rejection(client.query('SELECT 1')))).toBe(ctx.err);
  await whole(pool);
  expect((await client.query('SELECT 1 AS n')).rows).toEqual([{ n: 1 }]);
  client.release();
});

const keptClients = {
  async 'from a pool'() {
    const first = cancellable();
    const client = await under(first, () => boundPool().connect());
    onTestFinished(() => client.release());
    first.cancel();
    return client;
  },
  async 'of its own'() {
    const client = new (bindDriver(current).Client)({
      connectionString: db.server.url,
      application_name: 'tested',
    });
    configure(client, PATIENT);
    onTestFinished(() => client.end());
    await client.connect();
    return client;
  },
};

describe.each(Object.entries(keptClients))('a client %s, kept across requests,', (_, connect) => {
  test('outlives the contexts that use it', async () => {
    const [client, ctx] = [await connect(), cancellable()];
    const pid = await backendOf(client);
    const failed = under(ctx, () => rejection(client.query(SLEEP)));
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    expect(await under(cancellable(), () => backendOf(client))).toBe(pid);
  });

  test('keeps a transaction with the context that began it', async () => {
    const [client, table, owner, ended] = [
      await connect(),
      await db.table(),
      cancellable(),
      cancellable(),
    ];
    ended.cancel();
    await under(owner, () => client.query('BEGIN'));
    await under(ended, () => client.query(table.insert(1)));
    await under(ended, () => client.query('COMMIT'));
    await under(owner, () => client.query(`BEGIN; ${table.insert(2)}; COMMIT`));
    owner.cancel();
    await client.query(table.insert(3));
    expect(await table.ids()).toEqual([1, 2, 3]);
  });

  test.each(['ROLLBACK', 'COMMIT', 'BEGIN'])(
    'rolls a transaction back at once, and refuses the rest of it until %s',
    async (next) => {
      const [client, table, ctx] = [await connect(), await db.table(), cancellable()];
      await under(ctx, () => client.query('BEGIN'));
      await client.query(`${table.insert(1)} RETURNING ${WAIT}`);
      ctx.cancel();
      await db.quiet();
      expect(await db.advisoryLocks()).toEqual([]);
      expect(await rejection(client.query(table.insert(2)))).toBe(ctx.err);
      const answer = await client.query(next).then(
        ({ command }) => command,
        (error) => error,
      );
      expect(answer).toBe(next === 'COMMIT' ? ctx.err : next);
      await client.query(table.insert(3));
      await client.query('COMMIT');
      expect(await table.ids()).toEqual([3]);
    },
  );

  test.each(['ROLLBACK mine', `COMMIT PREPARED 'mine'`])(
    'stays in its transaction when the server refuses %s',
    async (text) => {
      const [client, table] = [await connect(), await db.table()];
      await client.query('BEGIN');
      await rejection(client.query(text));
      expect(await rejection(client.query(table.insert(1)))).toMatchObject({ code: '25P02' });
      await client.query('ROLLBACK;');
      await client.query(table.insert(2));
      expect(await table.ids()).toEqual([2]);
    },
  );

  test('is not held to a context whose BEGIN was rejected', async () => {
    const [client, ended] = [await connect(), cancellable()];
    ended.cancel();
    expect(await under(ended, () => rejection(client.query('BEGIN')))).toBe(ended.err);
    expect((await client.query('SELECT 1')).rowCount).toBe(1);
  });
});

test('a long-lived client is closed rather than moved to a connection without its settings', async () => {
  const [pool, ctx] = [boundPool(), cancellable()];
  const client = await pool.connect();
  await client.query(`SET app.tenant = 'a'`);
  await under(ctx, () => client.query('BEGIN'));
  ctx.cancel();
  await once(client, 'end');
  await client.query('ROLLBACK');
  await expect(client.query('SELECT 1')).rejects.toThrow();
  expect(pool.totalCount).toBe(0);
});
