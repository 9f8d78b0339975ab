import { background, type Context, withTimeout } from '@ctx/core';
import { bind as bindFetch, fetch, request } from '@ctx/fetch';
import { query } from '@ctx/pg';
import { bind } from '@ctx/redis';
import { startPostgres, startRedis } from '@ctx/servers';
import { transaction } from '@ctx/tx';
import { Redis } from 'ioredis';
import pg from 'pg';
import * as undici from 'undici';
import { startHelloServer } from '../hello-client.ts';
import { type Report, spread, table } from '../report.ts';
import { interleave, ratios, throughput } from '../sampling.ts';

const ROUNDS = 41;
const SAMPLE_MS = 120;
const SQL = 'SELECT $1::int AS n';

/** Both calls must resolve to `expected`, so neither can skip its work. */
async function compare<T>(
  { label, lanes, expected }: { label: string; lanes: number; expected: T },
  bareCall: () => Promise<T>,
  ourCall: (ctx: Context) => Promise<T>,
): Promise<string[]> {
  using shared = withTimeout(background, '1h');
  const check = (result: T): void => {
    if (result !== expected) throw new Error(`${label} gave ${String(result)}`);
  };
  const rate = (work: () => Promise<void>) => () => throughput(lanes, SAMPLE_MS, work);
  const { bare, live, fresh } = await interleave(
    {
      bare: rate(async () => check(await bareCall())),
      live: rate(async () => check(await ourCall(shared))),
      fresh: rate(async () => {
        using ctx = withTimeout(background, 60_000);
        check(await ourCall(ctx));
      }),
    },
    ROUNDS,
  );
  return [
    `${label}, ${lanes} in flight`,
    ...[bare, ratios(live, bare), ratios(fresh, bare)].map(spread),
  ];
}

async function postgresRows(): Promise<string[][]> {
  await using server = await startPostgres();
  const pool = new pg.Pool({ connectionString: server.url, max: 10 });
  const job = { lanes: 10, expected: 1 };
  const rows = [
    await compare(
      { ...job, label: '`query`' },
      async () => (await pool.query(SQL, [1])).rowCount,
      async (ctx) => (await query(ctx, pool, SQL, [1])).rowCount,
    ),
    await compare(
      { ...job, label: '`transaction`' },
      async () => {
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
      (ctx) => transaction(ctx, pool, async (ctx, tx) => (await query(ctx, tx, SQL, [1])).rowCount),
    ),
  ];
  await pool.on('error', () => {}).end();
  return rows;
}

async function redisRows(): Promise<string[][]> {
  await using server = await startRedis();
  const rows = [];
  for (const enableAutoPipelining of [true, false]) {
    const options = { enableAutoPipelining };
    const [bare, ours] = [new Redis(server.url, options), new Redis(server.url, options)];
    await bare.set('key', 'value');
    const label = `Redis GET, autopipelining ${enableAutoPipelining ? 'on' : 'off'}`;
    rows.push(
      await compare(
        { label, lanes: 50, expected: 'value' },
        () => bare.get('key'),
        (ctx) => bind(ctx, ours).get('key'),
      ),
    );
    await Promise.all([bare.quit(), ours.quit()]);
  }
  return rows;
}

async function httpRows(): Promise<string[][]> {
  await using server = await startHelloServer('node:http', 'bare');
  // Or the default may be an Agent from the copy of undici inside Node.
  undici.setGlobalDispatcher(new undici.Agent());
  const url = `http://127.0.0.1:${server.port}/`;
  const job = { lanes: 10, expected: 'hello' };
  return [
    await compare(
      { ...job, label: '`request`' },
      async () => (await undici.request(url)).body.text(),
      async (ctx) => (await request(ctx, url)).body.text(),
    ),
    await compare(
      { ...job, label: '`fetch`' },
      async () => (await undici.fetch(url, { signal: new AbortController().signal })).text(),
      async (ctx) => (await fetch(ctx, url)).text(),
    ),
    await compare(
      { ...job, label: '`bind` of the global fetch' },
      async () => (await globalThis.fetch(url, { signal: new AbortController().signal })).text(),
      async (ctx) => (await bindFetch(ctx)(url)).text(),
    ),
  ];
}

export async function run(): Promise<Report> {
  const rows = [...(await postgresRows()), ...(await redisRows()), ...(await httpRows())];
  const head = ['Call', 'Bare, per second', 'With ctx ÷ bare', 'With a new deadline per call'];
  return { markdown: table(head, rows) };
}
