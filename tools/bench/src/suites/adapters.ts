import { startPostgres, startRedis } from '@ctx/servers';
import { type CallCost, compareCalls } from '../call-cost.ts';
import { startCopies } from '../contender.ts';
import { startHelloServer } from '../hello-client.ts';
import { costOf, type Report, spread, table } from '../report.ts';

const ROUNDS = 15;
const SCRIPT = `${import.meta.dirname}/../adapter-calls.ts`;

interface Row extends CallCost {
  label: string;
}

async function compare(label: string, call: string, url: string, lanes = 10): Promise<Row> {
  await using processes = new AsyncDisposableStack();
  const start = async (variant: string) =>
    processes.use(await startCopies(SCRIPT, () => [call, variant, url, `${lanes}`]));
  const [bare, ours] = [await start('bare'), await start('ctx')];
  return { label, ...(await compareCalls({ bare, ours }, 'call', ROUNDS)) };
}

export async function run(): Promise<Report> {
  await using postgres = await startPostgres({ settings: { max_connections: 120 } });
  await using redis = await startRedis();
  await using hello = await startHelloServer('node:http', 'bare');
  const helloUrl = `http://127.0.0.1:${hello.port}/`;
  const rows = [
    await compare('pg query', 'query', postgres.url),
    await compare('pg transaction', 'transaction', postgres.url),
    await compare('postgres.js query', 'postgresJsQuery', postgres.url),
    await compare('postgres.js transaction', 'postgresJsTransaction', postgres.url),
    await compare('Redis GET, autopipelining on', 'pipelinedGet', redis.url, 50),
    await compare('Redis GET, autopipelining off', 'get', redis.url, 50),
    await compare('undici `request`', 'request', helloUrl),
    await compare('undici `fetch`', 'fetch', helloUrl),
    await compare('The global `fetch`, bound', 'globalFetch', helloUrl),
  ];
  const head = [
    'Call',
    'Bare, per second',
    'With ctx ÷ bare',
    'Bare CPU per call (µs)',
    'CPU that ctx adds (µs)',
  ];
  const cells = rows.map(({ label, barePerSecond, kept, bareCpuMicros, addedMicros }) => [
    label,
    ...[barePerSecond, kept, bareCpuMicros, addedMicros].map(spread),
  ]);
  return { markdown: table(head, cells), costs: rows.map((row) => costOf(row.label, [row])) };
}
