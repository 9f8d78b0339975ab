import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Semaphore } from '@ctx/async';
import { background, type Context } from '@ctx/core';
import { request } from '@ctx/fetch';
import { query } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import { transaction } from '@ctx/tx';
import pg from 'pg';
import { Agent } from 'undici';
import { lineChart } from '../chart.ts';
import { race } from '../race.ts';
import { figure, type Report, table } from '../report.ts';
import { smoke } from '../sampling.ts';
import { type Caller, callers, type UsefulWork, usefulWork } from '../useful-work.ts';

const CONNECTIONS = 5;
const SERVICE_MS = 40;
/** Calls per second, if a call took no time beyond its sleep. */
const CAPACITY = (CONNECTIONS * 1000) / SERVICE_MS;
const SQL = `SELECT pg_sleep(${SERVICE_MS / 1000})`;
const LOAD_AT_ONCE = 15;
/** Serving calls costs about as much CPU as turning away this much load. */
const COST_OF_A_RUN = 2;
const loads = smoke ? [0.5, 1] : [0.8, 1.2, 2, 5, 10];

/** A pool of its own, and one way to call through it. */
interface Service {
  call(this: void, ctx: Context): Promise<unknown>;
  close(): Promise<void>;
}

type Contenders = Record<string, () => Service | Promise<Service>>;

/** One result for each load. */
interface Row {
  label: string;
  results: (UsefulWork & { percent: number })[];
}

function postgresContenders(url: string, tunedTimeout: number) {
  const on =
    (call: (ctx: Context, pool: pg.Pool) => Promise<unknown>, timeout?: number) =>
    async (): Promise<Service> => {
      const pool = new pg.Pool({ connectionString: url, max: CONNECTIONS }).on('error', () => {});
      await Promise.all(Array.from({ length: CONNECTIONS }, () => pool.query('SELECT 1')));
      // Set last, since it also limits connecting, which can take longer.
      pool.options.connectionTimeoutMillis = timeout;
      return { call: (ctx) => call(ctx, pool), close: () => pool.end() };
    };
  const raced = (ctx: Context, pool: pg.Pool) => race(ctx, pool.query(SQL));
  return {
    charted: {
      ctx: on((ctx, pool) => query(ctx, pool, SQL)),
      'Promise.race': on(raced),
      'Promise.race, pool tuned by hand': on(raced, tunedTimeout),
    },
    transaction: on((ctx, pool) => transaction(ctx, pool, (ctx, tx) => query(ctx, tx, SQL))),
  };
}

function httpContenders(origin: string): Contenders {
  const behind = (order?: 'adaptive') => (): Service => {
    const dispatcher = new Agent({ connections: CONNECTIONS });
    const slots = order && new Semaphore(CONNECTIONS, { order });
    const call = async (ctx: Context) => {
      using _permit = await slots?.acquire(ctx);
      return await (await request(ctx, origin, { dispatcher })).body.text();
    };
    return { call, close: () => dispatcher.destroy() };
  };
  return {
    'undici Agent': behind(),
    'undici Agent behind an adaptive `Semaphore`': behind('adaptive'),
  };
}

/** Runs mostly sleep, so several go at once, as long as their loads leave the CPU mostly idle. */
async function compare(caller: Caller, contenders: Contenders): Promise<Row[]> {
  const machine = new Semaphore(LOAD_AT_ONCE);
  const rows = Object.entries(contenders).map(([label, open]): Row & { open: typeof open } => ({
    label,
    open,
    results: [],
  }));
  const runs = loads.flatMap((load, index) =>
    rows.map(async ({ open, results }) => {
      using _share = await machine.acquire(background, Math.ceil(load) + COST_OF_A_RUN);
      const service = await open();
      const result = await usefulWork(load * CAPACITY, caller, service.call);
      results[index] = { ...result, percent: (100 * result.perSecond) / CAPACITY };
      await service.close();
    }),
  );
  await Promise.all(runs);
  return rows;
}

function tableOf(title: string, rows: Row[]): string {
  const cell = ({ percent, median }: Row['results'][number]) =>
    `${Math.round(percent)}%${median === undefined ? '' : `, ${figure(Math.round(median))} ms`}`;
  return table(
    [title, ...loads.map((load) => `${load}×`)],
    rows.map(({ label, results }) => [label, ...results.map(cell)]),
  );
}

export async function run(): Promise<Report> {
  await using postgres = await startPostgres();
  await using server = createServer((_req, res) => {
    setTimeout(() => res.end('hello'), SERVICE_MS);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  // The tuned timeout leaves a query time to finish within the shortest patience.
  const usual = postgresContenders(postgres.url, 200);
  const panels = {
    'Deadlines of 300 ms': await compare(callers.equal, usual.charted),
    'Deadlines of 0.1, 0.3, 1 s': await compare(
      callers.mixed,
      postgresContenders(postgres.url, 50).charted,
    ),
    'Clients leave at 300 ms': await compare(callers.leaving, usual.charted),
  };
  const others = await compare(callers.equal, {
    '`transaction`': usual.transaction,
    ...httpContenders(origin),
  });
  const tables = Object.entries({ ...panels, 'Other queues, deadlines of 300 ms': others });
  const lines = Object.entries(panels).map(([title, rows]) => [
    title,
    rows.map(({ label, results }) => ({ label, values: results.map(({ percent }) => percent) })),
  ]);
  return {
    markdown: [
      '![Useful work against load](images/overload.svg)',
      ...tables.map(([title, rows]) => tableOf(title, rows)),
    ].join('\n\n'),
    chart: lineChart(
      "Share of a Postgres pool's capacity that ends in an answer",
      { label: 'Load, as a multiple of capacity', steps: loads.map((load) => `${load}×`) },
      Object.fromEntries(lines),
    ),
  };
}
