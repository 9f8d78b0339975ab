import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { seed, stressSize } from '@ctx/testing';
import fc from 'fast-check';
import pg from 'pg';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { expect, test } from 'vitest';
import { bind, withClient } from '../src/index.ts';
import { cancellable, useDatabase, whole } from '@ctx/testing/postgres/database';
import { copy } from '@ctx/testing/postgres/streams';

const db = useDatabase();
// The overloads of `query` are the very thing being varied.
type Loose = { query(...args: unknown[]): ReturnType<typeof JSON.parse> };

const boom = () => {
  throw new Error('boom');
};

type Statement = [text: string, values?: unknown[]];
const PLAIN: Statement[] = [
  ['SELECT n, n::text AS s FROM generate_series(1, 5) n'],
  ['SELECT $1::int AS n, $2::text AS s', [1, "it's; COMMIT"]],
  ['SELECT $1::int[] AS a, $2::json AS j, $3::int AS z', [[1, 2], { a: 1 }, null]],
  ['SELECT id FROM shared ORDER BY id'],
  ['SELECT 1 WHERE false', []],
  ['INSERT INTO shared VALUES ($1) RETURNING id', [1]],
  ['INSERT INTO shared VALUES (2)'],
  ['INSERT INTO shared VALUES (3); SELECT count(*) FROM shared'],
  ['INSERT INTO shared VALUES (4); SELECT 1 / 0'],
  ['DELETE FROM shared'],
  ['SELECT 1 / (3 - n) FROM generate_series(1, 5) n'],
  ['SELEC'],
  ['SELECT $1::int', ['x']],
  ['SELECT $1::int, $2::int', [1]],
  [`DO $$ BEGIN RAISE query_canceled; END $$`],
  ['-- nothing'],
];
const CONTROL: Statement[] = [
  ['BEGIN'],
  ['BEGIN; INSERT INTO shared VALUES (5)'],
  ['SAVEPOINT a'],
  ['ROLLBACK TO a'],
  ['ROLLBACK'],
  ['ROLLBACK; SELECT 1 AS n'],
  ['COMMIT'],
];

const options = fc.record(
  {
    rowMode: fc.constant('array'),
    named: fc.constantFrom('own', 'taken'),
    queryMode: fc.constant('extended'),
    rows: fc.constant(2),
    query_timeout: fc.constant(600_000),
    types: fc.constantFrom(
      { getTypeParser: () => (text: string) => `<${text}>` },
      { getTypeParser: () => boom },
    ),
  },
  { requiredKeys: [] },
);

const viaCallback = (call: (callback: unknown) => unknown) =>
  new Promise((resolve, reject) =>
    call((error: unknown, result: unknown) => (error ? reject(error) : resolve(result))),
  );

type Config = { text: string; values?: unknown[] };
const POOL_FORMS: Record<string, (db: Loose, config: Config) => Promise<unknown>> = {
  text: (db, { text, values }) => db.query(text, values),
  config: (db, config) => db.query(config),
  'config and values': (db, { values, ...config }) => db.query(config, values),
  'inherited config': (db, config) => db.query(Object.create(config)),
  callback: (db, { text, values }) => viaCallback((done) => db.query(text, values, done)),
  'config and callback': (db, config) => viaCallback((done) => db.query(config, done)),
  'Query and callback': (db, config) => viaCallback((done) => db.query(new pg.Query(config), done)),
};
const CLIENT_FORMS: typeof POOL_FORMS = {
  ...POOL_FORMS,
  'callback in config': (db, config) =>
    viaCallback((callback) => db.query({ ...config, callback })),
  'Query events': (db, config) =>
    new Promise((resolve, reject) => {
      const seen: unknown[] = [];
      db.query(new pg.Query(config))
        .on('row', (row: unknown) => seen.push(row))
        .on('end', () => resolve(seen))
        .on('error', reject);
    }),
  async cursor(db, { text, values }) {
    const cursor = db.query(new Cursor(text, values));
    const batches = [await cursor.read(2), await cursor.read(2)];
    await cursor.close();
    return batches;
  },
  stream: (db, { text, values }) =>
    db.query(new QueryStream(text, values, { batchSize: 2 })).toArray(),
  async 'COPY FROM'(db, { values }) {
    const stream = db.query(copy.from('COPY shared FROM STDIN'));
    await pipeline(Readable.from(['6\n', values ? 'x\n' : '7\n']), stream);
    return stream.rowCount;
  },
  async 'COPY TO'(db) {
    // On plain pg, a failed stream leaves a reply unread, which pg-copy-streams would trip over.
    await db.query(';');
    const chunks = await db
      .query(copy.to('COPY (SELECT * FROM shared ORDER BY 1) TO STDOUT'))
      .toArray();
    return Buffer.concat(chunks);
  },
};

