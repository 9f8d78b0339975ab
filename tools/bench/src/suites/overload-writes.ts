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
import { type Capacity, watchCapacity } from '../overload-capacity.ts';
import { QUERY_MS } from '../overload-cases.ts';
import { listen, openPlain, openPool } from '../overload-services.ts';
import { figure, range, type Report, table } from '../report.ts';
import { smoke } from '../sampling.ts';
import { reportFailure, usefulWork } from '../useful-work.ts';

interface Service {
  /** How many queries a request makes, one after another. */
  queries: number;
  responseTimeout: number;
}

interface Result {
  percent: number;
  writesSent: number;
  writesFinished: number;
  slowestWriteMs: number;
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

async function measure(
  service: Service,
  load: number,
  url: string,
  capacity: Capacity,
): Promise<Result> {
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
  // Just above capacity, the queue fills and drains over several timeouts. A shorter window would
  // catch one phase of that cycle, and read far below or above the average.
  const timeoutsMeasured = load < 2 ? 8 : 1;
  const { percent } = await usefulWork(
    {
      capacity,
      queries,
      multiple: load,
      backlogMs: smoke ? 0 : responseTimeout,
      warmUpMs: smoke ? 0 : 500 + 2 * responseTimeout,
      measuredMs: smoke ? 1000 : Math.max(4000 + 500 * queries, timeoutsMeasured * responseTimeout),
      // The clients wait for as long as it takes, so the only limit is the server's.
      caller: () => withCancel(background),
    },
    send,
  );
  return {
    percent: Math.round(percent),
    writesSent: writeTimes.length,
    writesFinished: await countFinishedWrites(),
    slowestWriteMs: Math.max(0, ...writeTimes),
  };
}

function cellsOf(result: Result | undefined): string[] {
  if (!result) return ['failed', '', ''];
  const { percent, writesSent, writesFinished, slowestWriteMs } = result;
  return [
    `${percent}%`,
    `${writesFinished} of ${writesSent}`,
    `${figure(slowestWriteMs / 1000)} s`,
  ];
}

function summaryOf(runs: (Result | undefined)[]): string {
  const results = runs.filter((result) => result !== undefined);
  if (results.length < runs.length) return 'Some of the runs failed.';
  const total = (key: keyof Result) =>
    results.reduce((sum, result) => sum + result[key], 0).toLocaleString('en');
  const useful = range(results.map(({ percent }) => percent));
  return `At ${range(loads)} times its capacity, ${useful}% of that capacity ends in a 200, and ${total('writesFinished')} of ${total('writesSent')} writes finish.`;
}

export async function run(): Promise<Report> {
  await using postgres = await startPostgres();
  await using stack = new AsyncDisposableStack();
  const capacity = await watchCapacity(await openPlain(undefined, postgres.url, stack), stack);
  const machine = new Semaphore(CPU);
  const runAt = async (service: Service, load: number) => {
    using _share = await machine.acquire(background, costOf(service, load));
    const settings = [`${service.queries}`, `${service.responseTimeout / 1000} s`, `${load}×`];
    const result = await measure(service, load, postgres.url, capacity).catch((error: unknown) =>
      reportFailure(settings.join(', '), error),
    );
    return { settings, result };
  };
  const runs = await Promise.all(
    services.flatMap((service) => loads.map((load) => runAt(service, load))),
  );
  return {
    markdown: table(
      ['Queries', '`responseTimeout`', 'Load', 'Useful', 'Writes finished', 'Slowest write'],
      runs.map(({ settings, result }) => [...settings, ...cellsOf(result)]),
    ),
    summary: summaryOf(runs.map(({ result }) => result)),
  };
}
