import { runWith, current } from '@ctx/core/node';
import { eventually, rejection } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { cancellable, gate, useDatabase, whole } from '@ctx/testing/postgres/database';
import { bind, configure } from '../src/index.ts';

const db = useDatabase();
const INT4 = 23;
const notice = (text) => `DO $$ BEGIN RAISE NOTICE '${text}'; END $$`;
const one = async (client) => (await client.query('SELECT 1 AS n')).rows[0].n;

describe.each([
  ['a context', (ctx) => ctx],
  ['a function', () => current],
])('bound to %s', (_, sourceFor) => {
  async function borrowInTransaction() {
    const [pool, ctx, heard] = [db.pool(), cancellable(), []];
    const client = await bind(sourceFor(ctx), pool).connect();
    await runWith(ctx, () => client.query('BEGIN'));
    return { pool, ctx, client, heard, listener: ({ message }) => heard.push(message) };
  }

  test.each(['on', 'once', 'addListener', 'prependListener', 'prependOnceListener'])(
    'a cut borrower does not hear the next one through %s, added before or after',
    async (how) => {
      const { pool, ctx, client, heard, listener } = await borrowInTransaction();
      expect(client[how]('notice', listener)).toBe(client);
      ctx.cancel();
      await whole(pool);
      client[how]('notice', listener);
      await pool.query(notice('of another'));
      expect(heard).toEqual([]);
      client.release();
    },
  );

  test("a cancelled borrower neither parses the next one's rows nor removes its listeners", async () => {
    const { pool, ctx, client, heard, listener } = await borrowInTransaction();
    client.setTypeParser(INT4, (text) => `first ${text}`);
    client.setTypeParser(INT4, 'text', (text) => `second ${text}`);
    expect(await one(client)).toBe('second 1');
    ctx.cancel();
    const next = (await pool.connect()).on('notice', listener);
    client.setTypeParser(INT4, () => 'late');
    client.off('notice', listener).removeAllListeners('notice').release();
    await next.query(notice('mine'));
    expect(await one(next)).toBe(1);
    expect(heard).toEqual(['mine']);
    next.release();
  });

  test('as in pg, what a borrower leaves on a client that it releases stays', async () => {
    const { pool, client, heard, listener } = await borrowInTransaction();
    client.on('notice', listener);
    await client.query('COMMIT');
    client.release();
    await pool.query(notice('heard'));
    client.removeListener('notice', listener);
    await pool.query(notice('unheard'));
    expect(heard).toEqual(['heard']);
  });
});

test('a long-lived client takes its listeners and parsers to its next connection', async () => {
  const [pool, ctx, heard] = [db.pool({ max: 2 }), cancellable(), []];
  const client = await bind(current, pool).connect();
  const removed = () => heard.push('removed');
  client.on('notice', ({ message }) => heard.push(message)).once('notice', removed);
  client.off('notice', removed).setTypeParser(INT4, (text) => `kept ${text}`);
  await runWith(ctx, () => client.query('BEGIN'));
  ctx.cancel();
  await whole(pool);
  expect(await rejection(client.query('SELECT 1'))).toBe(ctx.err);
  await client.query('ROLLBACK');

  const other = await pool.connect();
  await client.query(notice('mine'));
  await other.query(notice('of another'));
  expect(heard).toEqual(['mine']);
  expect(await one(client)).toBe('kept 1');
  expect(await one(other)).toBe(1);
  other.release();
  client.release();
});

test('they stay on the next connection when the last one goes back late', async () => {
  const proxy = await db.proxy();
  const [pool, ctx, heard] = [db.pool({ port: proxy.port, max: 2 }), cancellable(), []];
  configure(pool, { grace: 10, cleanupTimeout: '1m' });
  const client = await bind(current, pool).connect();
  client.on('notice', ({ message }) => heard.push(message));
  await runWith(ctx, () => client.query('BEGIN'));
  const slow = gate();
  proxy.rule = (chunk) => (chunk.includes('ROLLBACK') ? slow.opened.then(() => 'pass') : 'pass');
  ctx.cancel();
  await client.query('ROLLBACK');
  await client.query(notice('before'));
  slow.open();
  await eventually(() => expect(pool.idleCount).toBe(1));
  await client.query(notice('after'));
  client.release();
  expect(heard).toEqual(['before', 'after']);
});
