import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { background, OutcomeUnknownError } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import pg from 'pg';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { describe, expect, test } from 'vitest';
import {
  BRIEF,
  backendOf,
  cancellable,
  cuts,
  drivers,
  PATIENT,
  SLEEP,
  useDatabase,
  whole,
} from '@ctx/testing/postgres/database';
import { copy } from '@ctx/testing/postgres/streams';
import { bind, configure, withClient } from '../src/index.ts';

const db = useDatabase();
const MANY = 'SELECT generate_series(1, 1000000000) AS n';

describe.each(drivers)('on %s', (_, driver) => {
  async function setUp(settings: Parameters<typeof configure>[1] = PATIENT) {
    const [proxy, ctx, table, reported] = [
      await db.proxy(),
      cancellable(),
      await db.table(),
      cuts(),
    ];
    const pool = db.pool({ port: proxy.port }, driver);
    configure(pool, settings);
    const pid = await backendOf(pool);
    return {
      proxy,
      pool,
      ctx,
      table,
      reported,
      fail: (fn: (client: pg.PoolClient) => unknown) =>
        rejection(withClient(ctx, pool, (_, client) => fn(client))),
      /** Nothing was written, nothing runs, and the connection is in use again. */
      clean: async () => {
        await whole(pool);
        expect(await backendOf(pool)).toBe(pid);
        expect(await table.ids()).toEqual([]);
        await db.quiet();
      },
    };
  }

  test('a paused query stream fails with ctx.err, and frees its slot', async () => {
    const { ctx, fail, clean, reported } = await setUp();
    const stalled = new Writable({
      objectMode: true,
      highWaterMark: 1,
      write: () => void setImmediate(ctx.cancel),
    });
    const error = await fail((client) => pipeline(client.query(new QueryStream(MANY)), stalled));
    expect(error).toBe(ctx.err);
    expect(reported[0]).toBe('pg cursor, running: stopped');
    await clean();
  });

  test('so does a query stream that a loop has stopped reading, on a bound client', async () => {
    const { ctx, pool, clean } = await setUp();
    const client = await bind(ctx, pool).connect();
    const loop = client.query(new QueryStream(MANY))[Symbol.asyncIterator]();
    await loop.next();
    ctx.cancel();
    await clean();
    expect(await rejection(Array.fromAsync(loop))).toBe(ctx.err);
  });

  test('a paused cursor that has written does not commit, and can be closed', async () => {
    const { ctx, table, fail, clean } = await setUp();
    const error = await fail(async (client) => {
      const cursor = new Cursor(
        `INSERT INTO ${table.name} SELECT generate_series(1, 9) RETURNING id`,
      );
      expect(client.query(cursor)).toBe(cursor);
      await cursor.read(1);
      ctx.cancel();
      await once(cursor, 'error');
      const failure = await rejection(cursor.read(1));
      await cursor.close();
      throw failure;
    });
    expect(error).toBe(ctx.err);
    await clean();
  });

  test('a running cursor, read with a callback, gets ctx.err', async () => {
    const { ctx, fail, clean } = await setUp();
    const failed = fail(
      (client) => new Promise((_, reject) => client.query(new Cursor(SLEEP)).read(1, reject)),
    );
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    await clean();
  });

  test.each(['stalled', 'flowing'])('COPY FROM that is %s fails with ctx.err', async (state) => {
    const { ctx, table, fail, clean, reported } = await setUp();
    async function* lines() {
      for (let id = 0; id === 0 || state === 'flowing'; id += 500) {
        yield Array.from({ length: 500 }, (_, n) => `${id + n}\n`).join('');
        await new Promise(setImmediate);
      }
      await once(ctx.signal, 'abort');
    }
    const failed = fail((client) =>
      pipeline(Readable.from(lines()), client.query(copy.from(`COPY ${table.name} FROM STDIN`))),
    );
    await eventually(async () =>
      expect(await db.sql('SELECT FROM pg_stat_progress_copy')).toHaveLength(1),
    );
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    expect(reported[0]).toBe('pg copy, running: stopped');
    await clean();
  });

  test('a COPY that is ended after its context does not commit what it has', async () => {
    const { ctx, table, fail, clean } = await setUp();
    const error = await fail(async (client) => {
      const stream = client.query(copy.from(`COPY ${table.name} FROM STDIN`));
      await new Promise((written) => stream.write('1\n', written));
      await new Promise(setImmediate);
      // In one turn, so that the end comes before any listener of the context.
      process.nextTick(() => (ctx.cancel(), stream.end()));
      await once(stream, 'finish');
    });
    expect(error).toBe(ctx.err);
    await clean();
  });

  test('a paused COPY TO fails with ctx.err', async () => {
    const { ctx, fail, clean } = await setUp();
    const text = `COPY (SELECT repeat('x', 10000), generate_series(1, 1000000000)) TO STDOUT`;
    const stalled = new Writable({ write() {} });
    const failed = fail((client) => pipeline(client.query(copy.to(text)), stalled));
    await db.until(1, `wait_event = 'ClientWrite'`);
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    await clean();
  });

  test('a COPY TO ends only once it has committed', async () => {
    const { pool, ctx, table, fail, clean } = await setUp();
    await db.sql(`CREATE FUNCTION ${table.name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF new.id = 1 THEN RAISE 'refused'; ELSIF new.id = 2 THEN PERFORM pg_sleep(600); END IF;
        RETURN NULL;
      END $$;
      CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON ${table.name}
        INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION ${table.name}()`);
    let received = '';
    const write = (id: number) => (client: pg.PoolClient) =>
      pipeline(
        client.query(copy.to(`COPY (${table.insert(id)} RETURNING id) TO STDOUT`)),
        new Writable({ write: (chunk, _, done) => ((received += chunk), done()) }),
      );
    expect(await fail(write(1))).toMatchObject({ message: 'refused' });
    const failed = fail(write(2));
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    await clean();
    received = '';
    await withClient(background, pool, (_, client) => write(3)(client));
    expect(received).toBe('3\n');
    expect(await table.ids()).toEqual([3]);
  });

  test('a COPY TO that its reader has destroyed is stopped without an uncaught error', async () => {
    const { pool, clean } = await setUp();
    await withClient(background, pool, async (_, client) => {
      const text = `COPY (SELECT repeat('x', 10000), generate_series(1, 1000000000)) TO STDOUT`;
      const stream = client.query(copy.to(text));
      await once(stream, 'data');
      stream.destroy();
    });
    await clean();
  });

  test('a COPY or a cursor that commits and loses its reply is unknown', async () => {
    const { proxy, table, fail } = await setUp();
    proxy.rule = (chunk, to) => (to === 'client' && chunk.includes('COPY 1') ? 'cut' : 'pass');
    const copied = await fail((client) =>
      pipeline(Readable.from(['1\n']), client.query(copy.from(`COPY ${table.name} FROM STDIN`))),
    );
    const read = await fail((client) => {
      proxy.rule = (chunk, to) =>
        to === 'client' && chunk.includes('Z\0\0\0\x05I') ? 'cut' : 'pass';
      return client.query(new Cursor(`${table.insert(2)} RETURNING id`)).read(5);
    });
    expect(copied).toBeInstanceOf(OutcomeUnknownError);
    expect(read).toBeInstanceOf(OutcomeUnknownError);
    expect(await table.ids()).toEqual([1, 2]);
  });

  test('a COPY whose end was never sent is certain, although the server is silent', async () => {
    const { proxy, pool, ctx, table, fail } = await setUp(BRIEF);
    proxy.rule = (chunk, to) =>
      to === 'server' && chunk.includes('77\n') ? (ctx.cancel(), 'swallow') : 'pass';
    ctx.signal.addEventListener(
      'abort',
      () => (proxy.rule = (chunk) => (chunk.length ? 'swallow' : 'pass')),
    );
    const error = await fail((client) => {
      const stream = client.query(copy.from(`COPY ${table.name} FROM STDIN`));
      stream.write('77\n');
      return once(stream, 'finish');
    });
    expect(error).toBe(ctx.err);
    await eventually(() => expect(pool.totalCount).toBe(0));
    expect(await table.ids()).toEqual([]);
  });

  test('every kind of stream reports an ended context in its own way', async () => {
    const { ctx, fail, clean, reported } = await setUp();
    const errors: unknown[] = [];
    await fail(async (client) => {
      ctx.cancel();
      const loose = client.query.bind(client) as (...args: unknown[]) => unknown;
      errors.push(
        await new Promise((done) => loose(new pg.Query('SELECT 1'), done)),
        await new Promise((done) => loose(new pg.Query('SELECT 1'), [], done)),
        await new Promise((done) => loose({ text: 'SELECT 1', callback: done })),
        await rejection(once(client.query(new pg.Query('SELECT 1')), 'end')),
        await rejection(client.query(new Cursor('SELECT 1')).read(1)),
        await rejection(client.query(new QueryStream('SELECT 1')).toArray()),
        await rejection(client.query(copy.to('COPY (SELECT 1) TO STDOUT')).toArray()),
        await rejection(
          pipeline(Readable.from(['1']), client.query(copy.from('COPY t FROM STDIN'))),
        ),
      );
      throw ctx.err;
    });
    expect(errors).toHaveLength(8);
    expect(new Set(errors)).toEqual(new Set([ctx.err]));
    expect(reported).toEqual(['pg withClient, running its callback: stopped']);
    await clean();
  });

  test("a stream's listeners run in its caller's async context, not the socket's", async () => {
    const [pool, caller] = [db.pool({}, driver), new AsyncLocalStorage<string>()];
    const table = await db.table();
    await caller.run('opener', () => backendOf(pool));
    const seen = new Set<unknown>();
    const note = () => void seen.add(caller.getStore());
    const series = 'SELECT generate_series(1, 20000)';
    const read = async (_: unknown, client: pg.PoolClient) => {
      await once(client.query(new driver.Query(series)).on('row', note), 'end');
      await once(
        client.query(new QueryStream(series, [], { batchSize: 5000 })).on('data', note),
        'end',
      );
      await once(client.query(copy.to(`COPY (${series}) TO STDOUT`)).on('data', note), 'end');
      const into = client.query(copy.from(`COPY ${table.name} FROM STDIN`));
      // Large enough to wait for the socket to drain.
      into.write(`${' '.repeat(1e6)}1\n`, note);
      await once(into.end(), 'finish');
    };
    await caller.run('reader', () => withClient(background, pool, read));
    expect(seen).toEqual(new Set(['reader']));
  });

  test('a cursor that is left open does not keep a released client', async () => {
    const { pool, clean } = await setUp();
    const client = await bind(background, pool).connect();
    await client.query(new Cursor(MANY)).read(1);
    client.release();
    await clean();
  });
});
