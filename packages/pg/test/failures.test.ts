import { background } from '@ctx/core';
import { eventually, rejection, seed } from '@ctx/testing';
import fc from 'fast-check';
import pg from 'pg';
import QueryStream from 'pg-query-stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bind, configure, query, rows, withClient } from '../src/index.ts';
import {
  backendOf,
  cancellable,
  drivers,
  PATIENT,
  SLEEP,
  useDatabase,
  whole,
} from '@ctx/testing/postgres/database';

const db = useDatabase();
const REFUSAL = /transaction\(\).*connect\(\)/;
const codeOf = (work: Promise<unknown>) =>
  work.then(
    () => 'done',
    (error) => error.code,
  );

describe.each(drivers)('on %s', (_, driver) => {
  test.each([
    ['ADD COLUMN note text', 'SELECT * FROM % WHERE $1', true, '0A000'],
    ['ALTER id TYPE bigint', 'INSERT INTO % VALUES ($1)', 2 ** 40, '22003'],
  ])('after %s, a named statement fails once', async (change, text, value, code) => {
    const [pool, table] = [bind(background, db.pool({}, driver)), await db.table()];
    const named = { name: 'stale', text: text.replace('%', table.name) };
    await pool.query(named, [1]);
    await db.sql(`ALTER TABLE ${table.name} ${change}`);
    const ask = () => codeOf(pool.query(named, [value]));
    expect(await ask()).toBe(code);
    expect(await ask()).toBe('done');
  });

  test('a connection that has become read-only is replaced after one failed write', async () => {
    const [pool, table] = [db.pool({}, driver), await db.table()];
    const writes = [
      (text: string) => query(background, pool, text),
      (text: string) => Array.fromAsync(rows(background, pool, text)),
      (text: string) => withClient(background, pool, (_, client) => client.query(text)),
    ];
    for (const [id, write] of writes.entries()) {
      await pool.query('SET default_transaction_read_only = on');
      const ask = () => codeOf(write(table.insert(id)));
      expect(await ask()).toBe('25006');
      expect(await ask()).toBe('done');
    }
    expect(await table.ids()).toEqual([0, 1, 2]);
  });

  test('only a data or constraint error in an ordinary statement keeps the connection', async () => {
    const [pool, { insert }] = [db.pool({}, driver), await db.table()];
    const cases = {
      'SELECT 1 / 0': 'kept',
      [`${insert(1)}, (1)`]: 'kept',
      'SELECT pg_advisory_lock(1), 1 / (n - 2) FROM generate_series(1, 2) n': 'kept',
      SELEC: 'closed',
      'SELECT FROM nowhere': 'closed',
      'PREPARE mine AS SELECT 1; SELECT 1 / 0': 'closed',
      [`BEGIN; SELECT set_config('app.a', 'b', false); COMMIT; SELECT 1 / 0`]: 'closed',
    };
    for (const [text, fate] of Object.entries(cases)) {
      const pid = await backendOf(pool);
      await rejection(query(background, pool, text));
      expect((await backendOf(pool)) === pid ? 'kept' : 'closed', text).toBe(fate);
      expect(await db.advisoryLocks()).toEqual([]);
    }
  });

  test('whoever holds a client decides what its failed query means', async () => {
    const pool = db.pool({}, driver);
    const pid = await backendOf(pool);
    await withClient(background, pool, (_, client) => rejection(client.query('SELEC')));
    const client = await bind(background, pool).connect();
    await rejection(client.query('SELEC'));
    client.release();
    expect(await backendOf(pool)).toBe(pid);
    const [again, released, error] = [await bind(background, pool).connect(), [], new Error('bad')];
    pool.once('release', (given) => released.push(given));
    again.release(error);
    expect(released).toEqual([error]);
    expect(pool.totalCount).toBe(0);
  });

  test('BEGIN on a pool is rejected, and nothing is sent', async () => {
    const [pool, table] = [db.pool({}, driver), await db.table()];
    const texts = [
      'BEGIN',
      '/* now */ start transaction read only;',
      `${table.insert(1)}; BEGIN`,
      `BEGIN; ${table.insert(2)}; COMMIT AND CHAIN`,
      'BEGIN; SAVEPOINT a; ROLLBACK TO a',
    ];
    for (const text of texts) {
      await expect(query(background, pool, text)).rejects.toThrow(REFUSAL);
      await expect(bind(background, pool).query(new driver.Query(text))).rejects.toThrow(REFUSAL);
    }
    expect(pool.totalCount).toBe(0);
  });

  test('a transaction that shows only afterwards is rolled back, with an error', async () => {
    const [pool, table] = [db.pool({}, driver), await db.table()];
    // How this splits depends on the server's standard_conforming_strings.
    const rest = `${table.insert(1)}; SELECT '\\'; BEGIN --'`;
    await expect(query(background, pool, rest)).rejects.toThrow(REFUSAL);
    const committed = await rejection(
      query(background, pool, `${table.insert(2)}; COMMIT; ${rest}`),
    );
    expect(committed.name).toBe('OutcomeUnknownError');
    await db.quiet();
    expect(await table.ids()).toEqual([2]);
  });

  test('a query whose backend is killed or whose link is reset has the code of that', async () => {
    const failed = rejection(bind(background, db.pool({}, driver)).query(SLEEP));
    await db.sleeping();
    await db.kill();
    expect(await failed).toMatchObject({ name: 'OutcomeUnknownError', code: '57P01' });
    const client = await db.client({}, driver);
    const reset = rejection(query(background, client, SLEEP));
    await db.sleeping();
    const cause = Object.assign(new Error('reset'), { code: 'ECONNRESET', syscall: 'read' });
    client.connection.stream.destroy(cause);
    expect(await reset).toMatchObject({ name: 'OutcomeUnknownError', code: 'ECONNRESET' });
    await db.quiet();
  });
});

