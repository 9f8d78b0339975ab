import { background, OutcomeUnknownError } from '@ctx/core';
import { configure, query, rows, withClient } from '@ctx/pg';
import { rejection } from '@ctx/testing';
import { expect, test } from 'vitest';
import {
  cancellable,
  PATIENT,
  published,
  SLEEP,
  useDatabase,
  whole,
} from '@ctx/testing/postgres/database';
import { type Tx, transaction } from './released/index.ts';

const db = useDatabase();
const boom = new Error('boom');

async function setUp() {
  const [proxy, table, log] = [await db.proxy(), await db.table(), [] as string[]];
  const pool = db.pool({ port: proxy.port });
  configure(pool, PATIENT);
  const write = (tx: Tx, id: number) => {
    tx.onCommit(() => log.push(`committed ${id}`));
    tx.onRollback(() => log.push(`rolled back ${id}`));
    return query(background, tx, table.insert(id));
  };
  return { proxy, pool, table, log, write, ctx: cancellable() };
}

test('the released @ctx/tx commits, with savepoints, rows, retries and hooks', async () => {
  const { pool, table, log, write, ctx } = await setUp();
  const messages = published();
  let attempts = 0;
  const work = async (_: unknown, tx: Tx) => {
    if (++attempts === 1) await query(ctx, tx, 'DO $$ BEGIN RAISE serialization_failure; END $$');
    tx.onCommit(() => Promise.reject(boom));
    for await (const { id } of rows(ctx, tx, 'SELECT 1 AS id')) await write(tx, id);
    await expect(query(ctx, tx, 'COMMIT')).rejects.toThrow('cannot run');
    await Promise.all([
      rejection(transaction(ctx, tx, () => write(tx, 2).then(() => Promise.reject(boom)))),
      transaction(ctx, tx, (_, tx) => write(tx, 3)),
    ]);
    return tx;
  };
  const leaked = await transaction(ctx, pool, work, { retries: 1, isolation: 'serializable' });
  await withClient(ctx, pool, (ctx, client) => transaction(ctx, client, (_, tx) => write(tx, 4)));
  await expect(query(ctx, leaked, 'SELECT 1')).rejects.toThrow('the transaction has ended');
  expect(await table.ids()).toEqual([1, 3, 4]);
  expect(log).toEqual(['rolled back 2', 'committed 1', 'committed 3', 'committed 4']);
  expect(messages).toEqual([{ operation: 'hook', error: boom }]);
});

test('it rolls back when cancelled, or when work is swallowed or unfinished', async () => {
  const { pool, table, log, write, ctx } = await setUp();
  const after = (id: number, then: (tx: Tx) => unknown) =>
    rejection(transaction(ctx, pool, (_, tx) => write(tx, id).then(() => then(tx))));
  expect((await after(1, (tx) => rejection(query(ctx, tx, 'SELECT 1 / 0')))).cause.code).toBe(
    '22012',
  );
  expect((await after(2, (tx) => void query(ctx, tx, SLEEP))).message).toContain('returned before');
  const failed = after(3, (tx) => query(ctx, tx, SLEEP));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  await db.quiet();
  await whole(pool);
  expect(await table.ids()).toEqual([]);
  expect(log).toEqual(['rolled back 1', 'rolled back 2', 'rolled back 3']);
});

test('it runs no hook when the outcome is unknown', async () => {
  const { proxy, pool, table, log, write, ctx } = await setUp();
  const chained = rejection(
    transaction(ctx, pool, (ctx, tx) =>
      write(tx, 1).then(() => query(ctx, tx, `SELECT 1; COMMIT AND CHAIN; ${SLEEP}`)),
    ),
  );
  await db.sleeping();
  ctx.cancel();
  expect(await chained).toBeInstanceOf(OutcomeUnknownError);
  await whole(pool);
  proxy.rule = (chunk, to) => (to === 'client' && chunk.includes('COMMIT') ? 'cut' : 'pass');
  const cut = transaction(background, pool, (_, tx) => write(tx, 2));
  expect(await rejection(cut)).toBeInstanceOf(OutcomeUnknownError);
  expect(await table.ids()).toEqual([1, 2]);
  expect(log).toEqual([]);
});
