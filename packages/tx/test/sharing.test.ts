import { AsyncLocalStorage } from 'node:async_hooks';
import { background, type Context, OutcomeUnknownError } from '@ctx/core';
import { bind, configure, query, withClient } from '@ctx/pg';
import { rejection } from '@ctx/testing';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, sql as kyselySql, PostgresDialect } from 'kysely';
import type pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  backendOf,
  cancellable,
  cuts,
  gate,
  PATIENT,
  SLEEP,
  useDatabase,
  whole,
} from '@ctx/testing/postgres/database';
import { PrismaPg } from '@prisma/adapter-pg';
import { type Tx, transaction } from '../src/index.ts';

const db = useDatabase({
  settings: { synchronous_standby_names: 'absent', synchronous_commit: 'local' },
});
const boom = new Error('boom');
const throwBoom = () => Promise.reject(boom);

async function setUp() {
  const [pool, table, hooks] = [db.pool(), await db.table(), [] as string[]];
  configure(pool, PATIENT);
  const hook = (tx: Tx) => {
    tx.onCommit(() => hooks.push('committed'));
    tx.onRollback(() => hooks.push('rolled back'));
  };
  return { pool, table, hooks, hook, ctx: cancellable() };
}

describe('SQL that ends the transaction by itself makes it unknown, with no hook', () => {
  const ENDINGS = ['COMMIT AND CHAIN', 'COMMIT; BEGIN', 'ROLLBACK AND CHAIN'];
  const cases = ENDINGS.flatMap((ending) =>
    ['after it', 'during it', 'during it, in a savepoint'].map((when) => [ending, when] as const),
  );

  test.each(cases)('%s, and a cancel %s', async (ending, when) => {
    const { pool, table, hooks, hook, ctx } = await setUp();
    const work = async (ctx: Context, tx: Tx) => {
      hook(tx);
      await query(
        ctx,
        tx,
        `${table.insert(1)}; ${ending}${when === 'after it' ? '' : `; ${SLEEP}`}`,
      );
      await query(ctx, tx, SLEEP);
    };
    const nested = (ctx: Context, tx: Tx) => (hook(tx), transaction(ctx, tx, work));
    const failed = rejection(transaction(ctx, pool, when.endsWith('savepoint') ? nested : work));
    await (when === 'after it' ? failed : db.sleeping());
    ctx.cancel();
    expect(await failed).toBeInstanceOf(OutcomeUnknownError);
    await whole(pool);
    await db.quiet();
    expect(await table.ids()).toEqual(ending.startsWith('COMMIT') ? [1] : []);
    expect(hooks).toEqual([]);
  });
});

test('a COMMIT that someone stops from waiting for its standby is unknown', async () => {
  const { pool, table, hooks, hook, ctx } = await setUp();
  const work = (ctx: Context, tx: Tx) => (
    hook(tx), query(ctx, tx, `SET LOCAL synchronous_commit = on; ${table.insert(1)}`)
  );
  const failed = rejection(transaction(ctx, pool, work));
  await db.until(1, `wait_event = 'SyncRep'`);
  await db.sql(`SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE wait_event = 'SyncRep'`);
  expect((await failed).name).toBe('OutcomeUnknownError');
  expect(hooks).toEqual([]);
});

test('a failed savepoint or transaction keeps its connection, but not its session locks', async () => {
  const { pool, ctx } = await setUp();
  const pid = await backendOf(pool);
  const lockAndThrow = (ctx: Context, tx: Tx) =>
    query(ctx, tx, 'SELECT pg_advisory_lock(1)').then(throwBoom);
  await rejection(transaction(ctx, pool, lockAndThrow));
  await transaction(ctx, pool, (ctx, tx) => rejection(transaction(ctx, tx, lockAndThrow)));
  expect(await backendOf(pool)).toBe(pid);
  expect(await db.advisoryLocks()).toEqual([]);
});