test("a client that was ended fails its queries in pg's own words", async () => {
  const client = await db.client();
  const ended = client.end();
  await expect(query(background, client, 'SELECT 1')).rejects.toThrow(
    'Client was closed and is not',
  );
  await ended;
  const used = await db.client();
  await query(background, used, 'SELECT 1');
  await used.end();
  await expect(query(background, used, 'SELECT 1')).rejects.toThrow('Client was closed and is not');
});

test("a function given to a bound pool's query is called back with an error", async () => {
  const error = await new Promise((resolve) => bind(background, db.pool()).query(resolve as never));
  expect(error).toBeInstanceOf(TypeError);
});

test('a pool rejects exactly the lists that leave a transaction open on the server', async () => {
  const [pool, client] = [db.pool(), await db.client()];
  const parts = ['BEGIN', 'COMMIT', 'END', 'ABORT', 'COMMIT AND NO CHAIN', `SELECT 'begin;'`];
  const list = fc.array(fc.constantFrom(...parts, 'BEGIN; ROLLBACK AND CHAIN'), { maxLength: 5 });
  const property = fc.asyncProperty(list, async (statements) => {
    const text = statements.join('; ');
    await client.query(text);
    const open = client.getTransactionStatus() === 'T';
    await client.query('ROLLBACK');
    expect(await codeOf(query(background, pool, text))).toBe(open ? undefined : 'done');
  });
  await fc.assert(property, { seed, numRuns: 60 });
});

test("a bound pool's query takes a stream, which stops with the context", async () => {
  const [pool, ctx] = [db.pool(), cancellable()];
  configure(pool, PATIENT);
  const stream = new QueryStream('SELECT generate_series(1, 300)');
  const result: unknown = bind(ctx, pool).query(stream);
  expect(await stream.toArray()).toHaveLength(300);
  await expect(result).resolves.toMatchObject({ command: 'SELECT' });
  const slow = new QueryStream(SLEEP);
  const failures = Promise.all([bind(ctx, pool).query(slow), slow.toArray()].map(rejection));
  await db.sleeping();
  ctx.cancel();
  expect(await failures).toEqual([ctx.err, ctx.err]);
  await db.quiet();
  await whole(pool);
});

test('a stream that nobody reads or listens to fails quietly, as with pg', async () => {
  const [pool, stream] = [db.pool({ query_timeout: 20 }), new QueryStream(SLEEP)];
  configure(pool, PATIENT);
  await expect(bind(background, pool).query(stream)).rejects.toThrow('Query read timeout');
  await expect(stream.toArray()).rejects.toThrow('Query read timeout');
});

test('a subclass with private members still serves bound queries', async () => {
  class Tagging extends pg.Pool {
    #tag = '/* shop */';
    override query(text: string) {
      return super.query(`${this.#tag} ${text}`);
    }
  }
  const pool = new Tagging({ connectionString: db.server.url });
  onTestFinished(() => pool.end());
  expect((await bind(background, pool).query('SELECT 1 AS n')).rows).toEqual([{ n: 1 }]);
});

test("a subclass's own query runs, under the context", async () => {
  class Logging extends pg.Pool {
    sent: string[] = [];
    override async query(text: string) {
      await Promise.resolve();
      this.sent.push(text);
      return super.query(text);
    }
  }
  const pool = new Logging({ connectionString: db.server.url, application_name: 'tested', max: 1 });
  onTestFinished(() => pool.end());
  configure(pool, PATIENT);
  const [ctx, pid] = [cancellable(), await backendOf(pool)];
  await expect(bind(ctx, pool).query('BEGIN')).rejects.toThrow(REFUSAL);
  const failed = rejection(bind(() => ctx, pool).query(SLEEP));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  expect(pool.sent.slice(1)).toEqual([SLEEP]);
  await eventually(async () => expect(await backendOf(pool)).toBe(pid));
});
