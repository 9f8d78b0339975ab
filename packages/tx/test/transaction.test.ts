import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { background, createKey, OutcomeUnknownError, withTimeout, withValue } from '@ctx/core';
import { bind, configure, query, rows, withClient } from '@ctx/pg';
import { eventually, rejection } from '@ctx/testing';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, sql as kyselySql, PostgresDialect } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  BRIEF,
  backendOf,
  cancellable,
  drivers,
  gate,
  isCancelLink,
  PATIENT,
  published,
  SLEEP,
  useDatabase,
  WAIT,
  whole,
} from '@ctx/testing/postgres/database';
import { type Tx, transaction } from '../src/index.ts';

const db = useDatabase({ settings: { deadlock_timeout: '20ms' } });
const never = new Promise<never>(() => {});
const boom = new Error('boom');
const CONFLICT = `DO $$ BEGIN RAISE serialization_failure; END $$`;

describe.each(drivers)('on %s', (_, driver) => {
  async function setUp(settings: Parameters<typeof configure>[1] = PATIENT, config = {}) {
    const proxy = await db.proxy();
    const pool = db.pool({ port: proxy.port, ...config }, driver);
    configure(pool, settings);
    const table = await db.table();
    const log: string[] = [];
    return {
      proxy,
      pool,
      table,
      log,
      ctx: cancellable(),
      /** Inserts `id`, and logs what becomes of it. */
      write: (tx: Tx, id: number) => {
        tx.onCommit(() => log.push(`committed ${id}`));
        tx.onRollback(() => log.push(`rolled back ${id}`));
        return query(background, tx, table.insert(id));
      },
    };
  }

  test('it commits and returns the value, in three round trips, and ends the inner context', async () => {
    const { proxy, pool, table, log, write, ctx } = await setUp();
    await backendOf(pool);
    let trips = 0;
    proxy.rule = (_, to) => ((trips += Number(to === 'server')), 'pass');
    const inner = await transaction(ctx, pool, (ctx, tx) => write(tx, 1).then(() => ctx));
    expect(await table.ids()).toEqual([1]);
    expect(log).toEqual(['committed 1']);
    expect(trips).toBe(3);
    expect(inner.err?.name).toBe('AbortError');
    expect(ctx.err).toBeUndefined();
  });

  test('a conflict or a RAISE keeps the connection, and a read-only one is replaced', async () => {
    const { pool, table, ctx } = await setUp();
    const run = (text: string) => transaction(ctx, pool, (ctx, tx) => query(ctx, tx, text));
    const pid = await backendOf(pool);
    for (const text of [CONFLICT, `DO $$ BEGIN RAISE 'no'; END $$`, `${table.insert(1)}, (1)`]) {
      await rejection(run(text));
    }
    expect(await backendOf(pool)).toBe(pid);
    await pool.query('SET default_transaction_read_only = on');
    expect(await rejection(run(table.insert(1)))).toMatchObject({ code: '25006' });
    await run(table.insert(2));
    expect(await table.ids()).toEqual([2]);
  });

  test('a throw rolls back', async () => {
    const { pool, table, log, write, ctx } = await setUp();
    const failed = transaction(ctx, pool, (_, tx) => write(tx, 1).then(() => Promise.reject(boom)));
    expect(await rejection(failed)).toBe(boom);
    expect(await db.sessions(`state <> 'idle'`)).toEqual([]);
    expect(await table.ids()).toEqual([]);
    expect(log).toEqual(['rolled back 1']);
  });

  test('locks are freed while the callback sleeps, and its later work goes nowhere', async () => {
    const { pool, table, log, write, ctx } = await setUp();
    const pid = await backendOf(pool);
    let leaked!: Tx;
    const failed = rejection(
      transaction(ctx, pool, async (ctx, tx) => {
        await query(ctx, tx, `SELECT ${WAIT}`);
        leaked = tx;
        await never;
      }),
    );
    await eventually(() => expect(leaked).toBeDefined());
    ctx.cancel();
    expect(await rejection(write(leaked, 1))).toBe(ctx.err);
    expect(await failed).toBe(ctx.err);
    expect(await db.advisoryLocks()).toEqual([]);
    await transaction(background, pool, () => rejection(write(leaked, 2)));
    expect(await table.ids()).toEqual([]);
    expect(log).toEqual(['rolled back 1', 'rolled back 2']);
    expect(await backendOf(pool)).toBe(pid);
  });

  test('a Tx kept past its commit rejects queries', async () => {
    const { pool, table, ctx } = await setUp();
    const tx = await transaction(ctx, pool, (_, tx) => tx);
    await expect(query(ctx, tx, table.insert(1))).rejects.toThrow('the transaction has ended');
    await expect(transaction(ctx, tx, () => {})).rejects.toThrow('the transaction has ended');
  });

  test('ROLLBACK follows the acknowledgement of the cancel', async () => {
    const { proxy, pool, ctx } = await setUp();
    const order: string[] = [];
    proxy.rule = async (chunk, to, link): Promise<'pass'> => {
      if (chunk.includes('ROLLBACK') && to === 'server') order.push('rollback');
      if (!isCancelLink(link) || to === 'server') return 'pass';
      await db.until(1, `state = 'idle in transaction (aborted)'`);
      order.push('acknowledged');
      return 'pass';
    };
    const failed = rejection(transaction(ctx, pool, (_, tx) => query(background, tx, SLEEP)));
    await db.sleeping();
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    expect(order).toEqual(['acknowledged', 'rollback']);
  });

  test('a callback that returns on an ended context does not commit', async () => {
    const { pool, table, write, ctx } = await setUp();
    const failed = transaction(ctx, pool, (_, tx) => write(tx, 1).then(() => ctx.cancel()));
    expect(await rejection(failed)).toBe(ctx.err);
    expect(await table.ids()).toEqual([]);
  });

  test('a swallowed error is the cause of the failure to commit', async () => {
    const { pool, table, log, write, ctx } = await setUp();
    let swallowed;
    const failed = transaction(ctx, pool, async (ctx, tx) => {
      await write(tx, 1);
      swallowed = await rejection(query(ctx, tx, table.insert(1)));
      await rejection(query(ctx, tx, 'SELECT 1'));
    });
    expect((await rejection(failed)).cause).toBe(swallowed);
    expect(await table.ids()).toEqual([]);
    expect(log).toEqual(['rolled back 1']);
  });

  test('unfinished or unawaited work never yields a partial commit', async () => {
    const { pool, table, write, ctx } = await setUp();
    const strays = [
      (tx: Tx) => void query(background, tx, table.slowInsert(2)),
      (tx: Tx) =>
        void write(tx, 2)
          .then(() => write(tx, 3))
          .catch(Object),
      (tx: Tx) => void transaction(background, tx, (_, tx) => write(tx, 2)),
      (tx: Tx) => (void write(tx, 1), db.until(1, `state LIKE '%aborted%'`)),
    ];
    for (const stray of strays) {
      const failed = transaction(ctx, pool, (_, tx) => write(tx, 1).then(() => stray(tx)));
      await expect(failed).rejects.toThrow('the transaction was rolled back');
    }
    await db.quiet();
    expect(await table.ids()).toEqual([]);
  });

  test('COMMIT is never cancelled, and its result wins', async () => {
    const { proxy, pool, table, log, write, ctx } = await setUp();
    await db.sql(`
      CREATE FUNCTION ${table.name}() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN PERFORM ${WAIT}; RETURN NULL; END $$;
      CREATE CONSTRAINT TRIGGER slow AFTER INSERT ON ${table.name} INITIALLY DEFERRED
        FOR EACH ROW EXECUTE FUNCTION ${table.name}()`);
    const unlock = await db.lock();
    const committed = transaction(ctx, pool, (_, tx) => write(tx, 1));
    await db.blocked();
    ctx.cancel();
    await db.blocked();
    await unlock();
    await committed;
    expect(await table.ids()).toEqual([1]);
    expect(log).toEqual(['committed 1']);
    expect(proxy.accepted).toBe(1);
  });

  test.each(['swallow', 'cut'] as const)(
    'a COMMIT whose answer meets a %s is unknown, with no hook and no retry',
    async (fate) => {
      const { proxy, pool, table, log, write, ctx } = await setUp(BRIEF);
      proxy.rule = (chunk, to) => {
        if (to === 'server' || !chunk.includes('COMMIT')) return 'pass';
        if (fate === 'swallow') ctx.cancel();
        return fate;
      };
      const failed = transaction(ctx, pool, (_, tx) => write(tx, 1), { retries: 3 });
      expect(await rejection(failed)).toBeInstanceOf(OutcomeUnknownError);
      expect(await table.ids()).toEqual([1]);
      expect(log).toEqual([]);
      await whole(pool);
    },
  );

  test('a COMMIT that the server rejects is a rollback', async () => {
    const { pool, table, log, write, ctx } = await setUp();
    await db.sql(`ALTER TABLE ${table.name} ADD other int DEFAULT 0 UNIQUE INITIALLY DEFERRED`);
    const failed = transaction(ctx, pool, (_, tx) => Promise.all([write(tx, 1), write(tx, 2)]));
    expect((await rejection(failed)).code).toBe('23505');
    expect(log).toEqual(['rolled back 2', 'rolled back 1']);
  });

  test.each(['swallow', 'cut'] as const)(
    'a ROLLBACK that meets a %s is reported, and never hides the original error',
    async (fate) => {
      const { proxy, pool, write, ctx } = await setUp(BRIEF);
      const messages = published();
      proxy.rule = (chunk) => (chunk.includes('ROLLBACK') ? fate : 'pass');
      const failed = transaction(ctx, pool, (_, tx) =>
        write(tx, 1).then(() => Promise.reject(boom)),
      );
      expect(await rejection(failed)).toBe(boom);
      await eventually(() => expect(pool.totalCount).toBe(0));
      await db.quiet();
      expect(messages.map(({ operation }) => operation)).toEqual(['discard']);
    },
  );

  test('query_timeout cannot drop the ROLLBACK', async () => {
    const { pool, ctx } = await setUp(PATIENT, { query_timeout: 300 });
    const failed = transaction(ctx, pool, (ctx, tx) => query(ctx, tx, SLEEP));
    await expect(failed).rejects.toThrow('Query read timeout');
    await db.quiet();
  });

  test('before COMMIT, a silent server is not an unknown outcome', async () => {
    const { proxy, pool, table, log, write, ctx } = await setUp(BRIEF);
    const failed = transaction(background, pool, async (_, tx) => {
      await write(tx, 1);
      proxy.rule = (_, to) => (to === 'client' ? (ctx.cancel(), 'swallow') : 'pass');
      await rejection(query(ctx, tx, table.insert(2)));
    });
    expect(await rejection(failed)).toBe(ctx.err);
    await db.quiet();
    expect(await table.ids()).toEqual([]);
    expect(log).toEqual(['rolled back 1']);
  });

  test('a backend killed while the callback sleeps fails the transaction at once', async () => {
    const { pool, log, write, ctx } = await setUp();
    const failed = transaction(ctx, pool, async (_, tx) => {
      await write(tx, 1);
      await db.kill(`state = 'idle in transaction'`);
      await never;
    });
    expect((await rejection(failed)).code).toBe('57P01');
    expect(log).toEqual(['rolled back 1']);
    await whole(pool);
  });

  test('a cancelled statement aborts its transaction, unless a savepoint holds it', async () => {
    const { pool, table, write, ctx } = await setUp();
    const cancelledIn = async (run: (ctx: typeof background) => Promise<unknown>) => {
      const short = cancellable();
      const failed = rejection(run(short));
      await db.sleeping();
      short.cancel();
      expect(await failed).toBe(short.err);
    };
    const failed = transaction(ctx, pool, async (_, tx) => {
      await write(tx, 1);
      await cancelledIn((ctx) => query(ctx, tx, SLEEP));
    });
    expect((await rejection(failed)).cause.code).toBe('57014');
    await transaction(ctx, pool, async (_, tx) => {
      await write(tx, 2);
      await cancelledIn((ctx) => transaction(ctx, tx, (ctx, tx) => query(ctx, tx, SLEEP)));
      await write(tx, 3);
    });
    expect(await table.ids()).toEqual([2, 3]);
  });

  test("concurrent savepoints and their parent's queries do not undo one another", async () => {
    const { pool, table, log, write, ctx } = await setUp();
    await transaction(ctx, pool, (ctx, tx) =>
      Promise.all([
        rejection(transaction(ctx, tx, (_, tx) => write(tx, 1).then(() => Promise.reject(boom)))),
        write(tx, 2),
        transaction(ctx, tx, (ctx, tx) => transaction(ctx, tx, (_, tx) => write(tx, 3))),
        rejection(transaction(ctx, tx, (_, tx) => write(tx, 2).catch(Object))),
      ]),
    );
    expect(await table.ids()).toEqual([2, 3]);
    expect(log).toEqual(['rolled back 1', 'rolled back 2', 'committed 2', 'committed 3']);
  });

  test("the outer Tx, used in a savepoint's callback, joins the savepoint", async () => {
    const { pool, table, log, write, ctx } = await setUp();
    await transaction(ctx, pool, async (ctx, tx) => {
      await transaction(ctx, tx, () => transaction(ctx, tx, () => write(tx, 1)));
      await rejection(transaction(ctx, tx, () => write(tx, 2).then(() => Promise.reject(boom))));
    });
    expect(await table.ids()).toEqual([1]);
    expect(log).toEqual(['rolled back 2', 'committed 1']);
  });

  test("a released savepoint and an open one share their transaction's cancellation", async () => {
    const { pool, table, log, write, ctx } = await setUp();
    const failed = transaction(ctx, pool, async (_, tx) => {
      await transaction(background, tx, (_, tx) => write(tx, 1));
      await transaction(background, tx, (_, tx) => write(tx, 2).then(() => (ctx.cancel(), never)));
    });
    expect(await rejection(failed)).toBe(ctx.err);
    await eventually(() => expect(log.toSorted()).toEqual(['rolled back 1', 'rolled back 2']));
    expect(await table.ids()).toEqual([]);
  });

  test('isolation, readOnly and deferrable reach the server', async () => {
    const { pool, ctx } = await setUp();
    const text = `SELECT current_setting('transaction_' || unnest($1::text[]))`;
    const values = [['isolation', 'read_only', 'deferrable']];
    const options = { isolation: 'serializable', readOnly: true, deferrable: true } as const;
    const show = (_: unknown, tx: Tx) => query(ctx, tx, { text, values, rowMode: 'array' });
    const { rows } = await transaction(ctx, pool, show, options);
    expect(rows.flat()).toEqual(['serializable', 'on', 'on']);
  });

  test('a real serialization failure and a real deadlock are retried', async () => {
    const { pool, table, ctx } = await setUp(PATIENT, { max: 2 });
    const next = `INSERT INTO ${table.name} SELECT 10 * $1 + count(*) FROM ${table.name}`;
    const lock = 'SELECT pg_advisory_xact_lock($1)';
    for (const [text, isolation] of [[next, 'serializable'], [lock]] as const) {
      const both = gate();
      let runs = 0;
      const run = (id: number) => async (_: unknown, tx: Tx) => {
        await query(ctx, tx, text, [id]);
        if (++runs === 2) both.open();
        await both.opened;
        if (text === lock) await query(ctx, tx, lock, [3 - id]);
      };
      await Promise.all(
        [1, 2].map((id) => transaction(ctx, pool, run(id), { isolation, retries: 20 })),
      );
      expect(runs).toBeGreaterThan(2);
    }
    expect((await table.ids()).map((id) => id % 10).toSorted((a, b) => a - b)).toEqual([0, 1]);
  });

  test('retry is opt-in, counted, only for conflicts, and ends with the deadline', async () => {
    const { pool, ctx } = await setUp();
    const count = async (ctx: typeof background, text: string, retries?: number) => {
      let runs = 0;
      const run = (_: unknown, tx: Tx) => (runs++, query(ctx, tx, text));
      const error = await rejection(transaction(ctx, pool, run, { retries }));
      return [runs, error.code ?? error.name];
    };
    expect(await count(ctx, CONFLICT)).toEqual([1, '40001']);
    expect(await count(ctx, CONFLICT, 2)).toEqual([3, '40001']);
    expect(await count(ctx, 'SELECT 1 / 0', 2)).toEqual([1, '22012']);
    const [, ending] = await count(withTimeout(background, 150), CONFLICT, Infinity);
    expect(['40001', 'TimeoutError']).toContain(ending);
  });

  test('a hook that throws is reported, and changes neither the result nor later hooks', async () => {
    const { pool, table, log, write, ctx } = await setUp();
    const messages = published();
    const result = await transaction(ctx, pool, async (_, tx) => {
      tx.onCommit(() => Promise.reject(boom));
      // With a pool of one, this shows that the connection is back before the hooks run.
      tx.onCommit((ctx) => query(ctx, pool, table.insert(2)));
      await write(tx, 1);
      return 'done';
    });
    expect(result).toBe('done');
    expect(log).toEqual(['committed 1']);
    expect(await table.ids()).toEqual([1, 2]);
    expect(messages).toEqual([{ operation: 'hook', error: boom }]);
  });

  test('rows and bind work inside a transaction, and share its fate', async () => {
    const { pool, table, write, ctx } = await setUp();
    const fill = async (_: unknown, tx: Tx) => {
      const series = rows(ctx, tx, 'SELECT generate_series(1, 9) AS id', [], { batch: 2 });
      for await (const { id } of series) if ((await write(tx, id), id === 3)) break;
      expect((await query(ctx, tx, 'SELECT name FROM pg_cursors')).rows).toEqual([]);
      const orm = drizzle(bind(ctx, tx));
      await orm.execute(drizzleSql.raw(table.insert(4)));
      const undone = orm.transaction((orm) =>
        orm.execute(table.insert(6)).then(() => Promise.reject(boom)),
      );
      expect(await rejection(undone)).toBe(boom);
      const kysely = new Kysely({ dialect: new PostgresDialect({ pool: bind(ctx, tx) }) });
      await kyselySql.raw(table.insert(5)).execute(kysely);
      await kysely.destroy();
    };
    const failed = transaction(ctx, pool, (_, tx) => fill(_, tx).then(() => Promise.reject(boom)));
    expect(await rejection(failed)).toBe(boom);
    expect(await table.ids()).toEqual([]);
    await transaction(ctx, pool, fill);
    expect(await table.ids()).toEqual([1, 2, 3, 4, 5]);
  });

  test('SQL cannot end the transaction unnoticed', async () => {
    const { pool, table, log, write, ctx } = await setUp();
    const failed = transaction(ctx, pool, async (ctx, tx) => {
      await write(tx, 1);
      await expect(query(ctx, tx, '/* now */ commit')).rejects.toThrow(/cannot run/);
      await expect(
        bind(ctx, tx)
          .connect()
          .then((client) => client.query('ROLLBACK')),
      ).rejects.toThrow(/cannot run/);
      await Promise.all([query(ctx, tx, 'SELECT 1; COMMIT'), write(tx, 2)]);
    });
    expect(await rejection(failed)).toBeInstanceOf(OutcomeUnknownError);
    expect(await table.ids()).toEqual([1]);
    expect(log).toEqual([]);
  });

  test('a lone client, or one from withClient, takes transactions in turn', async () => {
    const { pool, table, write, ctx } = await setUp();
    const client = await db.client({}, driver);
    await client.query('BEGIN');
    await expect(transaction(ctx, client, () => {})).rejects.toThrow('already in a transaction');
    await client.query('ROLLBACK');
    await Promise.all([
      rejection(transaction(ctx, client, (_, tx) => write(tx, 1).then(() => Promise.reject(boom)))),
      query(ctx, client, table.insert(2)),
      transaction(ctx, client, (_, tx) => write(tx, 3)),
      withClient(ctx, pool, (ctx, client) => transaction(ctx, client, (_, tx) => write(tx, 4))),
    ]);
    expect(await table.ids()).toEqual([2, 3, 4]);
  });
});

