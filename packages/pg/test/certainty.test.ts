import { AsyncLocalStorage } from 'node:async_hooks';
import { background, type Context, OutcomeUnknownError, withCancel } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import type pg from 'pg';
import { describe, expect, test, vi } from 'vitest';
import { MAX_CANCEL_SOCKETS } from '../src/cancel/socket-limit.ts';
import { bind, configure, listen, query, rows, withClient } from '../src/index.ts';
import {
  BRIEF,
  backendOf,
  cancellable,
  cuts,
  drivers,
  gate,
  isCancelLink,
  PATIENT,
  SLEEP,
  useDatabase,
  WAIT,
  whole,
} from '@ctx/testing/postgres/database';

// Only a session that asks for it waits for the standby, which does not exist.
const db = useDatabase({
  settings: { synchronous_standby_names: 'absent', synchronous_commit: 'local' },
});

function patientPool(config: pg.PoolConfig = {}, driver?: typeof pg) {
  const pool = db.pool(config, driver);
  configure(pool, PATIENT);
  return pool;
}

/** The error of `work`, whose context is cancelled once `reached` resolves. */
async function cancelled(work: (ctx: Context) => Promise<unknown>, reached = db.sleeping) {
  const ctx = cancellable();
  const failed = rejection(work(ctx));
  await reached();
  ctx.cancel();
  const error = await failed;
  if (error instanceof OutcomeUnknownError && error.cause === ctx.err) return 'unknown';
  return error === ctx.err ? 'ctx.err' : error;
}

describe.each(drivers)('certainty on %s', (_, driver) => {
  test('a write that is cancelled while it waits for a standby is unknown', async () => {
    const pool = patientPool({ options: '-c synchronous_commit=on' }, driver);
    const table = await db.table();
    const waiting = () => db.until(1, `wait_event = 'SyncRep'`);
    expect(await cancelled((ctx) => query(ctx, pool, table.insert(1)), waiting)).toBe('unknown');
    const bound = `INSERT INTO ${table.name} VALUES ($1)`;
    expect(await cancelled((ctx) => query(ctx, pool, bound, [2]), waiting)).toBe('unknown');
    expect(await table.ids()).toEqual([1, 2]);
  });

  test('SQL that has committed a part is unknown, and SQL that cannot have is not', async () => {
    const [pool, { name, insert, ids }] = [patientPool({}, driver), await db.table()];
    const body = (id: number) => `BEGIN ${insert(id)}; COMMIT; PERFORM pg_sleep(600); END`;
    await db.sql(`CREATE PROCEDURE ${name}() LANGUAGE plpgsql AS $$ ${body(1)} $$`);
    const cases = {
      [`CALL ${name}()`]: 'unknown',
      [`DO $$ ${body(2)} $$`]: 'unknown',
      [`${insert(3)}; COMMIT; ${SLEEP}`]: 'unknown',
      [`COMMIT; ${SLEEP}`]: 'unknown',
      [`${insert(4)}; ${SLEEP}`]: 'ctx.err',
      [`BEGIN; ${insert(5)}; ${SLEEP}; COMMIT`]: 'ctx.err',
      [`ROLLBACK; ${insert(6)}; ${SLEEP}`]: 'ctx.err',
    };
    for (const [text, outcome] of Object.entries(cases)) {
      expect(await cancelled((ctx) => query(ctx, pool, text)), text).toBe(outcome);
    }
    expect(await ids()).toEqual([1, 2, 3]);
  });

  test('a cancelled CREATE INDEX CONCURRENTLY is unknown, and a plain one is not', async () => {
    const [pool, table, writer] = [patientPool({}, driver), await db.table(), await db.client()];
    await writer.query(`BEGIN; ${table.insert(1)}`);
    const create = (how: string) => (ctx: Context) =>
      query(ctx, pool, `CREATE INDEX ${how} ON ${table.name} (id)`);
    const indexes = () => db.sql('SELECT FROM pg_indexes WHERE tablename = $1', [table.name]);
    expect(await cancelled(create(''), db.blocked)).toBe('ctx.err');
    expect(await indexes()).toHaveLength(1);
    expect(await cancelled(create('CONCURRENTLY'), db.blocked)).toBe('unknown');
    expect(await indexes()).toHaveLength(2);
  });

  test.each(['SAVEPOINT a', 'SAVEPOINT a; RELEASE a', 'ROLLBACK TO b'])(
    'a list that starts with %s is cancelled',
    async (first) => {
      const pool = patientPool({}, driver);
      const work = (ctx: Context) =>
        withClient(ctx, pool, async (_, client) => {
          await client.query('BEGIN; SAVEPOINT b');
          await client.query(`${first}; ${SLEEP}`);
        });
      expect(await cancelled(work)).toBe('ctx.err');
    },
  );

  test('a statement given by its name alone is judged by its text', async () => {
    const pool = patientPool({}, driver);
    await query(background, pool, { name: 'nap', text: 'SELECT pg_sleep($1)' }, [0]);
    expect(await cancelled((ctx) => query(ctx, pool, { name: 'nap' } as never, [600]))).toBe(
      'ctx.err',
    );
  });
});

