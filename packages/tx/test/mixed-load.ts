import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { background, type Context } from '@ctx/core';
import { bind, configure, query, rows, withClient } from '@ctx/pg';
import { eventually, heapUsed, seededRandom } from '@ctx/testing';
import { expect } from 'vitest';
import { isCancelLink, type useDatabase, whole } from '@ctx/testing/postgres/database';
import { type Answer, inParallel, racer, STRESS_SETTINGS } from '@ctx/testing/postgres/races';
import { Cursor, copy } from '@ctx/testing/postgres/streams';
import { transaction } from '../src/index.ts';

interface Options {
  count: number;
  /** Whether links are cut and silenced and backends killed, besides the deadlines. */
  faults: boolean;
  /** Wraps each operation and each bystander, whose SQL holds the number that it is given. */
  around?: <T>(id: number, run: () => Promise<T>) => Promise<T>;
}

const ROUND = 20_000;
/** With no transaction open, the two times are equal. */
const BYSTANDER = `SELECT coalesce(current_setting('app.tenant', true), '') AS tenant,
  now() = statement_timestamp() AS alone, pg_sleep(0.001)`;

/**
 * Writes in every way that the packages offer, each under a deadline that it may or may not meet,
 * beside plain pg on the same pool. Checks each answer against the table, and that nothing leaks.
 */
