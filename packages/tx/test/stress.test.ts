import { setTimeout as sleep } from 'node:timers/promises';
import { background, type Context, withTimeout } from '@ctx/core';
import { configure, query } from '@ctx/pg';
import { rejection, seededRandom, stressSize } from '@ctx/testing';
import { expect, test, vi } from 'vitest';
import { drivers, gate, useDatabase, whole } from '../../pg/test/database.ts';
import {
  type Answer,
  expectHealthy,
  expectTruth,
  inParallel,
  jitter,
  racer,
  STRESS_SETTINGS,
  tally,
} from '../../pg/test/races.ts';
import { type Tx, transaction } from '../src/index.ts';

const db = useDatabase({ settings: { deadlock_timeout: '10ms' } });

test('every answer to a transaction agrees with the table and with its hooks', async () => {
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

test.each(drivers)('bank transfers survive cancels, cuts and kills on %s', async (name, driver) => {
  const [proxy, random, ledger] = [await db.proxy(), seededRandom(), await db.table()];
  const accounts = `${ledger.name}_accounts`;
  await db.sql(`CREATE TABLE ${accounts} AS SELECT generate_series(0, 19) AS id, 1000 AS balance`);
  const pool = db.pool({ port: proxy.port, max: 6 }, driver);
  configure(pool, { grace: 50, cleanupTimeout: 200 });
  const faults = { cuts: 0, kills: 0, silenced: 0 };
  const silent = new WeakSet();
  proxy.rule = (chunk, _, link) => {
    // A close gets through: a server that never hears of one needs a timeout of its own.
    if (chunk.length === 0) return 'pass';
    const roll = random();
    if (roll < 0.001) faults.silenced += Number(!silent.has(link) && !!silent.add(link));
    if (silent.has(link)) return 'swallow';
    if (roll > 0.995) return (faults.cuts++, 'cut');
    return roll < 0.1 ? random() * 3 : 'pass';
  };
  const [race, answers] = [racer(random), new Map<number, Answer>()];
  const move = `UPDATE ${accounts} SET balance = balance + $1 WHERE id = $2`;
  await inParallel(stressSize(300, 10_000), async (id) => {
    if (id % 25 === 0) faults.kills += (await db.kill(`pid % 3 = ${id % 3}`)).length;
    const [from, to, amount] = [20, 20, 100].map((range) => Math.floor(random() * range));
    const transfer = async (ctx: Context, tx: Tx) => {
      await query(ctx, tx, move, [-Number(amount), from]);
      if (id % 4 === 0) await sleep(1);
      await transaction(ctx, tx, (ctx, tx) => query(ctx, tx, move, [amount, to]));
      await query(ctx, tx, ledger.insert(id));
    };
    answers.set(id, await race((ctx) => transaction(ctx, pool, transfer, { retries: 2 })));
  });
  await whole(pool);
  await db.quiet();
  const counts = tally(answers.values());
  console.log(`transfers on ${name}`, { ...counts, ...faults });
  expect(await db.sql(`SELECT sum(balance)::int FROM ${accounts}`)).toEqual([{ sum: 20_000 }]);
  expectTruth(answers, await ledger.ids());
  expect(Math.min(counts.done, counts.canceled, faults.cuts, faults.kills)).toBeGreaterThan(0);

  proxy.cutAll();
  proxy.heal();
  await vi.waitFor(() => expect(pool.totalCount).toBe(0), 15_000);
  const clients = await Promise.all(Array.from({ length: 6 }, () => pool.connect()));
  for (const client of clients) client.release();
});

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
