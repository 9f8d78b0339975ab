import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { background, withCancel } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import type pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  BRIEF,
  backendOf,
  cancellable,
  drivers,
  useDatabase,
  WAIT,
  whole,
} from '@ctx/testing/postgres/database';
import { bind, configure, query, withClient } from '../src/index.ts';

const db = useDatabase();

describe.each(drivers)('on %s', (_, driver) => {
  test.each(['waits', 'leaves'])(
    'a COMMIT that is still queued on a released client commits, if the next caller %s',
    async (next) => {
      const [pool, table, ctx] = [db.pool({}, driver), await db.table(), cancellable()];
      await query(background, pool, 'SELECT 1');
      for (const [id, source] of [pool, bind(background, pool)].entries()) {
        const [pid, unlock, client] = [
          await backendOf(pool),
          await db.lock(),
          await source.connect(),
        ];
        await client.query(`BEGIN; ${table.insert(id)}`);
        const queued = Promise.all([client.query(`SELECT ${WAIT}`), client.query('COMMIT')]);
        client.release();
        const own = withCancel(ctx);
        const ours = query(own, pool, table.insert(10 + id)).catch((error) => error);
        await db.blocked();
        if (next === 'leaves') expect((own.cancel(), await ours)).toBe(own.err);
        await unlock();
        await Promise.all([queued, ours]);
        expect(await backendOf(pool)).toBe(pid);
      }
      expect(await table.ids()).toEqual(next === 'waits' ? [0, 1, 10, 11] : [0, 1]);
    },
  );

  test('a write is not called done in a transaction that a stranger left in the pool', async () => {
    const [pool, table] = [db.pool({}, driver), await db.table()];
    await pool.query('BEGIN');
    const answer = await query(background, pool, table.insert(1)).then(
      () => 'done',
      ({ name }) => name,
    );
    await db.quiet();
    // The oldest pg does not keep the status that would have shown it beforehand.
    const knows = 'getTransactionStatus' in driver.Client.prototype;
    expect(answer).toBe(knows ? 'done' : 'OutcomeUnknownError');
    expect(await table.ids()).toEqual(knows ? [1] : []);
  });

  const SET_UP = 'SET search_path = public';
  const setUp = (client: pg.ClientBase) => client.query(SET_UP);
  const hooks: Record<string, () => pg.Pool> = {
    onConnect: () => db.pool({ onConnect: setUp as never }, driver),
    'onConnect, with a connection timeout': () =>
      db.pool({ onConnect: setUp as never, connectionTimeoutMillis: 600_000 }, driver),
    verify: () =>
      db.pool({ verify: (client, done) => void setUp(client).then(() => done(), done) }, driver),
    'a connect listener': () =>
      db.pool({}, driver).on('connect', (client) => void setUp(client).catch(() => {})),
  };

  test.each(Object.keys(hooks))('a server that goes silent in %s keeps no slot', async (hook) => {
    const [proxy, pool] = [await db.proxy(), hooks[hook]?.() as pg.Pool];
    pool.options.port = proxy.port;
    configure(pool, { grace: 50, cleanupTimeout: 50 });
    const errors = vi.fn();
    pool.on('error', errors);
    const ctx = cancellable();
    proxy.rule = (chunk) => (chunk.includes(SET_UP) ? (ctx.cancel(), 'swallow') : 'pass');
    expect(await rejection(query(ctx, pool, 'SELECT 1'))).toBe(ctx.err);
    await eventually(() => expect(pool.totalCount).toBe(0));
    proxy.heal();
    expect((await query(background, pool, 'SELECT 1')).rowCount).toBe(1);
    expect(errors).not.toHaveBeenCalled();
  });

  test.each(Object.keys(hooks))('nor in %s, for a caller who had queued', async (hook) => {
    const [proxy, pool] = [await db.proxy(), hooks[hook]?.() as pg.Pool];
    Object.assign(pool.options, { port: proxy.port, max: 2 });
    configure(pool, { grace: 50, cleanupTimeout: 50 });
    const bystander = await bind(background, pool).connect();
    const [held, ctx] = [await pool.connect(), cancellable()];
    await Promise.all([bystander.query('SELECT 1'), held.query('SELECT 1')]);
    proxy.rule = (chunk) => (chunk.includes(SET_UP) ? (ctx.cancel(), 'swallow') : 'pass');
    const failed = rejection(query(ctx, pool, 'SELECT 1'));
    held.release(true);
    expect(await failed).toBe(ctx.err);
    await eventually(() => expect(pool.totalCount).toBe(1));
    expect((await bystander.query('SELECT 1')).rowCount).toBe(1);
    bystander.release();
  });
});

