import { background, type Context, OutcomeUnknownError } from '@ctx/core';
import { rejection, stressSize } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { inSpan, traced } from '@ctx/testing/postgres/tracing';

// These load pg, so they come after the instrumentation.
const { default: pg } = await import('pg');
const { configure, query, rows } = await import('@ctx/pg');
const { backendOf, cancellable, gate, isCancelLink, PATIENT, SLEEP, useDatabase, WAIT } =
  await import('@ctx/testing/postgres/database');
const { transaction } = await import('../src/index.ts');
const { runBank } = await import('../test/bank.ts');
const { runMixedLoad } = await import('../test/mixed-load.ts');

const db = useDatabase({ settings: { deadlock_timeout: '10ms' } });
type Spans = ReturnType<typeof traced>['spans'];

/** Each statement's span, as its SQL and the name of its parent. */
function statements(spans: Spans) {
  const names = new Map(spans.map((span) => [span.spanContext().spanId, span.name]));
  return spans
    .filter(({ name }) => name.startsWith('pg.query'))
    .map(({ attributes, parentSpanContext }) => ({
      text: String(attributes['db.query.text']),
      parent: names.get(parentSpanContext?.spanId ?? ''),
    }));
}

describe.each([
  ['plain', {}],
  ['sending a SET before each query', { enableTraceContextPropagation: true }],
  ['adding comments to SQL', { addSqlCommenterCommentToQueries: true }],
])("under OpenTelemetry's instrumentation, %s,", (name, config) => {
  async function setUp() {
    const [proxy, table] = [await db.proxy(), await db.table()];
    const pool = db.pool({ port: proxy.port });
    configure(pool, PATIENT);
    return {
      proxy,
      table,
      pool,
      ctx: cancellable(),
      pid: await backendOf(pool),
      ...traced(config),
    };
  }

  test('a COMMIT that fails and loses its response is unknown, and runs no hook', async () => {
    const { proxy, table, pool, ctx } = await setUp();
    await db.sql(`ALTER TABLE ${table.name} ADD other int DEFAULT 0 UNIQUE INITIALLY DEFERRED`);
    proxy.rule = (chunk, to) => (to === 'client' && chunk.includes('23505') ? 'cut' : 'pass');
    const hooks: string[] = [];
    const failed = inSpan('a', () =>
      transaction(ctx, pool, async (ctx, tx) => {
        tx.onCommit(() => hooks.push('committed'));
        tx.onRollback(() => hooks.push('rolled back'));
        await query(ctx, tx, `${table.insert(1)}, (2)`);
      }),
    );
    expect(await rejection(failed)).toBeInstanceOf(OutcomeUnknownError);
    expect(await table.ids()).toEqual([]);
    expect(hooks).toEqual([]);
  });

  test('queries, transactions and rows are cancelled, and keep their connection', async () => {
    const { table, pool, pid } = await setUp();
    const calls = [
      (ctx: Context) => query(ctx, pool, table.slowInsert(1)),
      (ctx: Context) => query(ctx, pool, 'SELECT pg_sleep($1)', [600]),
      (ctx: Context) => transaction(ctx, pool, (ctx, tx) => query(ctx, tx, SLEEP)),
      (ctx: Context) => Array.fromAsync(rows(ctx, pool, SLEEP)),
    ];
    for (const call of calls) {
      const ctx = cancellable();
      const failed = rejection(inSpan<unknown>('a', () => call(ctx)));
      await db.sleeping();
      ctx.cancel();
      expect(await failed).toBe(ctx.err);
      expect(await backendOf(pool)).toBe(pid);
    }
    expect(await table.ids()).toEqual([]);
  });

  test('a cancel that comes before the query has left still stops it, and not the next', async () => {
    const [{ proxy, ctx }, held] = [await setUp(), gate()];
    const client = await db.client({ port: proxy.port });
    configure(client, PATIENT);
    proxy.rule = (_, to, link) => {
      if (!isCancelLink(link)) return held.opened.then(() => 'pass');
      if (to === 'client') held.open();
      return 'pass';
    };
    const failed = rejection(inSpan('a', () => query(ctx, client, SLEEP)));
    const plain = client.query('SELECT pg_sleep(0.05)');
    ctx.cancel();
    expect(await failed).toBe(ctx.err);
    await plain;
  });

  test('rows stays a batch at a time, and errors of pg and the server stay their own', async () => {
    const { pool, ctx } = await setUp();
    const boom = () => {
      throw new Error('boom');
    };
    await inSpan('a', async () => {
      const failsLater = 'SELECT 1 / (3 - n) FROM generate_series(1, 3) n';
      for await (const _ of rows(ctx, pool, failsLater, [], { batch: 1 })) break;
      await expect(query(ctx, pool, 'SELECT $1', [{ toPostgres: boom }])).rejects.toThrow('boom');
      await expect(query(ctx, pool, failsLater)).rejects.toThrow('by zero');
      expect((await query(ctx, pool, 'SELECT 7 AS n')).rows).toEqual([{ n: 7 }]);
    });
  });

  test("a query that waited, and a ROLLBACK, are in their own caller's trace", async () => {
    const [{ spans, ctx }, client, unlock] = [await setUp(), await db.client(), await db.lock()];
    const calls = [
      inSpan('a', () => query(background, client, `SELECT ${WAIT}`)),
      inSpan('b', () => query(background, client, 'SELECT 1')),
      inSpan('c', () => rejection(transaction(ctx, client, () => new Promise(() => {})))),
    ];
    await unlock();
    await db.until(1, `state = 'idle in transaction' AND query LIKE 'BEGIN%'`);
    await inSpan('d', async () => ctx.cancel());
    await Promise.all(calls);
    expect(statements(spans).map(({ parent }) => parent)).toEqual(['a', 'b', 'c', 'c']);
  });

  test.each([false, true])(
    'every answer is true and every span has its own parent; faults: %s',
    async (faults) => {
      const { spans, unended } = traced(config);
      const count = stressSize(600, 10_000);
      const around = <T>(id: number, run: () => Promise<T>) => inSpan(String(id), run);
      const counts = await runMixedLoad(db, { count, faults, around });
      console.log(name, counts);
      if (!faults) expect([counts.failed, counts.unknown < count / 100]).toEqual([0, true]);
      const numbered = statements(spans).flatMap(({ text, parent }) => {
        const id = /SELECT (\d+)/.exec(text)?.[1];
        return id ? [{ id, parent }] : [];
      });
      expect(numbered.length).toBeGreaterThan(count / 4);
      expect(numbered.filter(({ id, parent }) => id !== parent)).toEqual([]);
      const stillOpen = [...unended].map((span) => (span as Spans[0]).name);
      expect(stillOpen.filter((name) => name === 'pg-pool.connect')).toEqual([]);
    },
  );

  test('bank transfers survive, beside plain pg', async () => {
    const { spans } = traced(config);
    const hit: unknown[] = [];
    await runBank(db, name, pg, (id, pool, transfer) =>
      inSpan(String(id), async () => {
        // It has no deadline but this one, and its link may go silent.
        const plain = { text: 'SELECT pg_sleep(0.001)', query_timeout: 1000 };
        if (id % 4 === 0)
          await pool.query(plain).catch(({ code }) => code === '57014' && hit.push(id));
        return transfer();
      }),
    );
    expect(hit).toEqual([]);
    const entries = statements(spans).filter(({ text }) => text.startsWith('INSERT'));
    expect(entries.length).toBeGreaterThan(0);
    expect(entries.filter(({ text, parent }) => !text.includes(`(${parent})`))).toEqual([]);
  });
});
