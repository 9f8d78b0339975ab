// Tasks of @ctx/async stop the queries of an ORM that is bound to `current`.
import { all, first, once, retry, singleflight } from '@ctx/async';
import { background, withCancel } from '@ctx/core';
import { runAsRequest } from '@ctx/core/node';
import { rejection } from '@ctx/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadOrm, ormNames } from '../src/orm.ts';
import { SLEEP, startDatabase } from './database.ts';

describe.each(ormNames)('%s', (name) => {
  let db, orm;

  beforeAll(async () => {
    db = await startDatabase();
    orm = await (await loadOrm(name, db.url)).withCtx();
    await orm.insert({ id: 1, body: 'shared' });
  });

  afterAll(async () => {
    await orm.close();
    await db.stop();
  });

  test('attemptTimeout stops a query, and it is tried again', async () => {
    let attempts = 0;
    const task = () => (++attempts === 1 ? orm.raw(SLEEP) : orm.find(1));
    await runAsRequest(background, async (ctx) => {
      const options = { attemptTimeout: '500ms', retryIf: () => true };
      expect(await retry(ctx, task, options)).toMatchObject({ id: 1 });
      await db.quiet();
    });
  });

  test('the loser of first stops', async () => {
    await runAsRequest(background, async (ctx) => {
      await first(ctx, [() => orm.raw(SLEEP), () => db.sleeping()]);
      await db.quiet();
    });
  });

  test("a sibling's failure rolls a transaction back", async () => {
    const write = () =>
      orm.transaction((tx) => tx.insert({ id: 2, body: '' }).then(() => tx.raw(SLEEP)));
    const fail = () => db.sleeping().then(() => Promise.reject(new Error('sibling')));
    await runAsRequest(background, async (ctx) => {
      await expect(all(ctx, [write, fail])).rejects.toThrow('sibling');
      await db.quiet();
    });
    expect(await db.ids()).toEqual([1]);
  });

  test.each([
    ['singleflight', () => singleflight(() => orm.find(1))],
    ['once', () => once(() => orm.find(1))],
  ])('twenty requests share a query through %s, though the first is cancelled', async (_, make) => {
    await using lock = await db.lock();
    const load = make();
    const firstCaller = withCancel(background);
    const cancelled = rejection(runAsRequest(firstCaller, load));
    const others = Array.from({ length: 19 }, () => runAsRequest(background, load));
    await db.blocked();
    firstCaller.cancel();
    expect(await cancelled).toBe(firstCaller.err);
    await lock.open();
    expect((await Promise.all(others)).map(({ body }) => body)).toEqual(Array(19).fill('shared'));
  });
});