export async function runMixedLoad(db: ReturnType<typeof useDatabase>, options: Options) {
  const { count, faults, around = (_, run) => run() } = options;
  const [proxy, random, table] = [await db.proxy(), seededRandom(), await db.table()];
  const max = count > ROUND ? 24 : 6;
  // A login on a silenced link would otherwise keep its slot for 30 s.
  const pool = db.pool({ port: proxy.port, max, connectionTimeoutMillis: 10_000 });
  configure(pool, faults ? { grace: 100, cleanupTimeout: 300 } : STRESS_SETTINGS);
  const totals = { done: 0, canceled: 0, unknown: 0, failed: 0, bystanders: 0 };
  const injected = { cancels: 0, cuts: 0, silenced: 0, kills: 0 };
  const problems: string[] = [];
  const silent = new WeakSet();
  const rate = Math.max(0.001, 4 / count);
  proxy.rule = (chunk, to, link) => {
    if (chunk.length === 0) return 'pass';
    if (to === 'server' && isCancelLink(link)) injected.cancels++;
    if (silent.has(link)) return 'swallow';
    const roll = random();
    if (faults && roll < rate) return (injected.cuts++, 'cut');
    // Only under an operation: a bystander has no deadline, and would wait for ever.
    if (faults && roll < rate * 1.5 && chunk.includes(table.name)) {
      return (injected.silenced++, silent.add(link), 'swallow');
    }
    return roll > 0.95 ? random() * 8 : 'pass';
  };

  const insert = (id: number) => `INSERT INTO ${table.name} SELECT ${id}`;
  const slow = (id: number) => `${insert(id)} FROM pg_sleep(${(random() * 0.012).toFixed(4)})`;
  const hooks = new Map<number, string>();
  const inOrm = async (source: Parameters<typeof bind>[0], id: number) => {
    const client = await bind(source, pool).connect();
    try {
      for (const text of ['BEGIN', insert(id), 'COMMIT']) await client.query(text);
    } catch (error) {
      await client.query('ROLLBACK');
      throw error;
    } finally {
      client.release();
    }
  };
  type Operation = (ctx: Context, id: number) => Promise<unknown>;
  const weighted: [number, Operation][] = [
    [25, (ctx, id) => query(ctx, pool, insert(id))],
    [25, (ctx, id) => bind(() => ctx, pool).query(`${insert(id)} WHERE $1`, [true])],
    [8, (ctx, id) => query(ctx, pool, slow(id))],
    [5, (ctx, id) => query(ctx, pool, `BEGIN; ${insert(id)}; COMMIT`)],
    [
      12,
      (ctx, id) =>
        transaction(ctx, pool, (ctx, tx) => {
          tx.onCommit(() => hooks.set(id, 'done'));
          tx.onRollback(() => hooks.set(id, 'undone'));
          return id % 2
            ? query(ctx, tx, slow(id))
            : transaction(ctx, tx, (ctx, tx) => query(ctx, tx, insert(id)));
        }),
    ],
    [4, (ctx, id) => inOrm(ctx, id)],
    [4, (ctx, id) => inOrm(() => ctx, id)],
    [4, (ctx, id) => Array.fromAsync(rows(ctx, pool, `${insert(id)} RETURNING id`))],
    [
      4,
      (ctx, id) =>
        withClient(ctx, pool, (_, client) =>
          client.query(new Cursor(`${insert(id)} RETURNING id`)).read(2),
        ),
    ],
    [
      4,
      (ctx, id) =>
        withClient(ctx, pool, (_, client) =>
          pipeline(
            Readable.from([`${id}\n`]),
            client.query(copy.from(`COPY ${table.name} FROM STDIN -- SELECT ${id}`)),
          ),
        ),
    ],
    [
      1,
      (ctx, id) =>
        withClient(ctx, pool, async (_, client) => {
          await client.query(`SET app.tenant = 'a'`);
          await client.query(`RESET app.tenant; ${insert(id)}`);
        }),
    ],
  ];
  const operations = weighted.flatMap(([weight, operation]) =>
    Array<Operation>(weight).fill(operation),
  );

  const bystander = async (id: number) => {
    const text = `${BYSTANDER} -- SELECT ${id}`;
    totals.bystanders++;
    try {
      const [row] = (await (id % 16 ? pool.query(text) : query(background, pool, text))).rows;
      if (row.tenant || !row.alone) problems.push(`bystander ${id} saw ${JSON.stringify(row)}`);
    } catch (error) {
      const { code, name, message } = error as Error & { code?: string };
      const hit = code === '57014' || code === '25P02' || name === 'TimeoutError';
      if (hit || !faults) problems.push(`bystander ${id} failed: ${message}`);
    }
  };

  const race = racer(random);
  const heap: number[] = [];
  for (let base = 0; base < count; base += ROUND) {
    const answers = new Map<number, Answer>();
    await inParallel(
      Math.min(ROUND, count - base),
      async (n) => {
        const id = base + n;
        if (faults && id % Math.min(500, count / 8) === 0) {
          injected.kills += (await db.kill(`pid % 3 = ${id % 3}`)).length;
        }
        const operation = operations[Math.floor(random() * operations.length)] as Operation;
        answers.set(id, await around(id, () => race((ctx) => operation(ctx, id))));
        if (id % 8 === 0) await around(id, () => bystander(id));
      },
      (max * 4) / 3,
    );
    await whole(pool);
    await eventually(async () => {
      expect(
        await db.sql(
          `SELECT state, query FROM pg_stat_activity WHERE client_port > 0 AND state <> 'idle'`,
        ),
      ).toEqual([]);
    });
    const stored = new Set(await table.ids());
    for (const [id, answer] of answers) {
      totals[answer]++;
      const hook = hooks.get(id);
      const untrue = answer !== 'unknown' && stored.has(id) !== (answer === 'done');
      const wrongHook = hook && (answer === 'unknown' || stored.has(id) !== (hook === 'done'));
      if (untrue || wrongHook)
        problems.push(`${id}: ${answer}, hook ${hook}, stored ${stored.has(id)}`);
    }
    expect(problems).toEqual([]);
    hooks.clear();
    await db.sql(`TRUNCATE ${table.name}`);
    if (count > ROUND) {
      heap.push(await heapUsed());
      console.log(
        base + answers.size,
        JSON.stringify({ ...totals, ...injected, heap: heap.at(-1) }),
      );
    }
  }
  expect(Math.min(totals.done, totals.canceled)).toBeGreaterThan(count / 10);
  if (heap.length > 2)
    expect((heap.at(-1) as number) - (heap[1] as number)).toBeLessThan(5_000_000);

  proxy.heal();
  proxy.cutAll();
  await eventually(() => expect(pool.totalCount).toBe(0));
  const clients = await Promise.all(Array.from({ length: max }, () => pool.connect()));
  for (const client of clients) client.release();
  return { ...totals, ...injected };
}
