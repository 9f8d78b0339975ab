/**
 * Overloads a service that is set up as docs/existing-app.md says: `responseTimeout` and a bound
 * ORM. A tenth of the requests are writes, which have no limit and must all finish.
 */
import { Semaphore } from '@ctx/async';
import { background, withCancel } from '@ctx/core';
import { current } from '@ctx/core/node';
import { handle } from '@ctx/http';
import { bind } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { Pool as HttpPool } from 'undici';
import { type Capacity, RECENT_MS, watchCapacity } from '../overload-capacity.ts';
import { QUERY_MS } from '../overload-cases.ts';
import { listen, openPlain, openPool } from '../overload-services.ts';
import { figure, type Report, table } from '../report.ts';
import { smoke } from '../sampling.ts';
import { usefulWork } from '../useful-work.ts';

interface Service {
  /** How many queries a request makes, one after another. */
  queries: number;
  responseTimeout: number;
}

const services: Service[] = [
  { queries: 5, responseTimeout: 10_000 },
  { queries: 5, responseTimeout: 750 },
  { queries: 20, responseTimeout: 2500 },
  { queries: 1, responseTimeout: 300 },
];
const loads = smoke ? [0.5] : [1.2, 2, 5];
const REQUESTS_PER_WRITE = 10;
/** Runs mostly sleep, so several go at once, up to this sum of `costOf`. */
const CPU = smoke ? Infinity : 32;

/** Roughly. The requests that are turned away cost too. */
const costOf = ({ queries }: Service, load: number): number => Math.ceil(6 + (5 * load) / queries);

/** Starts the service. Each query of a POST adds a row, so Postgres can say which were finished. */
async function openService(service: Service, url: string, stack: AsyncDisposableStack) {
  const pool = await openPool(url, stack);
  const name = `writes_${crypto.randomUUID().replaceAll('-', '')}`;
  await pool.query(`CREATE UNLOGGED TABLE ${name} (path text)`);
  const db = new Kysely({ dialect: new PostgresDialect({ pool: bind(current, pool) }) });
  const pause = sql.raw(`pg_sleep(${QUERY_MS / 1000})`);
  const listener = handle(
    async (_ctx, req, res) => {
      const statement =
        req.method === 'POST'
          ? sql`INSERT INTO ${sql.table(name)} SELECT ${req.url} FROM ${pause}`
          : sql`SELECT ${pause}`;
      for (let done = 0; done < service.queries; done++) await statement.execute(db);
      res.end();
    },
    { responseTimeout: service.responseTimeout },
  );
  const client = new HttpPool(await listen(listener, stack));
  stack.defer(() => client.destroy());
  const whole = `SELECT FROM ${name} GROUP BY path HAVING count(*) = ${service.queries}`;
  return { client, countFinishedWrites: async () => (await pool.query(whole)).rows.length };
}

async function measure(service: Service, load: number, url: string, capacity: Capacity) {
  await using stack = new AsyncDisposableStack();
  const { queries, responseTimeout } = service;
  const { client, countFinishedWrites } = await openService(service, url, stack);
  const writeTimes: number[] = [];
  let sent = 0;
  const send = async (): Promise<void> => {
    const method = sent++ % REQUESTS_PER_WRITE === 0 ? 'POST' : 'GET';
    const sentAt = performance.now();
    const { statusCode, body } = await client.request({ method, path: `/${sent}` });
    await body.text();
    if (method === 'POST') writeTimes.push(performance.now() - sentAt);
    if (statusCode !== 200) throw new Error(statusCode === 504 ? 'timeout' : `${statusCode}`);
  };
  const start = performance.now();
  const most = capacity(start - RECENT_MS, start) / queries;
  const warmUpMs = smoke ? 0 : 500 + 2 * responseTimeout;
  const measuredMs = smoke ? 1000 : Math.max(4000 + 500 * queries, responseTimeout);
  const { perSecond } = await usefulWork(
    {
      perSecond: load * most,
      burst: smoke ? 0 : Math.round((most * responseTimeout) / 1000),
      warmUpMs,
      measuredMs,
      // The clients wait for as long as it takes, so the only limit is the server's.
      caller: () => withCancel(background),
    },
    send,
  );
  const possible = capacity(start + warmUpMs, start + warmUpMs + measuredMs) / queries;
  return [
    `${Math.round((100 * perSecond) / (possible || 1))}%`,
    `${await countFinishedWrites()} of ${writeTimes.length}`,
    `${figure(Math.max(0, ...writeTimes) / 1000)} s`,
  ];
}

export async function run(): Promise<Report> {
  await using postgres = await startPostgres();
  await using stack = new AsyncDisposableStack();
  const capacity = await watchCapacity(await openPlain(undefined, postgres.url, stack), stack);
  const machine = new Semaphore(CPU);
  const rowOf = async (service: Service, load: number): Promise<string[]> => {
    using _share = await machine.acquire(background, costOf(service, load));
    const results = await measure(service, load, postgres.url, capacity);
    return [`${service.queries}`, `${service.responseTimeout / 1000} s`, `${load}×`, ...results];
  };
  const rows = services.flatMap((service) => loads.map((load) => rowOf(service, load)));
  return {
    markdown: table(
      ['Queries', '`responseTimeout`', 'Load', 'Useful', 'Writes finished', 'Slowest write'],
      await Promise.all(rows),
    ),
  };
}
