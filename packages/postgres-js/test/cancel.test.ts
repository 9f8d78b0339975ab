import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { background, OutcomeUnknownError, withCancel } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import { cancellable, cuts, gate, isCancelLink, SLEEP, WAIT } from '@ctx/testing/postgres/database';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bind, configure } from '../src/index.ts';
import { cancelsAcknowledged, forever, useServers, whole } from './client.ts';

const { db, direct, routes } = useServers();

function fileOf(text: string) {
  const folder = mkdtempSync(join(tmpdir(), 'ctx-sql-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'query.sql'), text);
  return join(folder, 'query.sql');
}

describe.each(routes)('$name', ({ connect, port }) => {
  async function behindProxy(options = {}) {
    const proxy = await db.proxy(port());
    const sql = connect({ port: proxy.port, ...options });
    onTestFinished(() => cancelsAcknowledged(proxy));
    return { proxy, sql };
  }

  describe('a query', () => {
    test.each([
      ['a template', (sql, t) => sql`INSERT INTO ${sql(t.name)} SELECT ${1} FROM pg_sleep(600)`],
      ['unsafe', (sql, t) => sql.unsafe(t.slowInsert(1)).values()],
      ['a file', (sql, t) => sql.file(fileOf(t.slowInsert(1)))],
      ['a batch', (sql, t) => sql.batch([sql.unsafe(t.insert(1)), sql.unsafe(SLEEP)])],
      ['forEach', (sql, t) => sql.unsafe(t.slowInsert(1)).forEach(() => {})],
      ['a cursor', (sql, t) => sql.unsafe(t.slowInsert(1)).cursor(() => {})],
    ])('stops on the server: %s', async (_, write) => {
      const [sql, ctx, table] = [connect(), cancellable(), await db.table()];
      const failure = rejection(write(bind(ctx, sql), table));
      await db.sleeping();
      ctx.cancel();
      const { stack } = ctx.err;
      expect(await failure).toBe(ctx.err);
      expect(ctx.err.stack).toBe(stack);
      await db.quiet();
      expect(await table.ids()).toEqual([]);
      await whole(sql);
    });

    test('is withdrawn while it is queued, and the query ahead of it finishes', async () => {
      const [sql, ctx, table, lines] = [connect(), cancellable(), await db.table(), cuts()];
      const unlock = await db.lock();
      const ahead = sql.unsafe(`SELECT ${WAIT}`).execute();
      await db.blocked();
      const failure = rejection(bind(ctx, sql).unsafe(table.insert(1)));
      await eventually(() => expect(sql.stats.waiting).toBe(1));
      ctx.cancel();
      expect(await failure).toBe(ctx.err);
      expect(lines).toEqual(['postgres.js query, waiting for a connection: withdrawn']);
      await unlock();
      await ahead;
      await sql`SELECT 1`;
      expect(await table.ids()).toEqual([]);
    });

    test.each([
      ['a query', (sql, text) => sql.unsafe(text)],
      ['a transaction', (sql, text) => sql.begin((tx) => tx.unsafe(text))],
      ['reserve', (sql) => sql.reserve()],
    ])('is withdrawn while connecting: %s', async (_, write) => {
      const [{ proxy, sql }, ctx, table] = [await behindProxy(), cancellable(), await db.table()];
      const login = gate();
      proxy.rule = () => login.opened.then(() => 'pass');
      const failure = rejection(write(bind(ctx, sql), table.insert(1)));
      await eventually(() => expect(proxy.accepted).toBe(1));
      ctx.cancel();
      expect(await failure).toBe(ctx.err);
      login.open();
      await sql`SELECT 1`;
      expect(await table.ids()).toEqual([]);
    });

    test('is cancelled again if the first cancel came before it', async () => {
      const [{ proxy, sql }, ctx] = [await behindProxy(), cancellable()];
      await sql`SELECT 1`;
      const acknowledged = gate();
      proxy.rule = (chunk, to, link) => {
        if (isCancelLink(link) && to === 'client') acknowledged.open();
        if (!chunk.includes('pg_sleep')) return 'pass';
        ctx.cancel();
        return acknowledged.opened.then(() => 'pass');
      };
      expect(await rejection(bind(ctx, sql).unsafe(SLEEP))).toBe(ctx.err);
      await db.quiet();
    });

    test('returns the result of a write that beat its cancel', async () => {
      const [{ proxy, sql }, ctx, table] = [await behindProxy(), cancellable(), await db.table()];
      const lines = cuts();
      proxy.rule = (chunk) => (chunk.includes('INSERT 0 1') ? (ctx.cancel(), 20) : 'pass');
      expect((await bind(ctx, sql).unsafe(table.insert(1))).count).toBe(1);
      expect(lines).toEqual(['postgres.js query, running: finished']);
    });

    test('is unknown if its text had committed a part', async () => {
      const [sql, ctx, table] = [connect(), cancellable(), await db.table()];
      const failure = rejection(bind(ctx, sql).unsafe(`${table.insert(1)}; COMMIT; ${SLEEP}`));
      await db.sleeping();
      ctx.cancel();
      expect(await failure).toBeInstanceOf(OutcomeUnknownError);
      expect(await table.ids()).toEqual([1]);
    });

    test('is unknown if its link is lost, also on a live context', async () => {
      const [{ proxy, sql }, table] = [await behindProxy(), await db.table()];
      proxy.rule = (chunk) => (chunk.includes('INSERT 0 1') ? 'cut' : 'pass');
      const error = await rejection(bind(background, sql).unsafe(table.insert(1)));
      expect(error).toBeInstanceOf(OutcomeUnknownError);
      expect(error.cause).toMatchObject({ code: 'CONNECTION_CLOSED' });
      expect(await table.ids()).toEqual([1]);
    });

    test('is unknown after grace on a silent link, which the pool then replaces', async () => {
      const [{ proxy, sql }, ctx] = [await behindProxy({ cancel_timeout: 0.3 }), cancellable()];
      configure(sql, { grace: 20 });
      await sql`SELECT 1`;
      proxy.rule = (_chunk, _to, link) => (link.id === 0 ? (ctx.cancel(), 'swallow') : 'pass');
      const error = await rejection(bind(ctx, sql)`SELECT 2`);
      expect(error).toBeInstanceOf(OutcomeUnknownError);
      expect(error.cause).toBe(ctx.err);
      expect(await sql`SELECT 3 AS n`).toEqual([{ n: 3 }]);
    });
  });

  describe('a cursor', () => {
    const insertMany = (table) =>
      `INSERT INTO ${table.name} SELECT generate_series(1, 9) RETURNING id`;

    test('that is paused frees its connection, and its writes are undone', async () => {
      const [sql, ctx, table] = [connect(), cancellable(), await db.table()];
      const cursor = bind(ctx, sql).unsafe(insertMany(table));
      const failure = rejection(cursor.cursor(2, () => (setImmediate(ctx.cancel), forever())));
      expect(await failure).toBe(ctx.err);
      expect(ctx.err).not.toHaveProperty('query');
      await db.quiet();
      expect(await table.ids()).toEqual([]);
      await sql`SELECT 1`;
    });

    test.each([
      ['alone', (sql, loop) => loop(sql)],
      ['in a transaction', (sql, loop) => sql.begin(loop)],
    ])('ends its loop with the error, never quietly: %s', async (_, run) => {
      const [sql, ctx, table] = [connect(), cancellable(), await db.table()];
      let batches = 0;
      let looping;
      const loop = async (handle) => {
        for await (const _rows of handle.unsafe(insertMany(table)).cursor(2)) {
          if (++batches === 2) ctx.cancel();
        }
      };
      await rejection(run(bind(ctx, sql), (handle) => (looping = loop(handle))));
      expect(await rejection(looping)).toBe(ctx.err);
      expect(batches).toBe(2);
      await db.quiet();
      expect(await table.ids()).toEqual([]);
    });
  });

  describe('a transaction', () => {
    test.each([
      ['something else for ever', (_tx, reached) => (reached(), forever())],
      ['a slow query', (tx, reached) => (db.sleeping().then(reached), tx.unsafe(SLEEP))],
      [
        'several slow queries',
        (tx, reached) => (db.sleeping().then(reached), [SLEEP, SLEEP].map((s) => tx.unsafe(s))),
      ],
      ['a savepoint', (tx, reached) => tx.savepoint(() => (reached(), forever()))],
      [
        'a paused cursor',
        (tx, reached) => tx`SELECT generate_series(1, 9)`.cursor(() => (reached(), forever())),
      ],
      [
        'a stalled COPY',
        async (tx, reached, table) => {
          const stream = await tx.unsafe(`COPY ${table.name} FROM STDIN`).writable();
          reached();
          await finished(stream);
        },
      ],
    ])('rolls back and frees its locks while it awaits %s', async (_, wait) => {
      const [sql, ctx, table] = [connect(), cancellable(), await db.table()];
      const answer = bind(ctx, sql).begin(async (tx) => {
        await tx.unsafe(`${table.insert(1)}; SELECT ${WAIT}`);
        await Promise.all([wait(tx, () => setImmediate(ctx.cancel), table)].flat());
      });
      expect(await rejection(answer)).toBe(ctx.err);
      await eventually(async () => expect(await db.advisoryLocks()).toEqual([]));
      await db.quiet();
      expect(await table.ids()).toEqual([]);
      await whole(sql);
    });

    test('sends nothing more, and does not commit, once its context has ended', async () => {
      const [sql, ctx, table] = [connect(), cancellable(), await db.table()];
      let late: Promise<unknown> | undefined;
      const answer = bind(ctx, sql).begin(async (tx) => {
        await tx.unsafe(table.insert(1));
        ctx.cancel();
        late = rejection(bind(background, tx).unsafe(table.insert(2)));
      });
      expect(await rejection(answer)).toBe(ctx.err);
      expect(await late).toBe(ctx.err);
      expect(await table.ids()).toEqual([]);
    });

    test('goes on after a savepoint with a shorter context was cancelled', async () => {
      const [sql, step, table] = [connect(), cancellable(), await db.table()];
      await bind(background, sql).begin(async (tx) => {
        await tx.unsafe(table.insert(1));
        void db.sleeping().then(() => step.cancel());
        const attempt = bind(step, tx).savepoint(async (inner) => {
          await inner.unsafe(table.insert(2));
          await inner.unsafe(SLEEP);
        });
        expect(await rejection(attempt)).toBe(step.err);
        await tx.unsafe(table.insert(3));
      });
      expect(await table.ids()).toEqual([1, 3]);
    });

    test('never cancels its COMMIT', async () => {
      const [{ proxy, sql }, ctx, table] = [await behindProxy(), cancellable(), await db.table()];
      await db.sql(`
        CREATE OR REPLACE FUNCTION wait() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN PERFORM ${WAIT}; RETURN NULL; END';
        CREATE CONSTRAINT TRIGGER wait AFTER INSERT ON ${table.name}
          INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION wait()`);
      const unlock = await db.lock();
      const answer = bind(ctx, sql).begin((tx) => tx.unsafe(table.insert(1)).then(() => 'saved'));
      await db.blocked();
      ctx.cancel();
      await db.blocked();
      await unlock();
      expect(await answer).toBe('saved');
      expect(proxy.accepted).toBe(1);
      expect(await table.ids()).toEqual([1]);
    });

    test.each([
      ['before the server has it', 'commit', []],
      ['after the server has done it', 'COMMIT', [1]],
    ])('is unknown if the link is lost at COMMIT, %s', async (_, word, stored) => {
      const [{ proxy, sql }, table] = [await behindProxy(), await db.table()];
      proxy.rule = (chunk) => (chunk.includes(word) ? 'cut' : 'pass');
      const answer = bind(background, sql).begin((tx) => tx.unsafe(table.insert(1)));
      expect(await rejection(answer)).toBeInstanceOf(OutcomeUnknownError);
      await db.quiet();
      expect(await table.ids()).toEqual(stored);
    });

    test("fails with the driver's error if the link is lost before COMMIT", async () => {
      const [{ proxy, sql }, table] = [await behindProxy(), await db.table()];
      proxy.rule = (chunk) => (chunk.includes('INSERT 0 1') ? 'cut' : 'pass');
      const answer = bind(background, sql).begin((tx) => tx.unsafe(table.insert(1)));
      expect(await rejection(answer)).toMatchObject({ code: 'CONNECTION_CLOSED' });
    });

    test.each([
      ['before COMMIT', forever, 'AbortError'],
      ['at COMMIT', async () => {}, 'OutcomeUnknownError'],
    ])('answers after grace if the server goes silent %s', async (_, then, name) => {
      const [{ proxy, sql }, ctx, table] = [await behindProxy(), cancellable(), await db.table()];
      configure(sql, { grace: 250 });
      onTestFinished(() => void vi.useRealTimers());
      const silent = gate();
      const answer = bind(ctx, sql).begin(async (tx) => {
        await tx.unsafe(table.insert(1));
        proxy.rule = (chunk, _to, link) => (link.id === 0 && chunk.length ? 'swallow' : 'pass');
        setImmediate(silent.open);
        return then();
      });
      const errors = [];
      answer.catch((error) => errors.push(error.name));
      await silent.opened;
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      ctx.cancel();
      await vi.advanceTimersByTimeAsync(249);
      expect(errors).toEqual([]);
      await vi.advanceTimersByTimeAsync(3);
      expect(errors).toEqual([name]);
      await vi.advanceTimersByTimeAsync(5000);
      vi.useRealTimers();
      await sql`SELECT 1`;
      await db.quiet();
      expect(await table.ids()).toEqual([]);
    });
  });
});

test('an ended context starts nothing', async () => {
  const [sql, ctx] = [direct.connect(), withCancel(background)];
  ctx.cancel();
  const bound = bind(ctx, sql);
  const calls = [bound`SELECT 1`, bound.begin(() => {}), bound.reserve(), bound.notify('a', 'b')];
  for (const error of await Promise.all(calls.map(rejection))) expect(error).toBe(ctx.err);
  expect(sql.stats).toMatchObject({ connections: 0, opening: 0 });
});

test('a write that the driver calls cancelled while it looks up a type is not reported as stopped', async () => {
  const [proxy, ctx] = [await db.proxy(), cancellable()];
  await db.sql(`CREATE TYPE mood AS ENUM ('calm'); CREATE TABLE moods (m mood[])`);
  const sql = direct.connect({ port: proxy.port });
  // The driver holds back the result, and opens a second connection to ask about the type.
  proxy.rule = (_chunk, _to, link) => (link.id === 1 && ctx.cancel(), 'pass');
  const error = await rejection(bind(ctx, sql)`INSERT INTO moods VALUES ('{calm}') RETURNING m`);
  expect(error).toBeInstanceOf(OutcomeUnknownError);
  expect(await db.sql('SELECT 1 FROM moods')).toHaveLength(1);
});