function steps(forms: typeof POOL_FORMS, statements: Statement[]) {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(forms)),
    fc.constantFrom(...statements),
    options,
  );
  return fc.array(step, { minLength: 1, maxLength: 6 });
}
type Steps = ReturnType<typeof steps> extends fc.Arbitrary<infer T> ? T : never;

function describeResult(result: unknown): unknown {
  if (Array.isArray(result)) return result.map(describeResult);
  const { command, rowCount, rows, fields } = (result ?? {}) as pg.QueryResult;
  return fields ? { command, rowCount, rows, fields: fields.map(({ name }) => name) } : result;
}

async function play(db: Loose, script: Steps) {
  const log = [];
  let mayBeInTransaction = false;
  for (const [form, [text, values], { named, rows, ...rest }] of script) {
    // pg resolves a COMMIT that rolls back. We reject it, and say so in the docs.
    if (text === 'COMMIT' && log.some((entry) => 'error' in entry)) continue;
    mayBeInTransaction ||= text.startsWith('BEGIN');
    // After an error with `rows`, pg never answers again.
    const paging =
      rows && !mayBeInTransaction && text.includes('n::text') && !named ? { rows } : {};
    // Under a function, a COMMIT or ROLLBACK ends its transaction even if pg refuses its name.
    const clashes = named === 'taken' && text !== 'COMMIT' && text !== 'ROLLBACK';
    const name = named && (clashes ? 'taken' : text.slice(-50));
    const config = { text, values, name, ...paging, ...rest };
    log.push(
      await (CLIENT_FORMS[form] as (typeof CLIENT_FORMS)[string])(db, config).then(
        (result) => ({ result: describeResult(result) }),
        ({ name, message, code }) => ({ error: { name, message, code } }),
      ),
    );
  }
  return log;
}

/** Plays a script in each of `ways`, each on a connection of its own, and compares with the first. */
async function compare(
  script: fc.Arbitrary<Steps>,
  ways: ((pool: pg.Pool, script: Steps) => Promise<unknown>)[],
) {
  await db.sql('CREATE TABLE IF NOT EXISTS shared (id int PRIMARY KEY); DELETE FROM shared');
  const pools = ways.map(() => db.pool());
  const property = fc.asyncProperty(script, async (script) => {
    const outcomes = [];
    for (const [index, way] of ways.entries()) {
      const pool = pools[index] as pg.Pool;
      const log = await way(pool, script);
      await whole(pool);
      outcomes.push({
        log,
        stored: (await db.sql('DELETE FROM shared RETURNING id')).map(({ id }) => id).sort(),
      });
    }
    expect(outcomes).toEqual(Array(ways.length).fill(outcomes[0]));
  });
  await fc.assert(property, { seed, numRuns: stressSize(40, 1500), endOnFailure: true });
}

test('a bound client, and that of withClient, behave as a plain one does', async () => {
  const ctx = cancellable();
  const session = async (client: pg.PoolClient, script: Steps) => {
    const log = await play(client, script);
    await client.query('ROLLBACK');
    return log;
  };
  const borrowing = (view: (pool: pg.Pool) => pg.Pool) => async (pool: pg.Pool, script: Steps) => {
    const client = await view(pool).connect();
    return session(client, script).finally(() => client.release());
  };
  await compare(steps(CLIENT_FORMS, [...PLAIN, ...CONTROL]), [
    borrowing((pool) => pool),
    borrowing((pool) => bind(ctx, pool)),
    borrowing((pool) => bind(() => ctx, pool)),
    (pool, script) => withClient(ctx, pool, (_, client) => session(client, script)),
  ]);
});

test('a bound pool behaves as a plain one does', async () => {
  const ctx = cancellable();
  // A plain pool drops its connection at each error, and with it the names it has prepared.
  const script = steps(POOL_FORMS, PLAIN).filter((all) =>
    all.every(([, , { named }]) => named !== 'taken'),
  );
  await compare(script, [
    (pool, script) => play(pool, script),
    (pool, script) => play(bind(ctx, pool), script),
    (pool, script) =>
      play(
        bind(() => ctx, pool),
        script,
      ),
  ]);
});