test('a setting from a committed transaction does not outlive its cancelled borrower', async () => {
  const { pool, ctx } = await setUp();
  const borrow = withClient(ctx, pool, async (_, client) => {
    await transaction(ctx, client, (ctx, tx) => query(ctx, tx, `SET app.tenant = 'a'`));
    ctx.cancel();
    await transaction(ctx, client, (ctx, tx) => query(ctx, tx, 'RESET app.tenant'));
  });
  expect(await rejection(borrow)).toBe(ctx.err);
  expect((await pool.query(`SELECT current_setting('app.tenant', true) AS t`)).rows).toEqual([
    { t: null },
  ]);
});

describe("a query on a client, from inside that client's transaction,", () => {
  test('joins the transaction or savepoint that it is in', async () => {
    const { pool, table, ctx } = await setUp();
    const use = async (client: pg.ClientBase, base: number) => {
      const insert = (id: number) => query(ctx, client, table.insert(base + id));
      await rejection(transaction(ctx, client, () => insert(1).then(throwBoom)));
      await transaction(ctx, client, async (ctx, tx) => {
        await insert(2);
        await rejection(transaction(ctx, tx, () => insert(3).then(throwBoom)));
        await expect(transaction(ctx, client, () => {})).rejects.toThrow(
          'already in a transaction',
        );
      });
    };
    await use(await db.client(), 0);
    await withClient(ctx, pool, async (_, client) => {
      await use(client, 10);
      await transaction(ctx, client, () => client.query(table.insert(20)));
    });
    expect(await table.ids()).toEqual([2, 12, 20]);
  });

  test('is rejected once that has been rolled back', async () => {
    const [{ table, ctx }, client, late] = [await setUp(), await db.client(), gate()];
    let refusal: Promise<unknown> | undefined;
    const work = () => (
      ctx.cancel(),
      (refusal = late.opened.then(() => rejection(query(background, client, table.insert(1)))))
    );
    expect(await rejection(transaction(ctx, client, work))).toBe(ctx.err);
    await query(background, client, table.insert(2));
    late.open();
    expect(await refusal).toBe(ctx.err);
    expect(await table.ids()).toEqual([2]);
  });
});

describe('an ORM on a Tx', () => {
  type Run = (text: string) => Promise<unknown>;
  const orms = {
    async Drizzle(pool: pg.Pool) {
      const orm = drizzle(pool);
      return {
        run: async (text: string) => orm.execute(text),
        transaction: (fn: (run: Run) => Promise<unknown>) =>
          orm.transaction((tx) => fn(async (text) => tx.execute(text))),
      };
    },
    async Kysely(pool: pg.Pool) {
      const orm = new Kysely({ dialect: new PostgresDialect({ pool }) });
      return {
        run: (text: string) => kyselySql.raw(text).execute(orm),
        transaction: (fn: (run: Run) => Promise<unknown>) =>
          orm.transaction().execute((tx) => fn((text) => kyselySql.raw(text).execute(tx))),
      };
    },
    async "Prisma's adapter"(pool: pg.Pool) {
      const adapter = await new PrismaPg(pool).connect();
      const raw = (sql: string) => ({ sql, args: [], argTypes: [] });
      return {
        run: (text: string) => adapter.executeRaw(raw(text)),
        async transaction(fn: (run: Run) => Promise<unknown>) {
          const tx = await adapter.startTransaction();
          const run = (text: string) => tx.executeRaw(raw(text));
          await fn(run)
            .then(
              () => run('COMMIT'),
              (error) => run('ROLLBACK').then(() => Promise.reject(error)),
            )
            .finally(() => void tx.commit());
        },
      };
    },
  };

  test.each(Object.entries(orms))(
    '%s runs in it, and makes savepoints that run in turn',
    async (_, connect) => {
      const { pool, table, ctx } = await setUp();
      const work = async (ctx: Context, tx: Tx) => {
        const orm = await connect(bind(ctx, tx));
        await Promise.all([
          rejection(orm.transaction((run) => run(table.insert(1)).then(throwBoom))),
          orm.transaction((run) => run(table.insert(2))),
          rejection(
            orm.transaction((run) => run(table.insert(3)).then(() => rejection(run('SELEC')))),
          ),
          orm.run(table.insert(4)),
        ]);
      };
      for (const target of [pool, await db.client()]) {
        expect(
          await rejection(transaction(ctx, target, (ctx, tx) => work(ctx, tx).then(throwBoom))),
        ).toBe(boom);
      }
      expect(await table.ids()).toEqual([]);
      await transaction(ctx, pool, work);
      expect(await table.ids()).toEqual([2, 4]);
    },
  );

  test('undoes only its savepoint when its own context ends, and rejects what cannot work', async () => {
    const { pool, table, ctx } = await setUp();
    await transaction(background, pool, async (outer, tx) => {
      const failed = rejection(
        drizzle(bind(ctx, tx)).transaction((orm) => orm.execute(`${table.insert(1)}; ${SLEEP}`)),
      );
      await db.sleeping();
      ctx.cancel();
      expect((await failed).cause).toBe(ctx.err);
      const orm = drizzle(bind(outer, tx));
      const isolated = orm.transaction(async () => {}, { isolationLevel: 'serializable' });
      expect((await rejection(isolated)).cause.message).toContain('takes no options');
      const stalled = orm.transaction(() => query(outer, tx, 'SELECT 1'));
      await expect(stalled).rejects.toThrow("kept waiting by an ORM's transaction");
      await orm.execute(table.insert(2));
    });
    expect(await table.ids()).toEqual([2]);
  });
});

