import { background, type Context, withCancel, withTimeout } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { rejection } from '@ctx/testing';
import type pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bind, configure, query, withClient } from '../src/index.ts';
import { drivers, gate, useDatabase, whole } from '@ctx/testing/postgres/database';

const db = useDatabase();
let tables = 0;

/** A pool of one that is in use, a clock that moves only when told to, and the server's record. */
async function busyPool(driver: typeof pg, pool = db.pool({}, driver)) {
  const table = `served_${++tables}`;
  await db.sql(`CREATE TABLE ${table} (turn serial, name text)`);
  const insert = `INSERT INTO ${table} (name) VALUES ($1)`;
  let held = await pool.connect();
  let now = Math.ceil(performance.now());
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const calls: Promise<unknown>[] = [];

  return {
    pool,
    pass: (ms: number) => void (now += ms),
    ask: (names: string, ctx: Context = withCancel(background)) => {
      for (const name of names.split(' ')) calls.push(query(ctx, pool, insert, [name]));
    },
    askBound: (name: string, ctx: Context) => {
      calls.push(runWith(ctx, () => bind(current, pool).query(insert, [name])));
    },
    askPlainly: (name: string) => void calls.push(pool.query(insert, [name])),
    /** Callers who wait for 100 ms and then leave. */
    giveUp: async (count: number) => {
      const ctx = withCancel(background);
      const leavers = Array.from({ length: count }, () =>
        rejection(query(ctx, pool, insert, ['leaver'])),
      );
      now += 100;
      ctx.cancel();
      for (const error of await Promise.all(leavers)) expect(error).toBe(ctx.err);
    },
    release: () => held.release(),
    /** Lets everyone through, and returns the order in which the server saw them. */
    serve: async (released = false) => {
      if (!released) held.release();
      await Promise.all(calls.splice(0));
      await whole(pool);
      const rows = await db.sql(`SELECT name FROM ${table} ORDER BY turn`);
      await db.sql(`TRUNCATE ${table}`);
      held = await pool.connect();
      return rows.map(({ name }) => name).join(' ');
    },
    [Symbol.dispose]: () => held.release(),
  };
}

describe.each(drivers)('with %s', (_, driver) => {
  test('callers are served in order, however long they wait, while nobody gives up', async () => {
    using busy = await busyPool(driver);
    busy.ask('a b');
    busy.askPlainly('plain');
    busy.ask('c', withTimeout(background, '1h'));
    busy.pass(60_000);
    busy.ask('d');
    expect(await busy.serve()).toBe('a b plain c d');
  });

  test('one caller who gives up does not change the order', async () => {
    using busy = await busyPool(driver);
    busy.ask('a b');
    await busy.giveUp(1);
    busy.ask('c');
    expect(await busy.serve()).toBe('a b c');
  });

  test('the newest go first while callers give up, and the order returns afterwards', async () => {
    using busy = await busyPool(driver);
    await busy.giveUp(20);
    busy.ask('a b c');
    expect(busy.pool.waitingCount).toBe(3);
    expect(await busy.serve()).toBe('c b a');
    busy.pass(1000);
    busy.ask('a b c');
    expect(await busy.serve()).toBe('a b c');
  });

  test('requests that have had a connection go first, the earliest begun first', async () => {
    const pool = db.pool({}, driver);
    const request = () => withTimeout(background, '1h');
    const [opened, idle, waited] = [request(), request(), request()];
    await query(opened, pool, 'SELECT 1');
    await Promise.all([withClient(idle, pool, () => {}), query(waited, pool, 'SELECT 1')]);
    using busy = await busyPool(driver, pool);
    await busy.giveUp(20);
    busy.ask('old');
    busy.askBound('idle', idle);
    busy.ask('opened', withTimeout(opened, '1m'));
    busy.ask('waited', waited);
    busy.ask('new');
    expect(await busy.serve()).toBe('opened idle waited new old');
  });

  test('patient callers, and those of plain pg, are not left at the back', async () => {
    using busy = await busyPool(driver);
    busy.askPlainly('plain');
    busy.ask('endless');
    busy.ask('long', withTimeout(background, '1h'));
    for (let wave = 0; wave < 9; wave++) await busy.giveUp(5);
    busy.ask('a b');
    expect(await busy.serve()).toBe('plain endless long b a');
  });

  test('callers who start too late to finish change the order too', async () => {
    using busy = await busyPool(driver);
    const late = Array.from({ length: 3 }, () => {
      const ctx = withCancel(background);
      const { open, opened } = gate();
      const work = withClient(ctx, busy.pool, (ctx, client) => {
        open();
        return query(ctx, client, 'SELECT pg_sleep(600)');
      });
      return { ctx, opened, failed: rejection(work) };
    });
    busy.ask('a b c');
    busy.pass(200);
    busy.release();
    for (const { ctx, opened, failed } of late) {
      await opened;
      await db.sleeping();
      busy.pass(20);
      ctx.cancel();
      await failed;
    }
    expect(await busy.serve(true)).toBe('c b a');
  });

  test("the order 'fifo' never changes", async () => {
    using busy = await busyPool(driver);
    configure(busy.pool, { order: 'fifo' });
    await busy.giveUp(20);
    busy.ask('a b c');
    expect(await busy.serve()).toBe('a b c');
  });
});