test('a pool whose new connections are all in a transaction fails the call, and does not spin', async () => {
  const pool = db.pool({ onConnect: (client) => void client.query('BEGIN') });
  configure(pool, BRIEF);
  await expect(query(background, pool, 'SELECT 1')).rejects.toThrow('inside a transaction');
  await whole(pool);
});

test('work that waited is sent in the async context of its own caller', async () => {
  const [caller, pool, client] = [new AsyncLocalStorage<number>(), db.pool(), await db.client()];
  const sent: unknown[] = [];
  const probe = { toPostgres: () => String(sent.push(caller.getStore())) };
  for (const target of [pool, client]) {
    const ask = (id: number) =>
      caller.run(id, () => query(background, target, 'SELECT $1', [probe]));
    await Promise.all([1, 2, 3].map(ask));
  }
  expect(sent).toEqual([1, 2, 3, 1, 2, 3]);
});

test('a connection that replaces a destroyed one is opened in the async context of its caller', async () => {
  const [caller, pool] = [new AsyncLocalStorage<string>(), db.pool()];
  const openers: unknown[] = [];
  pool.on('connect', () => openers.push(caller.getStore()));
  const client = await caller.run('first', () => bind(background, pool).connect());
  const waiting = caller.run('second', () => query(background, pool, 'SELECT 1'));
  caller.run('first', () => client.release(true));
  await waiting;
  expect(openers).toEqual(['first', 'second']);
});

describe('the order of the queue', () => {
  /** A full pool, on a clock that moves only when told to. */
  async function setUp(config = {}) {
    const pool = db.pool(config);
    const held = await pool.connect();
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const served: string[] = [];
    const ours = (name: string, ctx = cancellable()) =>
      withClient(ctx, pool, () => void served.push(name));
    const plain = (name: string) =>
      pool.connect().then((client) => (served.push(name), client.release()));
    const giveUp = async () => {
      const ctx = cancellable();
      const leavers = Array.from({ length: 5 }, () => rejection(ours('leaver', ctx)));
      vi.advanceTimersByTime(300);
      ctx.cancel();
      await Promise.all(leavers);
    };
    const serve = async (calls: Promise<unknown>[]) => {
      expect(pool.waitingCount).toBe(calls.length);
      held.release();
      await Promise.all(calls);
      expect(pool.listenerCount('release')).toBe(0);
      return served;
    };
    return { pool, ours, plain, giveUp, serve };
  }

  test('is that of arrival, plain pg included, while nobody gives up', async () => {
    const { ours, plain, serve } = await setUp();
    const calls = [plain('a'), ours('b'), plain('c'), ours('d'), plain('e')];
    expect(await serve(calls)).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  test.each([
    ['adaptive', ['c', 'b', 'a']],
    ['fifo', ['a', 'b', 'c']],
  ] as const)('when callers give up, and it is %s, is %j', async (order, expected) => {
    const { pool, ours, giveUp, serve } = await setUp();
    if (order === 'fifo') configure(pool, { order });
    await giveUp();
    const calls = ['a', 'b', 'c'].map((name) => (vi.advanceTimersByTime(20), ours(name)));
    expect(await serve(calls)).toEqual(expected);
  });

  test('does not starve plain pg', async () => {
    const { ours, plain, giveUp, serve } = await setUp();
    const patient = plain('plain');
    for (let round = 0; round < 3; round++) await giveUp();
    const calls = ['a', 'b'].map((name) => (vi.advanceTimersByTime(20), ours(name)));
    expect((await serve([patient, ...calls]))[0]).toBe('plain');
  });

  test("leaves each caller the pool's own timeout", async () => {
    const { pool, ours, plain, serve } = await setUp();
    pool.options.connectionTimeoutMillis = 1;
    const errors = await Promise.all(
      [ours('a'), plain('b'), sleep(0).then(() => ours('c'))].map(rejection),
    );
    expect(new Set(errors.map(({ message }) => message))).toEqual(
      new Set(['timeout exceeded when trying to connect']),
    );
    expect(await serve([])).toEqual([]);
    expect(() => configure(pool, { order: 'lifo' as never })).toThrow('order must be');
  });
});