test("a cut transaction is reported, and runs its hooks, in its caller's async context", async () => {
  const { pool } = await setUp();
  const caller = new AsyncLocalStorage<string>();
  const seen = new Set();
  const see = () => void seen.add(caller.getStore());
  const lines = cuts(see);
  const start = (ctx: Context, fn: (ctx: Context, tx: Tx) => unknown) =>
    caller.run('mine', () =>
      transaction(
        ctx,
        pool,
        (ctx, tx) => (see(), tx.onRollback(see), tx.onCommit(see), fn(ctx, tx)),
      ),
    );
  const [running, waiting, committing] = [cancellable(), cancellable(), cancellable()];
  const failures = [running, waiting].map((ctx) =>
    rejection(start(ctx, (ctx, tx) => query(ctx, tx, SLEEP))),
  );
  const committed = start(committing, () => void setImmediate(committing.cancel));
  await db.sleeping();
  waiting.cancel();
  await failures[1];
  running.cancel();
  await Promise.all([failures[0], committed]);
  expect(lines.toSorted()).toEqual([
    'pg query, running: stopped',
    'pg transaction, committing: finished',
    'pg transaction, running its callback: stopped',
    'pg transaction, waiting for a connection: withdrawn',
  ]);
  expect([...seen]).toEqual(['mine']);
});

test('transactions that fail by themselves do not change the order of a pool', async () => {
  const pool = db.pool();
  const held = await pool.connect();
  const callers = [1, 2, 3, 4, 5, 6, 7, 8];
  const served: number[] = [];
  const failed = callers.map((id) =>
    rejection(transaction(background, pool, () => (served.push(id), Promise.reject(boom)))),
  );
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 100);
  onTestFinished(() => clock.mockRestore());
  held.release();
  await Promise.all(failed);
  expect(served).toEqual(callers);
});

test('a transaction that its own SQL has ended passes no setting on', async () => {
  const pool = db.pool();
  const failure = await rejection(
    transaction(background, pool, (ctx, tx) => query(ctx, tx, `SET app.tenant = 'a'; COMMIT`)),
  );
  expect(failure).toBeInstanceOf(OutcomeUnknownError);
  const { rows } = await pool.query(`SELECT current_setting('app.tenant', true) AS tenant`);
  expect(rows).toEqual([{ tenant: null }]);
});
