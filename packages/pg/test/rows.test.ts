import { background } from '@ctx/core';
import { rejection } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import {
  backendOf,
  cancellable,
  drivers,
  PATIENT,
  useDatabase,
  whole,
} from '@ctx/testing/postgres/database';
import { configure, query, rows } from '../src/index.ts';

const db = useDatabase();
const SERIES = 'SELECT generate_series(1, $1::int) AS n';

async function collect<T>(source: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const row of source) all.push(row);
  return all;
}

describe.each(drivers)('on %s', (_, driver) => {
  async function setUp() {
    const pool = db.pool({}, driver);
    configure(pool, PATIENT);
    return { pool, ctx: cancellable(), pid: await backendOf(pool) };
  }

  test('every row arrives in order, whatever the batch', async () => {
    const { pool, ctx } = await setUp();
    for (const count of [0, 1, 3, 4, 6]) {
      const expected = Array.from({ length: count }, (_, index) => ({ n: index + 1 }));
      expect(await collect(rows(ctx, pool, SERIES, [count], { batch: 3 }))).toEqual(expected);
    }
    expect(await collect(rows(ctx, pool, ''))).toEqual([]);
    await db.quiet();
  });

  test('a running fetch is cancelled, and shows its own SQL on the server', async () => {
    const { pool, ctx, pid } = await setUp();
    const slow = 'SELECT pg_sleep(600 * (n / 5)) FROM generate_series(1, 9) n';
    const failed = rejection(collect(rows(ctx, pool, slow, [], { batch: 2 })));
    await db.until(1, `wait_event = 'PgSleep' AND query = '${slow}'`);
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    await db.quiet();
    expect(await backendOf(pool)).toBe(pid);
  });

  test('a paused cursor is closed when its context ends, and its write is undone', async () => {
    const { pool, ctx, pid } = await setUp();
    const table = await db.table();
    const text = `INSERT INTO ${table.name} SELECT generate_series(1, 500) RETURNING id`;
    const cursor = rows(ctx, pool, text)[Symbol.asyncIterator]();
    await cursor.next();
    ctx.cancel();
    expect(await backendOf(pool)).toBe(pid);
    await db.quiet();
    expect(await rejection(cursor.next())).toBe(ctx.err);
    expect(await table.ids()).toEqual([]);
    for await (const _ of rows(background, pool, text)) break;
    expect(await table.ids()).toHaveLength(500);
  });

  test('errors from the server, a value or a type parser end the loop cleanly', async () => {
    const { pool, ctx, pid } = await setUp();
    const boom = () => {
      throw new Error('boom');
    };
    const divide = 'SELECT 1 / (5 - n) FROM generate_series(1, 9) n';
    await expect(collect(rows(ctx, pool, divide, [], { batch: 2 }))).rejects.toThrow('by zero');
    await expect(collect(rows(ctx, pool, SERIES, [{ toPostgres: boom }]))).rejects.toThrow('boom');
    const client = await db.client({ types: { getTypeParser: () => boom } }, driver);
    await expect(collect(rows(ctx, client, SERIES, [500]))).rejects.toThrow('boom');
    await db.quiet();
    expect(await backendOf(pool)).toBe(pid);
  });

  test('a backend killed under a paused cursor fails the loop and frees the slot', async () => {
    const { pool, ctx } = await setUp();
    const cursor = rows(ctx, pool, SERIES, [9], { batch: 1 })[Symbol.asyncIterator]();
    await cursor.next();
    await db.kill();
    await whole(pool);
    expect((await rejection(cursor.next())).code).toBe('57P01');
  });

  test("in a client's own transaction it neither commits nor keeps other queries out", async () => {
    const [client, table] = [await db.client({}, driver), await db.table()];
    await client.query('BEGIN');
    for await (const { n } of rows(background, client, SERIES, [3], { batch: 2 })) {
      await query(background, client, table.insert(n));
    }
    expect(await table.ids()).toEqual([]);
    await client.query('COMMIT');
    expect(await table.ids()).toEqual([1, 2, 3]);
  });
});

test('nothing is taken until the loop starts, and a bad batch is rejected', async () => {
  const pool = db.pool();
  rows(background, pool, 'SELECT 1');
  for (const batch of [0, 1.5, 2 ** 31]) {
    const refused = collect(rows(background, pool, 'SELECT 1', [], { batch }));
    await expect(refused).rejects.toThrow('batch must be');
  }
  expect(pool.totalCount).toBe(0);
});