describe('a checkout that is interrupted', () => {
  const TENANT = `SET app.tenant = 'a'`;
  const LEFT = `SELECT coalesce(current_setting('app.tenant', true), '') AS tenant,
    current_setting('app.base') AS base, to_regclass('pg_temp.mine') AS temporary,
    (SELECT count(*)::int FROM pg_prepared_statements) AS prepared`;
  const tenantOf = async (pool: pg.Pool) =>
    (await pool.query(`SELECT current_setting('app.tenant', true) AS t`)).rows[0].t;
  const borrowers = {
    withClient: (ctx: Context, pool: pg.Pool, fn: (client: pg.PoolClient) => Promise<unknown>) =>
      withClient(ctx, pool, (_, client) => fn(client)),
    bind: async (ctx: Context, pool: pg.Pool, fn: (client: pg.PoolClient) => Promise<unknown>) => {
      const client = await bind(ctx, pool).connect();
      return fn(client).finally(() => client.release());
    },
    'bind(current)': async (
      ctx: Context,
      pool: pg.Pool,
      fn: (client: pg.PoolClient) => Promise<unknown>,
    ) => {
      const client = await bind(() => ctx, pool).connect();
      return fn(client).finally(() => client.release());
    },
  };

  test.each(Object.entries(borrowers))('through %s passes nothing on', async (_, borrow) => {
    await db.sql(`CREATE OR REPLACE FUNCTION become() RETURNS text RETURN set_config('app.tenant', 'a', false);
      CREATE OR REPLACE FUNCTION take() RETURNS void RETURN pg_advisory_lock(1)`);
    const pool = patientPool({ onConnect: (client) => void client.query(`SET app.base = 'kept'`) });
    const cases: [string[], 'closed' | 'reused'][] = [
      [[`-- who is asking\n${TENANT}`], 'closed'],
      [['BEGIN', TENANT, 'COMMIT'], 'closed'],
      [['BEGIN', TENANT, 'COMMIT AND CHAIN'], 'closed'],
      [['SELECT become()', ...Array(20).fill('SELECT 1')], 'closed'],
      [['SELECT 1 INTO TEMP mine'], 'closed'],
      [['BEGIN', 'PREPARE mine AS SELECT 1'], 'closed'],
      [['BEGIN', TENANT, 'SELECT take()'], 'reused'],
      [['BEGIN', TENANT, 'ROLLBACK', 'SELECT count(*) FROM pg_class'], 'reused'],
    ];
    for (const [statements, fate] of cases) {
      const pid = await backendOf(pool);
      const work = (ctx: Context) =>
        borrow(ctx, pool, async (client) => {
          for (const text of [...statements, SLEEP]) await client.query(text);
        });
      expect(await cancelled(work)).toBe('ctx.err');
      const [left] = (await pool.query(LEFT)).rows;
      expect(left).toEqual({ tenant: '', base: 'kept', temporary: null, prepared: 0 });
      expect((await backendOf(pool)) === pid ? 'reused' : 'closed', statements.join('; ')).toBe(
        fate,
      );
      await eventually(async () => expect(await db.advisoryLocks()).toEqual([]));
    }
  });

  test('in the turn in which it releases its client passes nothing on', async () => {
    const [pool, ctx] = [patientPool(), cancellable()];
    const client = await bind(ctx, pool).connect();
    await client.query(TENANT);
    ctx.cancel();
    client.release();
    expect(await tenantOf(pool)).toBe(null);
  });

  test('while its reset is queued passes nothing on', async () => {
    const [pool, ctx, child] = [patientPool(), cancellable(), cancellable()];
    const client = await bind(ctx, pool).connect();
    // The context ends as the response is read, so the reset is next before any listener has run.
    const types = { getTypeParser: () => () => ctx.cancel() };
    const sent = Promise.allSettled([
      client.query(TENANT),
      client.query({ text: 'SELECT 1', types }),
      client.query('RESET app.tenant'),
    ]);
    client.release();
    await sent;
    expect(await tenantOf(pool)).toBe(null);
    await withClient(background, pool, async (_, client) => {
      const sent = [client.query(TENANT), query(child, client, 'RESET app.tenant')];
      child.cancel();
      await Promise.allSettled(sent);
    });
    expect(await tenantOf(pool)).toBe(null);
  });

  test('by a context of its own passes nothing on, and one that finishes keeps its settings', async () => {
    const [pool, child] = [patientPool(), cancellable()];
    await withClient(background, pool, async (_, client) => {
      await query(child, client, TENANT);
      child.cancel();
      await rejection(query(child, client, 'RESET app.tenant'));
    });
    expect(await tenantOf(pool)).toBe(null);
    await withClient(background, pool, (_, client) => client.query(TENANT));
    expect(await tenantOf(pool)).toBe('a');
  });
});

