// The ORMs themselves are tested in tools/orms.
import { once } from 'node:events';
import { background } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { rejection } from '@ctx/testing';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { cancellable, PATIENT, SLEEP, useDatabase } from '../test/database.ts';
import { bindDriver, configure } from './index.ts';

const db = useDatabase();
const driver = bindDriver(current);
const config = () => ({ connectionString: db.server.url, application_name: 'tested' });

async function connect() {
  await Promise.resolve();
  const client = new driver.Client(config());
  onTestFinished(() => client.end());
  await client.connect();
  await client.query("SET TIME ZONE 'UTC'");
  return client;
}

test('it is the pg module, without pg-native, and takes only a function', () => {
  expect([driver.types, driver.defaults, driver.native]).toEqual([pg.types, pg.defaults, null]);
  expect(new driver.Pool()).toBeInstanceOf(pg.Pool);
  expect(new driver.Client()).toBeInstanceOf(pg.Client);
  expect(() => bindDriver(background)).toThrow('expected a function that returns a context');
});

test.each([
  ['Pool', () => new driver.Pool(config())],
  ['Client', connect],
])("a %s's queries stop with the context of their caller", async (_, make) => {
  const [target, ctx] = [await make(), cancellable()];
  configure(target, PATIENT);
  const failed = runWith(ctx, () => rejection(target.query(SLEEP)));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  await db.quiet();
  await target.end();
});

test("a client's set-up is not refused with the request that opens it, whose own query is", async () => {
  const ctx = cancellable();
  ctx.cancel();
  await runWith(ctx, async () => {
    const client = await connect();
    expect(await rejection(client.query('SELECT 1'))).toBe(ctx.err);
  });
});

test('a client whose cut transaction is left open tells its pool to drop it', async () => {
  const [client, ctx] = [await connect(), cancellable()];
  configure(client, { grace: 10 });
  await runWith(ctx, () => client.query('BEGIN'));
  ctx.cancel();
  await once(client, 'error');
  await db.quiet();
  expect(await rejection(client.query('SELECT 1'))).toBe(ctx.err);
  await client.query('ROLLBACK');
});
