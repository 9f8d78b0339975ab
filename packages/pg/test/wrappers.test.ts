// Applications wrap `query` on each new client of their pool, often without its callback.
import { background, OutcomeUnknownError } from '@ctx/core';
import { rejection } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { bind, configure, query } from '../src/index.ts';
import { cancellable, PATIENT, SLEEP, useDatabase, whole } from '@ctx/testing/postgres/database';

const db = useDatabase();

function wrappedPool(wrap) {
  const pool = db.pool();
  configure(pool, PATIENT);
  return pool.on('connect', (client) => {
    client.query = wrap(client.query.bind(client));
  });
}

const withoutCallback = (send) => (text, values) => send(text, Array.isArray(values) ? values : []);

test.each([
  ['drops the callback', withoutCallback],
  [
    'passes it on, and returns a promise of its own',
    (send) =>
      async (...args) => ({ rows: send(...args) ?? ['made up'] }),
  ],
])('under a wrapper that %s, answers are true', async (_, wrap) => {
  const [pool, ctx, table] = [wrappedPool(wrap), cancellable(), await db.table()];
  expect((await query(ctx, pool, 'SELECT $1::int AS n', [1])).rows).toEqual([{ n: 1 }]);
  await query(ctx, pool, table.insert(1));
  expect(await rejection(query(ctx, pool, table.insert(1)))).toMatchObject({ code: '23505' });
  const failed = rejection(query(ctx, pool, table.slowInsert(2)));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  expect(await table.ids()).toEqual([1]);
});

test("a wrapper cannot swallow the server's error", async () => {
  const pool = wrappedPool((send) => (text) => send(text).catch(() => {}));
  expect(await rejection(query(background, pool, 'SELECT 1 / 0'))).toMatchObject({ code: '22012' });
});

describe('a wrapper that hides the response makes the outcome unknown, and frees the slot', () => {
  test.each([
    ['retries', (send) => (text) => send(text).catch(() => send('SELECT 1'))],
    ['sends two queries', (send) => (text) => send('SELECT 1').then(() => send(text))],
  ])('one that %s, under a cancel', async (_, wrap) => {
    const [pool, ctx] = [wrappedPool(wrap), cancellable()];
    const failed = rejection(query(ctx, pool, SLEEP));
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBeInstanceOf(OutcomeUnknownError);
    await whole(pool);
  });

  test.each([
    ['retries', 'SELECT 1 / 0', (send) => (text) => send(text).catch(() => send('SELECT 1'))],
    ['returns a row', 'SELECT 1', (send) => async (text) => (await send(text)).rows[0]],
    [
      'gives up',
      SLEEP,
      (send) => (text) =>
        Promise.race([send(text), db.sleeping().then(() => Promise.reject(new Error('slow')))]),
    ],
  ])('one that %s', async (_, sql, wrap) => {
    const pool = wrappedPool(wrap);
    const error = await rejection(query(background, pool, sql));
    expect(error).toBeInstanceOf(OutcomeUnknownError);
    expect(error.cause.message).toContain('must pass on its callback');
    await whole(pool);
    await db.quiet();
  });
});

test('a wrapper that first sends a query that fails is still heard through its callback', async () => {
  const pool = wrappedPool((send) => async (...args) => {
    await send('SELECT 1 / 0').catch(() => {});
    return send(...args);
  });
  expect((await query(background, pool, 'SELECT 1 AS n')).rows).toEqual([{ n: 1 }]);
});

test('a wrapper that rejects a query passes its error on', async () => {
  const refusal = new Error('read only');
  const pool = wrappedPool(() => () => Promise.reject(refusal));
  expect(await rejection(query(background, pool, 'SELECT 1'))).toBe(refusal);
});

test('a bound client takes the empty arguments that pg does', async () => {
  const client = await bind(background, db.pool()).connect();
  await client.query({ name: 'one', text: 'SELECT 1 AS n' });
  expect((await client.query({ name: 'one', text: null }, false)).rows).toEqual([{ n: 1 }]);
  client.release();
});