describe('cancel requests', () => {
  test('the cancel of a young query is delayed, and that of an old one is not', async () => {
    const proxy = await db.proxy();
    const client = await db.client({ port: proxy.port });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    try {
      const [young, old] = [cancellable(), cancellable()];
      const unlock = await db.lock();
      const finished = query(young, client, `SELECT ${WAIT}`);
      young.cancel();
      await db.blocked();
      await unlock();
      expect((await finished).rowCount).toBe(1);
      expect(proxy.accepted).toBe(1);
      const failed = rejection(query(old, client, SLEEP));
      await db.sleeping();
      vi.advanceTimersByTime(3);
      old.cancel();
      expect(await failed).toBe(old.err);
    } finally {
      vi.useRealTimers();
    }
  });

  test('a thousand at once all get their true outcome, over a bounded number of sockets', async () => {
    const [proxy, ctx, table, full] = [await db.proxy(), cancellable(), await db.table(), gate()];
    const max = MAX_CANCEL_SOCKETS + 14;
    const pool = patientPool({ port: proxy.port, max });
    const open = new Set();
    let most = 0;
    proxy.rule = (chunk, to, link) => {
      if (!isCancelLink(link)) return 'pass';
      if (to === 'client') open.delete(link);
      else if (chunk.length > 0) most = Math.max(most, open.add(link).size);
      return full.opened.then(() => 'pass');
    };
    const failures = Array.from({ length: 1000 }, (_, id) =>
      rejection(query(ctx, pool, table.slowInsert(id))),
    );
    await db.until(max, `wait_event = 'PgSleep'`);
    ctx.cancel();
    await eventually(() => expect(most).toBeGreaterThanOrEqual(MAX_CANCEL_SOCKETS));
    await db.sql('SELECT 1');
    full.open();
    expect(new Set(await Promise.all(failures))).toEqual(new Set([ctx.err]));
    expect(most).toBe(MAX_CANCEL_SOCKETS);
    expect(await db.sessions(`state <> 'idle'`)).toEqual([]);
    await whole(pool);
    expect(pool.totalCount).toBe(max);
    expect(await table.ids()).toEqual([]);
  });
});

