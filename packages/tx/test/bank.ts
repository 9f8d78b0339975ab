import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '@ctx/core';
import { configure, query } from '@ctx/pg';
import { seededRandom, stressSize } from '@ctx/testing';
import type pg from 'pg';
import { expect, vi } from 'vitest';
import { type useDatabase, whole } from '@ctx/testing/postgres/database';
import { type Answer, expectTruth, inParallel, racer, tally } from '@ctx/testing/postgres/races';
import { type Tx, transaction } from '../src/index.ts';

type Around = (id: number, pool: pg.Pool, transfer: () => Promise<Answer>) => Promise<Answer>;

/** Moves money under cancels, cuts and kills. None may be lost, and every answer must be true. */
export async function runBank(
  db: ReturnType<typeof useDatabase>,
  name: string,
  driver: typeof pg,
  around: Around = (_, __, transfer) => transfer(),
) {
  const [proxy, random, ledger] = [await db.proxy(), seededRandom(), await db.table()];
  const accounts = `${ledger.name}_accounts`;
  await db.sql(`CREATE TABLE ${accounts} AS SELECT generate_series(0, 19) AS id, 1000 AS balance`);
  // A login on a silenced link would otherwise keep its slot for 30 s.
  const pool = db.pool({ port: proxy.port, max: 6, connectionTimeoutMillis: 10_000 }, driver);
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
    const run = () => race((ctx) => transaction(ctx, pool, transfer, { retries: 2 }));
    answers.set(id, await around(id, pool, run));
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
}
