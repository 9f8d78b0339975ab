import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Context } from '@ctx/core';
import { handle } from '@ctx/http';
import { query } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import { seededRandom } from '@ctx/testing';
import pg from 'pg';
import { Agent, request } from 'undici';
import { type Bar, barChart } from '../chart.ts';
import { openLoop } from '../open-loop.ts';
import { race } from '../race.ts';
import { figure, type Report, table } from '../report.ts';
import { smoke } from '../sampling.ts';

const PATIENCE_MS = 100;
const PER_SECOND = 200;
const REQUESTS = smoke ? 20 : 1000;
const SLEEP = 'SELECT pg_sleep($1)';

type Ask = (ctx: Context, pool: pg.Pool, seconds: number) => Promise<unknown>;

const raced: Ask = (ctx, pool, seconds) => race(ctx, pool.query(SLEEP, [seconds]));

const strategies: Record<string, { ask: Ask; statement_timeout?: number }> = {
  ctx: { ask: (ctx, pool, seconds) => query(ctx, pool, SLEEP, [seconds]) },
  'Promise.race': { ask: raced },
  'statement_timeout 100 ms': { ask: raced, statement_timeout: 100 },
  'statement_timeout 1 s': { ask: raced, statement_timeout: 1000 },
};

/** Nothing else stops the queries that a race leaves behind. */
async function endOtherSessions(url: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE backend_type = 'client backend' AND pid <> pg_backend_pid() AND state = 'active'`);
  await client.end();
}

/** The percentage of healthy requests that an HTTP service on a pool of 10 answers in time. */
async function served(
  url: string,
  name: string,
  clientsLeave: boolean,
  requests: number,
): Promise<number> {
  const { ask, statement_timeout } = strategies[name] as (typeof strategies)[string];
  const pool = new pg.Pool({ connectionString: url, max: 10, statement_timeout });
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const listener = handle(
    async (ctx, req, res) => {
      await ask(ctx, pool, req.url === '/runaway' ? 5 : 0);
      res.end();
    },
    { timeout: clientsLeave ? undefined : PATIENCE_MS, onError: () => {} },
  );
  await using server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const dispatcher = new Agent();
  const random = seededRandom();

  const outcomes = await openLoop(PER_SECOND, requests, async () => {
    const path = random() < 0.05 ? '/runaway' : '/healthy';
    const signal = clientsLeave ? AbortSignal.timeout(PATIENCE_MS) : undefined;
    const response = await request(origin + path, { dispatcher, signal }).catch(() => undefined);
    await response?.body.dump();
    return { path, ok: response?.statusCode === 200 };
  });
  await dispatcher.destroy();
  await Promise.all([pool.end(), endOtherSessions(url)]);
  const healthy = outcomes.filter(({ path }) => path === '/healthy');
  return (100 * healthy.filter(({ ok }) => ok).length) / healthy.length;
}

export async function run(): Promise<Report> {
  await using postgres = await startPostgres();
  const names = Object.keys(strategies);
  await served(postgres.url, 'ctx', true, REQUESTS / 5); // To warm up.
  const measure = async (clientsLeave: boolean): Promise<Bar[]> => {
    const bars: Bar[] = [];
    for (const label of names) {
      const value = await served(postgres.url, label, clientsLeave, REQUESTS);
      bars.push({ label, value, ours: label === 'ctx' });
    }
    return bars;
  };
  const groups = {
    'A deadline of 100 ms': await measure(false),
    'Clients leave after 100 ms': await measure(true),
  };
  const rows = names.map((name, index) => [
    name,
    ...Object.values(groups).map((bars) => figure((bars[index] as Bar).value)),
  ]);
  return {
    markdown: table(['Healthy requests served (%)', ...Object.keys(groups)], rows),
    chart: barChart('Healthy requests served beside runaway queries', '%', groups),
  };
}