describe('a cut call is reported once, in the async context of its caller', () => {
  const caller = new AsyncLocalStorage<string>();
  const drain = async (source: AsyncIterable<unknown>) => {
    for await (const _ of source);
  };

  /** Runs `work` until `reached`, cancels it from elsewhere, and returns what was reported. */
  async function reported(
    work: (ctx: Context) => Promise<unknown>,
    reached: () => unknown,
    after = () => {},
  ) {
    const seen = new Set();
    const [lines, ctx] = [cuts(() => void seen.add(caller.getStore())), cancellable()];
    const settled = caller.run('mine', () => work(ctx).catch(() => {}));
    await reached();
    caller.run('another', () => ctx.cancel());
    after();
    await settled;
    await work(ctx).catch(() => {});
    expect([...seen]).toEqual(['mine']);
    expect(Reflect.get(ctx.err as Error, 'cut')).toHaveLength(lines.length);
    return lines.splice(0);
  }

  test('while it waits', async () => {
    const pool = patientPool();
    const held = await pool.connect();
    const calls = {
      query: (ctx: Context) => query(ctx, pool, 'SELECT 1'),
      rows: (ctx: Context) => drain(rows(ctx, pool, 'SELECT 1')),
      withClient: (ctx: Context) => withClient(ctx, pool, () => {}),
      listen: (ctx: Context) => listen(ctx, pool, 'a'),
      connect: (ctx: Context) => bind(ctx, pool).connect(),
    };
    for (const [name, call] of Object.entries(calls)) {
      expect(await reported(call, () => {})).toEqual([
        `pg ${name}, waiting for a connection: withdrawn`,
      ]);
    }
    const ahead = withCancel(background);
    const blocker = rejection(query(ahead, held, SLEEP));
    expect(await reported((ctx) => query(ctx, held, 'SELECT 1'), db.sleeping)).toEqual([
      'pg query, waiting for its turn: withdrawn',
    ]);
    ahead.cancel();
    await blocker;
    held.release();
  });

  test('while it runs', async () => {
    const pool = patientPool();
    expect(await reported((ctx) => bind(ctx, pool).query(SLEEP), db.sleeping)).toEqual([
      'pg query, running: stopped',
    ]);
    expect(await reported((ctx) => drain(rows(ctx, pool, SLEEP)), db.sleeping)).toEqual([
      'pg rows, fetching: stopped',
    ]);
    const borrow = (ctx: Context) => withClient(ctx, pool, (_, client) => client.query(SLEEP));
    expect(await reported(borrow, db.sleeping)).toEqual([
      'pg query, running: stopped',
      'pg withClient, running its callback: stopped',
    ]);
  });

  test('when it finishes anyway, or gets no verdict', async () => {
    const proxy = await db.proxy();
    const pool = patientPool({ port: proxy.port });
    await backendOf(pool);
    proxy.refusing = true;
    const wait = (ctx: Context) => query(ctx, pool, `SELECT ${WAIT}`);
    const unlock = await db.lock();
    expect(await reported(wait, db.blocked, () => void unlock())).toEqual([
      'pg query, running: finished',
    ]);
    configure(pool, BRIEF);
    await db.lock();
    expect(await reported(wait, db.blocked)).toEqual(['pg query, running: unknown']);
    await db.kill();
  });
});

describe('a query on a client that a rows loop has', () => {
  const SERIES = 'SELECT generate_series(1, 3) AS n';

  test('is rejected at once from inside the loop, which carries on', async () => {
    const inLoop = async (client: pg.ClientBase) => {
      const messages = [];
      for await (const _ of rows(background, client, SERIES, [], { batch: 2 })) {
        await new Promise(setImmediate);
        messages.push((await rejection(query(background, client, 'SELECT 1'))).message);
      }
      expect(messages).toEqual(Array(3).fill(expect.stringContaining('busy with the rows loop')));
      expect((await query(background, client, 'SELECT 1')).rowCount).toBe(1);
    };
    await inLoop(await db.client());
    await withClient(background, db.pool(), (_, client) => inLoop(client));
  });

  test('waits for its turn from outside the loop', async () => {
    const [client, paused, resume] = [await db.client(), gate(), gate()];
    const loop = (async () => {
      for await (const _ of rows(background, client, SERIES)) await (paused.open(), resume.opened);
    })();
    await paused.opened;
    const outside = query(background, client, 'SELECT now() = statement_timestamp() AS alone');
    resume.open();
    await loop;
    expect((await outside).rows).toEqual([{ alone: true }]);
  });
});

test("errors that are not pg's own reach the caller, whatever they look like", async () => {
  const pool = db.pool();
  const raised = await rejection(
    query(background, pool, `DO $$ BEGIN RAISE 'Query read timeout'; END $$`),
  );
  expect(raised).toMatchObject({ code: 'P0001' });
  const value = {
    toPostgres() {
      throw 'no such value';
    },
  };
  await expect(query(background, pool, 'SELECT $1', [value])).rejects.toBe('no such value');
  expect((await query(background, pool, 'SELECT 1')).rowCount).toBe(1);
});
