// Usage: adapter-calls.ts CALL bare|ctx URL LANES. One contender of the adapters suite.
import { background, type Context, withTimeout } from '@ctx/core';
import { bind as bindFetch, fetch, request } from '@ctx/fetch';
import { query } from '@ctx/pg';
import { bind as bindSql } from '@ctx/postgres-js';
import { bind } from '@ctx/redis';
import { transaction } from '@ctx/tx';
import { Redis } from 'ioredis';
import pg from 'pg';
import postgres from 'postgres';
import * as undici from 'undici';
import { measureCalls } from './call-cost.ts';
import { offer } from './contender.ts';

const SQL = 'SELECT $1::int AS n';

/** Both calls must resolve to `expected`, so neither can skip its work. */
interface Pair {
  expected: unknown;
  bare(): Promise<unknown>;
  ours(ctx: Context): Promise<unknown>;
}

async function redisGet(url: string, enableAutoPipelining: boolean): Promise<Pair> {
  const redis = new Redis(url, { enableAutoPipelining });
  await redis.set('key', 'value');
  return {
    expected: 'value',
    bare: () => redis.get('key'),
    ours: (ctx) => bind(ctx, redis).get('key'),
  };
}

/** `bind` needs pipelining off, so the bare driver is measured that way too. */
function postgresJs(url: string): postgres.Sql {
  return postgres(url, { max_pipeline: 1 });
}

const pairs: Record<string, (url: string) => Pair | Promise<Pair>> = {
  query(connectionString) {
    const pool = new pg.Pool({ connectionString });
    return {
      expected: 1,
      bare: async () => (await pool.query(SQL, [1])).rowCount,
      ours: async (ctx) => (await query(ctx, pool, SQL, [1])).rowCount,
    };
  },
  transaction(connectionString) {
    const pool = new pg.Pool({ connectionString });
    return {
      expected: 1,
      async bare() {
        const client = await pool.connect();
        try {
          await client.query('BEGIN');
          const { rowCount } = await client.query(SQL, [1]);
          await client.query('COMMIT');
          return rowCount;
        } finally {
          client.release();
        }
      },
      ours: (ctx) =>
        transaction(ctx, pool, async (ctx, tx) => (await query(ctx, tx, SQL, [1])).rowCount),
    };
  },
  postgresJsQuery(url) {
    const sql = postgresJs(url);
    const count = async (db: postgres.Sql) => (await db`SELECT ${1}::int AS n`).count;
    return { expected: 1, bare: () => count(sql), ours: (ctx) => count(bindSql(ctx, sql)) };
  },
  postgresJsTransaction(url) {
    const sql = postgresJs(url);
    const count = (db: postgres.Sql) =>
      db.begin(async (tx) => (await tx`SELECT ${1}::int AS n`).count);
    return { expected: 1, bare: () => count(sql), ours: (ctx) => count(bindSql(ctx, sql)) };
  },
  pipelinedGet: (url) => redisGet(url, true),
  get: (url) => redisGet(url, false),
  request: (url) => ({
    expected: 'hello',
    bare: async () => (await undici.request(url)).body.text(),
    ours: async (ctx) => (await request(ctx, url)).body.text(),
  }),
  fetch: (url) => ({
    expected: 'hello',
    bare: async () => (await undici.fetch(url, { signal: new AbortController().signal })).text(),
    ours: async (ctx) => (await fetch(ctx, url)).text(),
  }),
  globalFetch: (url) => ({
    expected: 'hello',
    bare: async () =>
      (await globalThis.fetch(url, { signal: new AbortController().signal })).text(),
    ours: async (ctx) => (await bindFetch(ctx)(url)).text(),
  }),
};

const [name = '', variant, url = '', lanes] = process.argv.slice(2);
// Or the default may be an Agent from the copy of undici inside Node.
undici.setGlobalDispatcher(new undici.Agent());
const pair = await pairs[name]?.(url);
if (!pair) throw new Error(`there is no call ${name}`);

const check = (result: unknown): void => {
  if (result !== pair.expected) throw new Error(`${name} gave ${String(result)}`);
};
const variants = {
  bare: async () => check(await pair.bare()),
  async ctx() {
    using ctx = withTimeout(background, 60_000);
    check(await pair.ours(ctx));
  },
};
const call = variants[variant as keyof typeof variants];
offer({ call: measureCalls(Number(lanes), call) });
