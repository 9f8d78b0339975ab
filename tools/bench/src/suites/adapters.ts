import { once } from 'node:events';
import { connect } from 'node:net';
import { background, type Context, withTimeout } from '@ctx/core';
import { fetch, request } from '@ctx/fetch';
import { query } from '@ctx/pg';
import { bind } from '@ctx/redis';
import { startPostgres, startRedis } from '@ctx/servers';
import { startProgram } from '@ctx/testing';
import { transaction } from '@ctx/tx';
import { Redis } from 'ioredis';
import pg from 'pg';
import * as undici from 'undici';
import { type Report, spread, table, verdict } from '../report.ts';
import { interleave, median, ratios, throughput } from '../sampling.ts';

const ROUNDS = 41;
const SAMPLE_MS = 300;
const SQL = 'SELECT $1::int AS n';

function row(
  label: string,
  target: number,
  bare: number[],
  live: number[],
  fresh?: number[],
): string[] {
  const ratio = ratios(live, bare);
  const met = verdict(target.toFixed(2), median(ratio) >= target);
  return [label, spread(bare), spread(ratio), met, fresh ? spread(ratios(fresh, bare)) : ''];
}

/** Both calls must resolve to `expected`, so neither can skip its work. */
async function compare<T>(
  { label, target, lanes, expected }: { label: string; target: number; lanes: number; expected: T },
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
  return row(`${label}, ${lanes} in flight`, target, bare, live, fresh);
}

async function postgresRows(): Promise<string[][]> {
  await using server = await startPostgres();
  const pool = new pg.Pool({ connectionString: server.url, max: 10 });
  const job = { target: 0.95, lanes: 10, expected: 1 };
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

async function redisRow(): Promise<string[]> {
  await using server = await startRedis();
  const redis = new Redis(server.url);
  await redis.set('key', 'value');
  const result = await compare(
    { label: 'Redis GET', target: 0.9, lanes: 50, expected: 'value' },
    () => redis.get('key'),
    (ctx) => bind(ctx, redis).get('key'),
  );
  await redis.quit();
  return result;
}

/** Requests per second over raw sockets, which cost far less than the server they load. */
async function load(port: number): Promise<number> {
  const idle = Array.from({ length: 50 }, () =>
    connect({ port, host: '127.0.0.1', noDelay: true }),
  );
  await Promise.all(idle.map((socket) => once(socket, 'connect')));
  const rate = await throughput(idle.length, SAMPLE_MS, async () => {
    const socket = idle.pop();
    if (!socket) throw new Error('a lane has no socket');
    socket.write('GET / HTTP/1.1\r\nHost: bench\r\n\r\n');
    const reply = await new Promise<Buffer>((resolve) => socket.once('data', resolve));
    if (reply.toString('latin1', reply.length - 5) !== 'hello') throw new Error('a wrong reply');
    idle.push(socket);
  });
  for (const socket of idle) socket.end();
  return rate;
}

async function httpRows(): Promise<string[][]> {
  await using servers = startProgram([`${import.meta.dirname}/../hello-servers.ts`]);
  const [, plain = 0, handled = 0] = (await servers.waitFor(/ports (\d+) (\d+)\n/)).map(Number);
  // Or the default may be an Agent from the copy of undici inside Node.
  undici.setGlobalDispatcher(new undici.Agent());
  const url = `http://127.0.0.1:${plain}/`;
  const job = { target: 0.95, lanes: 10, expected: 'hello' };
  const rows = [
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
  ];
  const { bare, live } = await interleave(
    { bare: () => load(plain), live: () => load(handled) },
    ROUNDS,
  );
  return [...rows, row('`handle`, 50 in flight', 0.9, bare, live)];
}

export async function run(): Promise<Report> {
  const rows = [...(await postgresRows()), await redisRow(), ...(await httpRows())];
  const head = [
    'Call',
    'Bare, per second',
    'With ctx ÷ bare',
    'Target',
    'With a new deadline per call',
  ];
  return { markdown: table(head, rows) };
}
