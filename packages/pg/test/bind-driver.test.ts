// The ORMs themselves are tested in tools/orms.
import { once } from 'node:events';
import { background } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { eventually, rejection } from '@ctx/testing';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cancellable, PATIENT, SLEEP, useDatabase } from '@ctx/testing/postgres/database';
import { bindDriver, configure } from '../src/index.ts';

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
  expect(driver.types).toBe(pg.types);
  expect(driver.defaults).toBe(pg.defaults);
  expect(driver.native).toBeNull();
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

test("a client's set-up is not rejected with the request that opens it, whose own query is", async () => {
  const ctx = cancellable();
  ctx.cancel();
  await runWith(ctx, async () => {
    const client = await connect();
    expect(await rejection(client.query('SELECT 1'))).toBe(ctx.err);
  });
});

test('a client whose cancelled transaction is left open tells its pool to drop it', async () => {
  const [client, ctx] = [await connect(), cancellable()];
  configure(client, { grace: 10 });
  await runWith(ctx, () => client.query('BEGIN'));
  ctx.cancel();
  await once(client, 'error');
  await db.quiet();
  expect(await rejection(client.query('SELECT 1'))).toBe(ctx.err);
  await client.query('ROLLBACK');
});

describe('a request that is cancelled while it holds a client passes nothing on', () => {
  const SET_UP = "SET app.tenant = 'a'; SELECT pg_advisory_lock(1)";

  async function expectNothingLeft(client) {
    const next = client.query(`SELECT current_setting('app.tenant', true) AS tenant`);
    expect((await next.catch(() => undefined))?.rows[0].tenant).toBeFalsy();
    await eventually(async () => expect(await db.advisoryLocks()).toEqual([]));
  }

  test.each([
    ['a query that runs', SLEEP, () => db.sleeping()],
    ['a query that is refused', 'SELECT 1', async () => {}],
  ])('at %s', async (_, sql, started) => {
    const [client, ctx] = [await connect(), cancellable()];
    configure(client, PATIENT);
    await runWith(ctx, async () => {
      await client.query(SET_UP);
      if (sql !== SLEEP) ctx.cancel();
      const failed = rejection(client.query(sql));
      await started();
      ctx.cancel();
      expect(await failed).toBe(ctx.err);
    });
    await expectNothingLeft(client);
  });

  test.each(['RESET app.tenant', 'SELECT pg_advisory_unlock(1)'])(
    'at %s, with another context in between',
    async (cleanUp) => {
      const [client, ctx] = [await connect(), cancellable()];
      await runWith(ctx, async () => {
        await client.query(SET_UP);
        await runWith(cancellable(), () => client.query('SELECT 1'));
        ctx.cancel();
        expect(await rejection(client.query(cleanUp))).toBe(ctx.err);
      });
      await expectNothingLeft(client);
    },
  );
});

test("a rejected query costs no connection for another request's setting", async () => {
  const [client, ctx] = [await connect(), cancellable()];
  await runWith(cancellable(), () => client.query("SET app.tenant = 'a'"));
  ctx.cancel();
  expect(await runWith(ctx, () => rejection(client.query("SET app.tenant = 'b'")))).toBe(ctx.err);
  expect((await client.query('SHOW app.tenant')).rows).toEqual([{ 'app.tenant': 'a' }]);
});

test.each(['Client', 'Pool'])('a subclass of %s wraps the bound calls', async (name) => {
  class Counting extends driver[name] {
    #calls = 0;
    async query(text, values) {
      const { rows } = await super.query(text, values);
      return { rows, call: ++this.#calls };
    }
  }
  const [target, ctx] = [new Counting(config()), cancellable()];
  onTestFinished(() => target.end());
  if (name === 'Client') await target.connect();
  configure(target, PATIENT);
  expect(await target.query('SELECT $1::int AS n', [1])).toEqual({ rows: [{ n: 1 }], call: 1 });
  const failed = runWith(ctx, () => rejection(target.query(SLEEP)));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  await db.quiet();
});

test("a plain pool, which would mix up its callers' contexts, cannot use the Client", () => {
  const pool = new pg.Pool({ ...config(), Client: driver.Client });
  expect(() => pool.query('SELECT 1')).toThrow("use bindDriver's Pool");
});
