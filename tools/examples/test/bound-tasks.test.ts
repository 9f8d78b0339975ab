// Tasks of @ctx/async on clients that are bound to `current`, seen from the servers.
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import { all, first, once, retry, singleflight } from '@ctx/async';
import { background, type Context, done, withCancel } from '@ctx/core';
import { current, runAsRequest } from '@ctx/core/node';
import { bind as bindFetch } from '@ctx/fetch';
import { handle } from '@ctx/http';
import { bind, configure } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import { eventually, rejection } from '@ctx/testing';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { urlOf } from '../src/loopback.ts';

const postgres = await startPostgres();
const pool = new pg.Pool({ connectionString: postgres.url });
configure(pool, { grace: '20s' });
const db = bind(current, pool);
afterAll(async () => {
  await pool.on('error', () => {}).end();
  await postgres.stop();
});

/** This query runs for as long as the test holds the lock. */
const BLOCKED = 'SELECT 7 AS answer FROM pg_advisory_xact_lock_shared(1)';

async function lock() {
  const holder = await pool.connect();
  await holder.query('SELECT pg_advisory_lock(1)');
  onTestFinished(() => holder.release(true));
  return () => holder.query('SELECT pg_advisory_unlock(1)');
}

const blockedCount = async () =>
  (await pool.query("SELECT FROM pg_stat_activity WHERE wait_event = 'advisory'")).rowCount;
const untilBlocked = (count: number) =>
  eventually(async () => expect(await blockedCount()).toBe(count));

function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  return urlOf(server);
}

test('attemptTimeout stops a query, and it is tried again', async () => {
  await lock();
  const errors: unknown[] = [];
  const task = async (ctx: Context) => {
    if (errors.length > 0) return await blockedCount();
    const error = await rejection(db.query(BLOCKED));
    errors.push(error, ctx.err);
    throw error;
  };
  const run = (ctx: Context) => retry(ctx, task, { attemptTimeout: 300, backoff: 0 });
  expect(await runAsRequest(background, run)).toBe(0);
  expect(errors[0]).toBe(errors[1]);
  expect(errors[0]).toMatchObject({ cut: [expect.stringMatching(/^pg query/)] });
});

test('the loser of first stops', async () => {
  await lock();
  await runAsRequest(background, async (ctx) => {
    await first(ctx, [() => db.query(BLOCKED), () => untilBlocked(1)]);
    await untilBlocked(0);
  });
});

test('a sibling in a failed all has stopped when all rejects', async () => {
  await lock();
  const fail = () => untilBlocked(1).then(() => Promise.reject(new Error('sibling')));
  await runAsRequest(background, async (ctx) => {
    await expect(all(ctx, [() => db.query(BLOCKED), fail])).rejects.toThrow('sibling');
    expect(await blockedCount()).toBe(0);
  });
});

test('queries of a running task and of one that returned finish after res.end()', async () => {
  const unlock = await lock();
  const calls: Promise<pg.QueryResult>[] = [];
  let ended: Promise<unknown> | undefined;
  const url = await listen(
    handle(async (ctx, _req, res) => {
      await retry(ctx, () => void calls.push(db.query(BLOCKED)));
      calls.push(retry(ctx, () => db.query(BLOCKED).then(() => db.query(BLOCKED))));
      ended = done(ctx);
      res.end();
    }),
  );
  await (await fetch(url)).text();
  await ended;
  await untilBlocked(2);
  await unlock();
  expect((await Promise.all(calls)).map(({ rowCount }) => rowCount)).toEqual([1, 1]);
});

test('a body from a bound fetch outlasts attemptTimeout, and stops with the caller', async () => {
  let upstream: ServerResponse | undefined;
  const url = await listen((_req, res) => (upstream = res).flushHeaders());
  const caller = withCancel(background);
  await runAsRequest(caller, async (ctx) => {
    const { body } = await retry(ctx, () => bindFetch(current)(url), { attemptTimeout: 500 });
    const reader = body?.getReader();
    setTimeout(() => upstream?.write('late'), 600);
    expect((await reader?.read())?.value).toHaveLength(4);
    caller.cancel();
    await expect(reader?.read()).rejects.toBe(caller.err);
    await eventually(() => expect(upstream?.closed).toBe(true));
  });
});

const flight = singleflight((_, sql: string) => db.query(sql));

test.each([
  ['singleflight', (ctx: Context) => flight(ctx, BLOCKED)],
  ['once', once(() => db.query(BLOCKED))],
])(
  'a query in %s stops when all its requests disconnect, and not with the first',
  async (_, load) => {
    const unlock = await lock();
    const contexts: Context[] = [];
    const url = await listen(
      handle(async (ctx, _req, res) => {
        contexts.push(ctx);
        res.end(String((await load(ctx)).rows[0].answer));
      }),
    );
    async function connect() {
      const client = withCancel(background);
      fetch(url, { signal: client.signal }).catch(() => {});
      await untilBlocked(1);
      return client.cancel;
    }

    (await connect())();
    await untilBlocked(0);

    const disconnectFirst = await connect();
    const others = Array.from({ length: 19 }, async () => await (await fetch(url)).text());
    await eventually(() => expect(contexts).toHaveLength(21));
    disconnectFirst();
    await done(contexts[1] as Context);
    expect(await blockedCount()).toBe(1);
    await unlock();
    expect(await Promise.all(others)).toEqual(Array(19).fill('7'));
  },
);