test('onRollback undoes an HTTP side effect, on a live context that keeps its values', async () => {
  const charges = new Set<string | undefined>();
  const payments = createServer((request, response) => {
    if (request.method === 'PUT') charges.add(request.url);
    else charges.delete(request.url);
    response.setHeader('connection', 'close').end();
  });
  await once(payments.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void payments.close());
  const origin = `http://127.0.0.1:${(payments.address() as AddressInfo).port}`;
  const order = createKey<string>('order');
  const call = (ctx: typeof background, method: string) =>
    fetch(`${origin}/${ctx.value(order)}`, { method, signal: ctx.signal });

  const ctx = cancellable();
  const failed = rejection(
    transaction(withValue(ctx, order, 'a1'), db.pool(), async (ctx, tx) => {
      tx.onRollback((ctx) => call(ctx, 'DELETE'));
      await call(ctx, 'PUT');
      await query(ctx, tx, SLEEP);
    }),
  );
  await db.sleeping();
  expect([...charges]).toEqual(['/a1']);
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  expect([...charges]).toEqual([]);
});

test('bad arguments are rejected by name', async () => {
  const pool = db.pool();
  const loose = transaction as (...args: unknown[]) => Promise<unknown>;
  const given = (options: unknown) => loose(background, pool, () => {}, options);
  await expect(loose(pool, () => {})).rejects.toThrow(/expected a context/);
  await expect(loose(background, {}, () => {})).rejects.toThrow(/expected a pg.Pool/);
  await expect(loose(background, pool)).rejects.toThrow(/expected a function/);
  await expect(given({ isolation: 'snapshot' })).rejects.toThrow(/isolation must be/);
  await expect(given({ readOnly: 'yes' })).rejects.toThrow(/readOnly must be/);
  await expect(given({ retries: -1 })).rejects.toThrow(/retries must be/);
  expect(pool.totalCount).toBe(0);
  await transaction(background, pool, async (ctx, tx) => {
    await expect(loose(ctx, tx, () => {}, { retries: 1 })).rejects.toThrow(/takes no options/);
    expect(() => tx.onCommit(1 as never)).toThrow(/expected a function/);
  });
});
