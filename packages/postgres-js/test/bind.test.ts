import { once } from 'node:events';
import { background, withCancel } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { eventually, rejection } from '@ctx/testing';
import { cancellable, SLEEP } from '@ctx/testing/postgres/database';
import { describe, expect, test } from 'vitest';
import { bind, configure } from '../src/index.ts';
import { load, useServers } from './client.ts';

const { db, direct } = useServers();

describe('on a live context, the answer is that of the plain client', () => {
  const collect = async (iterable) => {
    const items = [];
    for await (const item of iterable) items.push(item);
    return items;
  };
  const fail = () => Promise.reject(new Error('mine'));

  test.each(
    Object.entries({
      fragments: (sql) => sql`SELECT ${sql`${1}::int`} AS ${sql('a b')} ${sql`WHERE true`}`,
      helpers: (sql) => sql`SELECT ${sql.json({ a: 1 })} AS j WHERE 2 IN ${sql([1, 2])}`,
      join: (sql) => sql` `.join([sql`SELECT`, sql`1 AS n`]),
      values: (sql) => sql.unsafe('SELECT $1::int', [1]).values(),
      'unsafe with options': (sql) => sql.unsafe('SELECT 1; SELECT 2', { simple: true }),
      describe: async (sql) => (await sql`SELECT 1 AS n`.describe()).columns[0].name,
      batch: (sql) => sql.batch([sql`SELECT 1`, sql`SELECT 2`]),
      cursor: (sql) => collect(sql`SELECT generate_series(1, 5)`.cursor(2)),
      'a cursor that throws': (sql) => sql`SELECT generate_series(1, 5)`.cursor(fail),
      'a closed cursor': (sql) => sql`SELECT generate_series(1, 5)`.cursor(() => sql.CLOSE),
      COPY: async (sql) => collect(await sql`COPY (SELECT 1) TO STDOUT`.readable()),
      notify: (sql) => sql.notify('channel', 1),
      "the server's error": (sql) => sql`SELECT 1 / 0`,
      "the driver's error": (sql) => sql`SELECT ${undefined}`,
      'a missing file': (sql) => sql.file('/no/such/file.sql'),
      "the driver's cancel": (sql) => sql`SELECT 1`.signal(AbortSignal.abort()),
      statement_timeout: (sql) => sql.unsafe(`SET LOCAL statement_timeout = 1; ${SLEEP}`),
      'a mode': (sql) => sql.begin('read only', (tx) => [tx`SHOW transaction_read_only`]),
      'a withdrawn begin': (sql) => sql.begin(() => 1).signal(AbortSignal.abort()),
      'a callback that throws': (sql) => sql.begin(fail),
      'a swallowed error': (sql) => sql.begin((tx) => tx`SELECT 1 / 0`.catch(() => 'swallowed')),
      savepoints: (sql) =>
        sql.begin(async (tx) => [
          await tx.savepoint('named', (inner) => inner`SELECT 1 / 0`).catch(({ code }) => code),
          await tx.savepoint`SELECT ${1}::int`,
          await tx.begin((inner) => inner`SELECT 2`),
        ]),
      rollback: (sql) => sql.begin((tx) => tx.rollback().then(() => 'undone')),
      'a leaked handle': async (sql) => (await sql.begin((tx) => ({ tx }))).tx`SELECT 1`,
      async reserve(sql) {
        const reserved = await sql.reserve();
        return reserved`SELECT 1`.finally(reserved.release);
      },
    }),
  )('%s', async (_, run) => {
    const sql = direct.connect();
    const answerOf = (client) =>
      run(client).then(undefined, ({ name, message }) => [name, message]);
    const expected = await answerOf(sql);
    expect(await answerOf(bind(cancellable(), sql))).toEqual(expected);
  });
});

test('the context is read where a query is awaited, not where it is written', async () => {
  const sql = bind(current, direct.connect());
  const ended = withCancel(background);
  ended.cancel();
  const [early, late] = [runWith(ended, () => sql`SELECT 1 AS n`), sql`SELECT 1 AS n`];
  expect(await early).toEqual([{ n: 1 }]);
  expect(await rejection(runWith(ended, async () => await late))).toBe(ended.err);
});

test("a transaction's queries follow current() too", async () => {
  const [sql, step] = [bind(current, direct.connect()), cancellable()];
  const answer = rejection(sql.begin((tx) => runWith(step, async () => await tx.unsafe(SLEEP))));
  await db.sleeping();
  step.cancel();
  expect(await answer).toBe(step.err);
  await db.quiet();
});

test('binding a bound client replaces its context', async () => {
  const ended = withCancel(background);
  ended.cancel();
  expect(await bind(background, bind(ended, direct.connect()))`SELECT 1`).toHaveLength(1);
});

test('listen and a reserved connection outlive the context', async () => {
  const [plain, ctx, heard] = [direct.connect(), cancellable(), new EventTarget()];
  const sql = bind(ctx, plain);
  await sql.listen('news', () => heard.dispatchEvent(new Event('news')));
  const reserved = await sql.reserve();
  ctx.cancel();
  await Promise.all([once(heard, 'news'), reserved`NOTIFY news`]);
  reserved.release();
  await eventually(() => expect(sql.stats.leased).toBe(0));
});

describe('a wrong set-up says so', () => {
  test.each(['postgres3', 'postgres-too-old'])('%s', (alias) => {
    const sql = load(alias)({ host: '127.0.0.1', port: db.server.port, max_pipeline: 1 });
    expect(() => bind(current, sql)).toThrow('needs postgres.js 4.2 or later');
  });

  test('pipelining', () => {
    expect(() => direct.connect({ max_pipeline: undefined })).toThrow('{ max_pipeline: 1 }');
  });

  test('something other than a client', async () => {
    expect(() => bind(current, undefined)).toThrow('the client that postgres() returns');
    await direct.connect().begin((tx) => {
      expect(() => bind(current, tx)).toThrow('bind the client and call its begin');
    });
  });

  test('something other than a context', async () => {
    const sql = direct.connect();
    expect(() => bind(undefined, sql)).toThrow('expected a context');
    await expect(bind(() => 1, sql)`SELECT 1`).rejects.toThrow('must return a context');
    await expect(bind(() => 1, sql).begin(() => {})).rejects.toThrow('must return a context');
  });

  test('a grace out of range', () => {
    expect(() => configure(direct.connect(), { grace: -1 })).toThrow('from 0 to 24h');
  });
});
