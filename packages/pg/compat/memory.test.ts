import { background, withTimeout } from '@ctx/core';
import { eventually, heapUsed } from '@ctx/testing';
import { expect, test } from 'vitest';
import { query, rows } from '../src/index.ts';
import { useDatabase } from '@ctx/testing/postgres/database';

const db = useDatabase();

test('a flood of cancelled waiters leaves nothing behind', async () => {
  const pool = db.pool({ connectionTimeoutMillis: 600_000 });
  const held = await pool.connect();
  const flood = async () => {
    using ctx = withTimeout(background, '1h');
    const waiting = Array.from({ length: 10_000 }, () => query(ctx, pool, 'SELECT 1'));
    ctx.cancel();
    await Promise.allSettled(waiting);
    await eventually(() => expect(pool.waitingCount).toBe(0));
    return heapUsed();
  };
  const first = await flood();
  await flood();
  await flood();
  await flood();
  await eventually(async () => expect((await heapUsed()) - first).toBeLessThan(1_000_000));
  held.release();
});

test('a million rows stream in flat memory', async () => {
  const text = `SELECT generate_series(1, 1000000) AS n, repeat('x', 50) AS filler`;
  const heap: number[] = [];
  let sum = 0;
  for await (const { n } of rows(background, db.pool(), text, [], { batch: 1000 })) {
    sum += n;
    if (n % 200_000 === 1) heap.push(await heapUsed());
  }
  expect(sum).toBe(500_000_500_000);
  expect(Math.max(...heap) - Math.min(...heap)).toBeLessThan(3_000_000);
});
