import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Context, done } from '@ctx/core';
import { handle } from '@ctx/http';
import { query } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import { seededRandom } from '@ctx/testing';
import pg from 'pg';
import { Agent, request } from 'undici';
import { barChart } from '../chart.ts';
import { openLoop } from '../open-loop.ts';
import { type Report, spread, table, verdict } from '../report.ts';
import { interleave, median, type Samples, smoke } from '../sampling.ts';

const PATIENCE_MS = 100;
const PER_SECOND = 200;
const REQUESTS = smoke ? 20 : 1200;
const SLEEP = 'SELECT pg_sleep($1)';

type Ask = (ctx: Context, pool: pg.Pool, seconds: number) => Promise<unknown>;

const race: Ask = (ctx, pool, seconds) =>
  Promise.race([pool.query(SLEEP, [seconds]), done(ctx).then((err) => Promise.reject(err))]);

const strategies: Record<string, { ask: Ask; statement_timeout?: number }> = {
  ctx: { ask: (ctx, pool, seconds) => query(ctx, pool, SLEEP, [seconds]) },
  'Promise.race': { ask: race },
  'statement_timeout 100 ms': { ask: race, statement_timeout: 100 },
  'statement_timeout 1 s': { ask: race, statement_timeout: 1000 },
};

/** The percentage of healthy requests that an HTTP service on a pool of 10 answers in time. */
async function served(name: string, clientsLeave: boolean): Promise<number> {
  const { ask, statement_timeout } = strategies[name] as (typeof strategies)[string];
  // A server for each run, since nothing else stops the queries that a race leaves behind.
  await using postgres = await startPostgres();
  const pool = new pg.Pool({ connectionString: postgres.url, max: 10, statement_timeout });
  pool.on('error', () => {});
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

  const outcomes = await openLoop(PER_SECOND, REQUESTS, async () => {
    const path = random() < 0.05 ? '/runaway' : '/healthy';
    const signal = clientsLeave ? AbortSignal.timeout(PATIENCE_MS) : undefined;
    const response = await request(origin + path, { dispatcher, signal }).catch(() => undefined);
    await response?.body.dump();
    return { path, ok: response?.statusCode === 200 };
  });
  await dispatcher.destroy();
  void pool.end();
  const healthy = outcomes.filter(({ path }) => path === '/healthy');
  return (100 * healthy.filter(({ ok }) => ok).length) / healthy.length;
}

export async function run(): Promise<Report> {
  const names = Object.keys(strategies);
  const measure = (clientsLeave: boolean): Promise<Samples> =>
    interleave(
      Object.fromEntries(names.map((name) => [name, () => served(name, clientsLeave)])),
      3,
    );
  const runs = Object.entries({
    'A deadline of 100 ms': await measure(false),
    'Clients leave after 100 ms': await measure(true),
  });
  const rows = names.map((name) => [
    name,
    ...runs.map(([, { [name]: taken = [] }]) =>
      name === 'ctx' ? `${spread(taken)}; ${verdict('99', median(taken) >= 99)}` : spread(taken),
    ),
  ]);
  const groups = runs.map(([title, samples]) => [
    title,
    Object.entries(samples).map(([label, taken]) => ({
      label,
      value: median(taken),
      ours: label === 'ctx',
    })),
  ]);
  return {
    markdown: table(['Healthy requests served (%)', ...runs.map(([title]) => title)], rows),
    chart: barChart(
      'Healthy requests served beside runaway queries',
      '%',
      Object.fromEntries(groups),
    ),
  };
}
