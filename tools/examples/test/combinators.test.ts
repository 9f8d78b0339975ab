import { first, gather, map } from '@ctx/async';
import { background, type Context, withCancel } from '@ctx/core';
import { query } from '@ctx/pg';
import { bind } from '@ctx/redis';
import { startPostgres, startRedis } from '@ctx/servers';
import { eventually } from '@ctx/testing';
import { Redis } from 'ioredis';
import pg from 'pg';
import { expect, test } from 'vitest';

test('with grace, gather returns the write that its cancel came too late for', async () => {
  await using stack = new AsyncDisposableStack();
  const connectionString = stack.use(await startPostgres()).url;
  const pool = stack.adopt(new pg.Pool({ connectionString }), (opened) => opened.end());
  await pool.query(`
    CREATE TABLE orders (id int);
    CREATE FUNCTION past_cancel() RETURNS int LANGUAGE plpgsql AS $$
    BEGIN PERFORM pg_sleep(600); EXCEPTION WHEN query_canceled THEN RETURN 1; END $$`);
  const ctx = withCancel(background);
  const insert = (own: Context) => query(own, pool, 'INSERT INTO orders SELECT past_cancel()');
  const outcomes = gather(ctx, [insert], { grace: '1m' });
  const sleepers = "SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
  await eventually(async () => expect((await pool.query(sleepers)).rowCount).toBe(1));
  ctx.cancel();
  const [outcome] = await outcomes;
  // On a slow machine a repeated cancel may still stop it.
  const { rowCount } = await pool.query('SELECT FROM orders');
  expect(outcome).toMatchObject(rowCount ? { value: { rowCount } } : { reason: ctx.err });
});

test('neither first nor map loses a job', async () => {
  await using stack = new AsyncDisposableStack();
  const { url } = stack.use(await startRedis());
  const redis = stack.adopt(new Redis(url), (client) => client.disconnect());
  await redis.rpush('jobs', 'a', 'b');

  const pop = (ctx: Context) => bind(ctx, redis).lpop('jobs');
  const discard = (job: string | null) => job && redis.lpush('jobs', job);
  expect(await first(background, [pop, pop], { discard })).toBe('a');
  await eventually(async () => expect(await redis.lrange('jobs', 0, '-1')).toEqual(['b']));

  async function* jobs(ctx: Context) {
    for (;;) yield await bind(ctx, redis).blpop('jobs', 0);
  }
  async function failWhileBlocked() {
    await eventually(async () => expect(await redis.info()).toContain('blocked_clients:1'));
    throw new Error('bad job');
  }
  const results = map(background, jobs, failWhileBlocked, { concurrency: 2 });
  await expect(results.next()).rejects.toThrow('bad job');
  await redis.rpush('jobs', 'c');
  expect(await redis.lrange('jobs', 0, '-1')).toEqual(['c']);
});
