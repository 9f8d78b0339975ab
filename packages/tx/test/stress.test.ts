import { background, type Context, withTimeout } from '@ctx/core';
import { configure, query } from '@ctx/pg';
import { rejection, seededRandom, stressSize } from '@ctx/testing';
import { expect, test, vi } from 'vitest';
import { drivers, gate, useDatabase, whole } from '@ctx/testing/postgres/database';
import {
  type Answer,
  expectHealthy,
  inParallel,
  jitter,
  racer,
  STRESS_SETTINGS,
} from '@ctx/testing/postgres/races';
import { type Tx, transaction } from '../src/index.ts';
import { runBank } from './bank.ts';

const db = useDatabase({ settings: { deadlock_timeout: '10ms' } });

test('every outcome of a transaction agrees with the table and with its hooks', async () => {
  const [proxy, random, table] = [await db.proxy(), seededRandom(), await db.table()];
  const pool = db.pool({ port: proxy.port, max: 6 });
  configure(pool, STRESS_SETTINGS);
  jitter(proxy, random);
  const race = racer(random);
  const [answers, hooks] = [new Map<number, Answer>(), new Map<number, Answer>()];
  await inParallel(stressSize(400, 10_000), async (id) => {
    const write = async (ctx: Context, tx: Tx) => {
      tx.onCommit(() => hooks.set(id, 'done'));
      tx.onRollback(() => hooks.set(id, 'canceled'));
      await query(ctx, tx, `${table.insert(id)} RETURNING pg_sleep($1)`, [random() * 0.003]);
      const mirror = (ctx: Context, tx: Tx) => query(ctx, tx, table.insert(-id));
      await (id % 3 ? mirror(ctx, tx) : transaction(ctx, tx, mirror));
    };
    answers.set(id, await race((ctx) => transaction(ctx, pool, write)));
  });
  await whole(pool);
  await db.quiet();
  const ids = await table.ids();
  expectHealthy('transactions', answers, ids);
  expect(ids.map((id) => -id).reverse()).toEqual(ids);
  expect([...hooks].filter(([id, hook]) => answers.get(id) !== hook)).toEqual([]);
});

test.each(drivers)('bank transfers survive cancels, lost links and kills on %s', (name, driver) =>
  runBank(db, name, driver),
);

test('a silent server releases a transaction at deadline plus grace, and the pool recovers', async () => {
  const [proxy, begun] = [await db.proxy(), gate()];
  const pool = db.pool({ port: proxy.port });
  // A fake clock shows the exact moment, which a busy machine's real one cannot.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] });
  try {
    const ctx = withTimeout(background, 100);
    const onError = vi.fn();
    const stall = (ctx: Context, tx: Tx) => {
      proxy.rule = (chunk) => (chunk.length > 0 ? 'swallow' : 'pass');
      begun.open();
      return query(ctx, tx, 'SELECT 1');
    };
    void rejection(transaction(ctx, pool, stall)).then(onError);
    await begun.opened;
    await vi.advanceTimersByTimeAsync(350);
    expect(onError).toHaveBeenCalledWith(ctx.err);
    await vi.advanceTimersByTimeAsync(2000);
  } finally {
    vi.useRealTimers();
  }
  proxy.heal();
  await transaction(background, pool, (ctx, tx) => query(ctx, tx, 'SELECT 1'));
  await db.quiet();
});
