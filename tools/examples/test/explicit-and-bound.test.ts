// Runs what docs/concepts.md and docs/limits.md say of explicit and bound contexts.
import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  background,
  type Context,
  done,
  isCanceled,
  isDeadlineExceeded,
  withoutCancel,
  withTimeout,
} from '@ctx/core';
import { current, currentSignal, runWith } from '@ctx/core/node';
import { type HandleOptions, handle } from '@ctx/http';
import { bind, query } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import { transaction } from '@ctx/tx';
import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { urlOf } from '../src/loopback.ts';

const postgres = await startPostgres();
const pool = new pg.Pool({ connectionString: postgres.url, max: 20 });
const boundPool = bind(current, pool);
await pool.query('CREATE TABLE audit (id text)');
afterAll(async () => {
  await pool.end();
  await postgres.stop();
});

type Send = (sql: string) => Promise<unknown>;

/** Sends a write that takes `seconds`, and tells from the table what became of it. */
async function write(send: Send, seconds: number): Promise<string> {
  const id = crypto.randomUUID();
  await send(`INSERT INTO audit SELECT '${id}' FROM pg_sleep(${seconds})`).catch((error) => {
    if (!isCanceled(error) && !isDeadlineExceeded(error)) throw error;
  });
  const { rowCount } = await pool.query('SELECT FROM audit WHERE id = $1', [id]);
  return rowCount ? 'written' : 'cancelled';
}

/** A write in each style under `step`: `[explicit, bound]`. */
const both = (step: Context, seconds: number) =>
  Promise.all([
    write((sql) => query(step, pool, sql), seconds),
    write((sql) => runWith(step, () => boundPool.query(sql)), seconds),
  ]);

/** What `route` returns when it is run for one request. `answer` resolves when the context has ended. */
async function inRequest<T>(
  route: (ctx: Context, answer: () => Promise<unknown>) => Promise<T>,
  options: HandleOptions = {},
): Promise<T> {
  let result: Promise<T> | undefined;
  const listener = handle(
    (ctx, _req, res) => (result = route(ctx, () => (res.end(), done(ctx)))),
    options,
  );
  const server = createServer(listener).listen(0, '127.0.0.1');
  await (await fetch(await urlOf(server), { headers: { connection: 'close' } })).text();
  await once(server.close(), 'close');
  return await (result as Promise<T>);
}

const FOR_EVER = 3600;

test.concurrent('an end before the answer stops the running call, and refuses later ones', async () => {
  const outcomes = await inRequest(
    async (ctx) => [...(await both(ctx, FOR_EVER)), ...(await both(ctx, 0))],
    { timeout: '500ms' },
  );
  expect(outcomes).toEqual(Array(4).fill('cancelled'));
});

test.concurrent('around the answer, only a bound call finishes', async () => {
  const outcomes = await inRequest(async (ctx, answer) => {
    const running = Promise.all([
      write((sql) => query(ctx, pool, sql), FOR_EVER),
      write((sql) => boundPool.query(sql), 0.3),
    ]);
    await answer();
    const aborted = [ctx.signal.aborted, currentSignal()?.aborted];
    return [await running, await both(ctx, 0), aborted];
  });
  expect(outcomes).toEqual([
    ['cancelled', 'written'],
    ['cancelled', 'written'],
    [true, false],
  ]);
});

test.concurrent.each([
  [true, FOR_EVER, 'cancelled'],
  [false, 0.3, 'written'],
])('a handler throws, with interruptible: %s', async (interruptible, seconds, bound) => {
  let running: Promise<string[]> | undefined;
  const failing = inRequest(
    async (ctx) => {
      running = Promise.all([
        write((sql) => query(ctx, pool, sql), FOR_EVER),
        write((sql) => boundPool.query(sql), seconds),
      ]);
      throw new Error('a bug');
    },
    { interruptible, onError() {} },
  );
  await expect(failing).rejects.toThrow('a bug');
  expect(await running).toEqual(['cancelled', bound]);
});

test.concurrent("a step's timeout holds before the answer, and is lost to a bound call after it", async () => {
  const outcomes = await inRequest(async (ctx, answer) => {
    const before = await both(withTimeout(ctx, '50ms'), FOR_EVER);
    const step = withTimeout(ctx, '1h');
    await answer();
    return [before, await both(step, 0), await both(withTimeout(ctx, '50ms'), 0.3)];
  });
  expect(outcomes).toEqual([
    ['cancelled', 'cancelled'],
    ['cancelled', 'written'],
    ['cancelled', 'written'],
  ]);
});

test.concurrent('after withoutCancel, a step has its own time and no more', async () => {
  const outcomes = await inRequest(async (ctx, answer) => {
    await answer();
    const step = (timeout: string) => withTimeout(withoutCancel(ctx), timeout);
    using long = step('1h');
    return [await both(long, 0), await both(step('50ms'), FOR_EVER)];
  });
  expect(outcomes).toEqual([
    ['written', 'written'],
    ['cancelled', 'cancelled'],
  ]);
});

test.concurrent('in a transaction, only an explicit statement takes a shorter timeout', async () => {
  const explicit: Send = (sql) =>
    transaction(background, pool, (ctx, tx) => query(withTimeout(ctx, '50ms'), tx, sql));
  const bound: Send = async (sql) => {
    const client = await boundPool.connect();
    try {
      await client.query('BEGIN');
      await runWith(withTimeout(current() ?? background, '50ms'), () => client.query(sql));
      await client.query('COMMIT');
    } finally {
      client.release();
    }
  };
  const outcomes = await inRequest(async (_ctx, answer) => {
    const outcomes = await Promise.all([write(explicit, FOR_EVER), write(bound, 0.3)]);
    await answer();
    return outcomes;
  });
  expect(outcomes).toEqual(['cancelled', 'written']);
});

test.concurrent('with no request, a bound call just runs', async () => {
  expect([current(), currentSignal()]).toEqual([undefined, undefined]);
  expect(await write((sql) => boundPool.query(sql), 0)).toBe('written');
});
