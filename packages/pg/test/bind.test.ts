import { background, type Context, isCanceled } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, sql as kyselySql, PostgresDialect } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { describe, expect, test } from 'vitest';
import {
  BRIEF,
  backendOf,
  cancellable,
  drivers,
  gate,
  PATIENT,
  SLEEP,
  useDatabase,
  whole,
} from '@ctx/testing/postgres/database';
import { bind, configure, query } from '../src/index.ts';

const db = useDatabase();
type Run = (text: string) => Promise<unknown>;

const kysely = (ctx: Context, pool: pg.Pool) =>
  new Kysely({ dialect: new PostgresDialect({ pool: bind(ctx, pool), cursor: Cursor }) });

const orms = {
  Drizzle(ctx: Context, pool: pg.Pool) {
    const orm = drizzle(bind(ctx, pool));
    return {
      run: async (text: string) => orm.execute(drizzleSql.raw(text)),
      transaction: (fn: (run: Run) => Promise<unknown>) =>
        orm.transaction((tx) => fn(async (text) => tx.execute(drizzleSql.raw(text)))),
    };
  },
  Kysely(ctx: Context, pool: pg.Pool) {
    const orm = kysely(ctx, pool);
    return {
      run: (text: string) => kyselySql.raw(text).execute(orm),
      transaction: (fn: (run: Run) => Promise<unknown>) =>
        orm.transaction().execute((tx) => fn((text) => kyselySql.raw(text).execute(tx))),
    };
  },
};

const cases = drivers.flatMap(([version, driver]) =>
  Object.entries(orms).map(([name, connect]) => ({ name, version, driver, connect })),
);

describe.each(cases)('$name on $version', ({ driver, connect }) => {
  async function setUp() {
    const [proxy, ctx] = [await db.proxy(), cancellable()];
    const pool = db.pool({ max: 4, port: proxy.port }, driver);
    configure(pool, PATIENT);
    return { proxy, pool, ctx, table: await db.table(), orm: connect(ctx, pool) };
  }

  test('a query is cancelled on the server, and its connection is kept', async () => {
    const { pool, ctx, orm } = await setUp();
    const pid = await backendOf(pool);
    const failed = rejection(orm.run(SLEEP));
    await db.sleeping();
    ctx.cancel();
    expect(isCanceled(await failed)).toBe(true);
    await db.quiet();
    await whole(pool);
    expect(await backendOf(pool)).toBe(pid);
  });

  test('concurrent transactions are each atomic', async () => {
    const { pool, table, orm } = await setUp();
    const attempts = [10, 20, 30, 40, 50, 60].map((id) =>
      orm.transaction(async (run) => {
        await Promise.all([run(table.insert(id)), run(table.insert(id + 1))]);
        if (id % 20 === 0) throw new Error('changed my mind');
      }),
    );
    await Promise.allSettled(attempts);
    expect(await table.ids()).toEqual([10, 11, 30, 31, 50, 51]);
    await whole(pool);
  });

  test('a cancelled transaction is rolled back while its callback sleeps, and says why', async () => {
    const { pool, ctx, table, orm } = await setUp();
    const asleep = gate();
    const failed = rejection(
      orm.transaction(async (run) => {
        await run(table.insert(1));
        ctx.cancel();
        await asleep.opened;
      }),
    );
    await eventually(() => expect(ctx.err).toBeDefined());
    await db.quiet();
    await whole(pool);
    asleep.open();
    const error = await failed;
    expect(isCanceled(error)).toBe(true);
    expect(error.message).not.toContain('rollback');
    expect(await table.ids()).toEqual([]);
  });

  test('a swallowed error does not pass for a commit', async () => {
    const { table, orm } = await setUp();
    const failed = orm.transaction((run) =>
      run(table.insert(1)).then(() => rejection(run('SELECT 1 / 0'))),
    );
    const error = await rejection(failed);
    expect((error.cause.cause ?? error.cause).code).toBe('22012');
    expect(await table.ids()).toEqual([]);
  });

  test('a connection lost at BEGIN frees its slot, and one lost at COMMIT is unknown', async () => {
    const { proxy, pool, table, orm } = await setUp();
    const unknown = [];
    for (const tag of ['BEGIN', 'COMMIT']) {
      proxy.rule = (chunk) => (chunk.includes(tag) ? 'cut' : 'pass');
      const error = await rejection(orm.transaction((run) => run(table.insert(1))));
      unknown.push([error.name, error.cause?.name].includes('OutcomeUnknownError'));
      await whole(pool);
    }
    expect(unknown).toEqual([false, true]);
  });
});

test("Drizzle's nested transactions are savepoints", async () => {
  const table = await db.table();
  await drizzle({ client: bind(background, db.pool()) }).transaction(async (tx) => {
    await tx.execute(table.insert(1));
    await rejection(tx.transaction(async (tx) => tx.execute(table.insert(1))));
    await tx.execute(table.insert(2));
  });
  expect(await table.ids()).toEqual([1, 2]);
});

test.each(['running', 'paused'])("Kysely's stream ends with its context when %s", async (state) => {
  const [pool, ctx] = [db.pool(), cancellable()];
  configure(pool, state === 'paused' ? BRIEF : PATIENT);
  const source = kyselySql`(SELECT pg_sleep(600 * (n / 2)) FROM generate_series(1, 9) n)`.as('s');
  const stream = kysely(ctx, pool).selectFrom(source).selectAll().stream(1);
  await stream.next();
  const running = state === 'running' && rejection(stream.next());
  if (running) await db.sleeping();
  ctx.cancel();
  await db.quiet();
  await whole(pool);
  expect(isCanceled(await (running || rejection(stream.next())))).toBe(true);
});

test('it passes as a pool, callbacks and all, and leaves the pool untouched', async () => {
  const [pool, ctx] = [db.pool(), cancellable()];
  const bound = bind(ctx, pool);
  expect(bound).toBeInstanceOf(pg.Pool);
  const answer = await new Promise((resolve) =>
    bound.connect((_, client, release) =>
      client?.query(
        'SELECT $1::int AS n',
        [7],
        (_, result) => (release(true), resolve(result.rows)),
      ),
    ),
  );
  expect(answer).toEqual([{ n: 7 }]);
  expect(bound.totalCount).toBe(0);
  ctx.cancel();
  expect(await rejection(bound.query('SELECT 1'))).toBe(ctx.err);
  expect(await rejection(bound.connect())).toBe(ctx.err);
  expect((await query(background, bound, 'SELECT 1')).rowCount).toBe(1);
  expect(Object.hasOwn(pool, 'query')).toBe(false);
  expect(() => bind(pool as never, pool)).toThrow('expected a context');
  expect(() => bind(ctx, new pg.Client() as never)).toThrow('expected a pg.Pool or a Tx');
});
