// The two outcomes of the liveness check. liveness.test.ts runs their main cases, and
// compat/unstoppable.test.ts runs the variants.
import { setTimeout as sleep } from 'node:timers/promises';
import { background, type Context } from '@ctx/core';
import { eventually, type FaultProxy, type Link, rejection } from '@ctx/testing';
import {
  cancellable,
  isCancelLink,
  published,
  SLEEP,
  type useDatabase,
  WAIT,
  warnings,
  whole,
} from '@ctx/testing/postgres/database';
import { copy } from '@ctx/testing/postgres/streams';
import type pg from 'pg';
import Cursor from 'pg-cursor';
import { expect } from 'vitest';
import { query, withClient } from '../src/index.ts';

type Database = ReturnType<typeof useDatabase>;

export const BLOCKED = `wait_event_type = 'Lock'`;
export const WARNING = [expect.stringMatching(/dropping cancel requests.*statement_timeout/)];

/** Passes on each cancel request with the wrong key, which the server acknowledges and ignores. */
export const ignoreCancels: FaultProxy['rule'] = (chunk, to, link) => {
  if (to === 'server' && isCancelLink(link)) chunk.fill(0, 12);
  return 'pass';
};

const onClient = (fn: (client: pg.PoolClient) => unknown) => (ctx: Context, pool: pg.Pool) =>
  withClient(ctx, pool, (_, client) => fn(client));

/** A query, a cursor, a COPY and a transaction, each of which waits for the test's lock. */
const blockedCalls: ((ctx: Context, pool: pg.Pool) => Promise<unknown>)[] = [
  (ctx, pool) => query(ctx, pool, `SELECT ${WAIT}`),
  onClient((client) => client.query(new Cursor(`SELECT ${WAIT}`)).read(1)),
  onClient((client) => client.query(copy.to(`COPY (SELECT ${WAIT}) TO STDOUT`)).toArray()),
  onClient((client) =>
    client.query(`BEGIN; SELECT ${WAIT}`).catch(async (error) => {
      await client.query('ROLLBACK');
      throw error;
    }),
  ),
];

/** Fills a pool with statements whose cancels `rule` defeats, and sees no other start beside them. */
export async function expectSlotsKept(db: Database, rule: FaultProxy['rule'], port?: number) {
  const [proxy, ctx, warned] = [await db.proxy(port), cancellable(), warnings()];
  const [pool, reported] = [db.pool({ port: proxy.port, max: blockedCalls.length }), published()];
  proxy.rule = rule;
  const unlock = await db.lock();
  const failures = blockedCalls.map((call) => rejection(call(ctx, pool)));
  await db.until(blockedCalls.length, BLOCKED);
  const waiting = blockedCalls.map(() => query(background, pool, `SELECT ${WAIT}`));
  ctx.cancel();
  await Promise.all(failures);
  await eventually(() => expect(warned).toEqual(WARNING));
  // The warning follows the first probe. This is long enough for the second.
  await sleep(3500);
  expect(await db.sessions(BLOCKED)).toHaveLength(blockedCalls.length);
  expect(warned).toEqual(WARNING);
  expect(reported.filter(({ operation }) => operation === 'discard')).toEqual([]);
  await unlock();
  await Promise.all(waiting);
  await whole(pool);
  await db.quiet();
}

type NetworkFault = (proxy: FaultProxy, queryLink: Link | undefined) => void;

export const networkFaults: Record<string, NetworkFault> = {
  'when the server is silent': (proxy) => (proxy.rule = () => 'swallow'),
  'when new connections are refused': (proxy) => {
    proxy.rule = () => 'swallow';
    proxy.refusing = true;
  },
  'when only that link has died': (proxy, queryLink) =>
    (proxy.rule = (_, __, link) => (link === queryLink ? 'swallow' : 'pass')),
};

/** Cancels a query after `fault`, and sees its connection destroyed without a warning. */
export async function expectSlotFreed(db: Database, fault: NetworkFault, driver?: typeof pg) {
  const [proxy, ctx, warned] = [await db.proxy(), cancellable(), warnings()];
  const pool = db.pool({ port: proxy.port }, driver);
  await query(ctx, pool, 'SELECT 1');
  const failed = rejection(query(ctx, pool, SLEEP));
  await db.sleeping();
  fault(proxy, [...proxy.links][0]);
  ctx.cancel();
  expect((await failed).name).toBe('OutcomeUnknownError');
  await eventually(() => expect(pool.totalCount).toBe(0));
  expect(warned).toEqual([]);
  await db.kill();
  await db.quiet();
}
