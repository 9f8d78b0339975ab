import { background } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  BRIEF,
  backendOf,
  cancellable,
  drivers,
  useDatabase,
  whole,
} from '@ctx/testing/postgres/database';
import { configure, listen } from '../src/index.ts';

const db = useDatabase();
const notify = (channel: string, count = 1) =>
  db.sql('SELECT pg_notify($1, n::text) FROM generate_series(1, $2::int) n', [channel, count]);

describe.each(drivers)('on %s', (_, driver) => {
  async function listening(channel: string, options = {}) {
    const [pool, ctx] = [db.pool({}, driver), cancellable()];
    const pid = await backendOf(pool);
    const messages = (await listen(ctx, pool, channel, options))[Symbol.asyncIterator]();
    const payload = async () => (await messages.next()).value.payload;
    const cleaned = async () => {
      expect((await pool.query('SELECT pg_listening_channels()')).rows).toEqual([]);
      expect(await backendOf(pool)).toBe(pid);
    };
    return { pool, ctx, messages, payload, cleaned };
  }

  test('it is listening when it resolves, to a name taken exactly as given', async () => {
    const channel = 'New "Orders"; née 1';
    const { messages, payload, cleaned } = await listening(channel);
    await notify(channel, 3);
    expect(await Promise.all([payload(), payload(), payload()])).toEqual(['1', '2', '3']);
    const waiting = messages.next();
    await messages.return?.();
    expect((await waiting).done).toBe(true);
    await cleaned();
  });

  test('LISTEN does not outlive the context, whether or not anyone is reading', async () => {
    const read = await listening('a');
    const failed = rejection(read.payload());
    read.ctx.cancel();
    expect(await failed).toBe(read.ctx.err);
    await read.cleaned();
    const unread = await listening('a');
    unread.ctx.cancel();
    await unread.cleaned();
  });

  test('a lost connection fails the loop', async () => {
    const { pool, payload } = await listening('a');
    await db.kill();
    expect((await rejection(payload())).code).toBe('57P01');
    await whole(pool);
  });

  test('a slow reader gets what was buffered, and then an error', async () => {
    const { payload, cleaned } = await listening('a', { buffer: 2 });
    await notify('a', 3);
    await cleaned();
    expect([await payload(), await payload()]).toEqual(['1', '2']);
    await expect(payload()).rejects.toThrow('more than 2 notifications');
  });
});

test('a LISTEN that gets no response rejects with ctx.err', async () => {
  const [proxy, ctx] = [await db.proxy(), cancellable()];
  const pool = db.pool({ port: proxy.port });
  configure(pool, BRIEF);
  proxy.rule = (chunk) => (chunk.includes('LISTEN') ? (ctx.cancel(), 'swallow') : 'pass');
  expect(await rejection(listen(ctx, pool, 'a'))).toBe(ctx.err);
  await eventually(() => expect(pool.totalCount).toBe(0));
});

test('a link that dies silently fails the loop, and a live one is kept', async () => {
  const [proxy, ctx] = [await db.proxy(), cancellable()];
  const pool = db.pool({ port: proxy.port });
  // The clock moves only when the server has answered, however busy the machine is.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  let answers = 0;
  pool.on('connect', (client) => client.on('drain', () => answers++));
  const messages = (await listen(ctx, pool, 'a'))[Symbol.asyncIterator]();
  const failed = rejection(messages.next());
  const beat = () => vi.advanceTimersByTimeAsync(5000).then(() => new Promise(setImmediate));
  for (const expected of [2, 3, 4]) {
    await beat();
    await eventually(() => expect(answers).toBe(expected));
  }
  proxy.rule = () => 'swallow';
  await beat();
  expect(pool.totalCount).toBe(1);
  await beat();
  expect((await failed).message).toContain('did not answer a heartbeat in 5000 ms');
  expect(pool.totalCount).toBe(0);
});

test('names that Postgres would change are rejected', async () => {
  const pool = db.pool();
  for (const channel of ['', 'a\0b', 'é'.repeat(32)]) {
    await expect(listen(background, pool, channel)).rejects.toThrow('1 to 63 bytes');
  }
  await expect(listen(background, pool, 'a', { buffer: 0 })).rejects.toThrow('buffer must be');
  await expect(listen(background, pool, 'a', { heartbeat: 0 })).rejects.toThrow(
    'heartbeat must be',
  );
  expect(pool.totalCount).toBe(0);
});
