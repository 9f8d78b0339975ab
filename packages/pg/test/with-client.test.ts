import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { background } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import {
  BRIEF,
  backendOf,
  cancellable,
  drivers,
  PATIENT,
  SLEEP,
  useDatabase,
} from '@ctx/testing/postgres/database';
import { configure, query, withClient } from '../src/index.ts';

const copy = createRequire(import.meta.url)('pg-copy-streams');
const db = useDatabase();

describe.each(drivers)('on %s', (_, driver) => {
  /** Runs `setUp` and then a sleep on a borrowed client, and cancels the sleep. */
  async function cancelAfter(setUp: string) {
    const [pool, ctx] = [db.pool({}, driver), cancellable()];
    configure(pool, PATIENT);
    const pid = await backendOf(pool);
    const failed = rejection(
      withClient(ctx, pool, (_, client) => client.query(setUp).then(() => client.query(SLEEP))),
    );
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    return { pool, kept: (await backendOf(pool)) === pid };
  }

  test('the callback has one connection, which rejects queries afterwards', async () => {
    const pool = db.pool({ max: 2 }, driver);
    const leaked = await withClient(background, pool, async (ctx, client) => {
      expect(client).toBeInstanceOf(driver.Client);
      expect(() => client.release()).toThrow('releases the client itself');
      await query(ctx, client, 'CREATE TEMP TABLE mine ()');
      await new Promise((done) => client.query('SELECT FROM mine', done)).then((error) =>
        expect(error).toBeUndefined(),
      );
      return client;
    });
    expect(pool.totalCount).toBe(1);
    expect(pool.idleCount).toBe(1);
    await expect(query(background, leaked, 'SELECT 1')).rejects.toThrow('has been released');
    await expect(leaked.query('SELECT 1')).rejects.toThrow('has been released');
  });

  test('a transaction left open by a cancellation is rolled back', async () => {
    expect((await cancelAfter('BEGIN')).kept).toBe(true);
    await db.quiet();
  });

  test('session locks do not outlive a cancellation, even when taken in a function', async () => {
    await db.sql(`CREATE OR REPLACE FUNCTION take() RETURNS void RETURN pg_advisory_lock(1)`);
    for (const text of ['SELECT pg_advisory_lock(1)', 'SELECT take()']) {
      await cancelAfter(text);
      await eventually(async () => expect(await db.advisoryLocks()).toEqual([]));
    }
  });

  test("a callback that never starts leaves the connection's own locks alone", async () => {
    const [pool, ctx] = [db.pool({}, driver), cancellable()];
    await pool.query('SELECT pg_advisory_lock(7)');
    pool.once('acquire', () => queueMicrotask(() => ctx.cancel()));
    expect(await rejection(withClient(ctx, pool, () => expect.unreachable()))).toBe(ctx.err);
    expect((await pool.query('SELECT pg_advisory_unlock(7) AS held')).rows).toEqual([
      { held: true },
    ]);
  });

  test.each(['SET search_path = other', 'LISTEN news'])(
    'the next borrower does not inherit %s from a cancelled one',
    async (text) => expect((await cancelAfter(text)).kept).toBe(false),
  );

  test('the client is held after the context ends, so the callback can clean up', async () => {
    const [pool, ctx] = [db.pool({}, driver), cancellable()];
    const result = await withClient(ctx, pool, async (_, client) => {
      await client.query('BEGIN');
      ctx.cancel();
      expect(await rejection(client.query('SELECT 1'))).toBe(ctx.err);
      await client.query('ROLLBACK');
      await db.quiet();
      return (await query(background, client, 'SELECT 7 AS n')).rows;
    });
    expect(result).toEqual([{ n: 7 }]);
  });

  test('a connection lost during the callback makes room for the next waiter', async () => {
    const pool = db.pool({}, driver);
    const lost = withClient(background, pool, async (_, client) => {
      const ended = new Promise((resolve) => client.once('end', () => setTimeout(resolve, 20)));
      await db.kill();
      await ended;
      await client.query('SELECT 1');
    });
    const [error] = await Promise.all([rejection(lost), query(background, pool, 'SELECT 1')]);
    expect(error.code).toBe('57P01');
  });

  test('COPY works, and a stalled one is closed when its context ends', async () => {
    const [pool, ctx, table] = [db.pool({}, driver), cancellable(), await db.table()];
    configure(pool, BRIEF);
    const failed = withClient(ctx, pool, async (_, client) => {
      const start = (): NodeJS.WritableStream =>
        client.query(copy.from(`COPY ${table.name} FROM STDIN`) as never);
      await pipeline(Readable.from(['1\n']), start());
      const stalled = start();
      stalled.write('2\n');
      await db.until(1, `state = 'active' AND wait_event = 'ClientRead'`);
      ctx.cancel();
      await once(stalled, 'finish');
    });
    await rejection(failed);
    await db.quiet();
    expect(await table.ids()).toEqual([1]);
  });
});
