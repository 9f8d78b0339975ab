import { startPostgres, startRedis } from '@ctx/servers';
import { startCopies } from '../contender.ts';
import { startHelloServer } from '../hello-client.ts';
import { type Report, spread, table } from '../report.ts';
import { ratios, steadyRates, takeTurns } from '../sampling.ts';

const ROUNDS = 21;
const SCRIPT = `${import.meta.dirname}/../adapter-calls.ts`;

async function compare(label: string, call: string, url: string, lanes = 10): Promise<string[]> {
  await using processes = new AsyncDisposableStack();
  const start = async (variant: string) =>
    processes.use(await startCopies(SCRIPT, () => [call, variant, url, `${lanes}`]));
  const [bare, ours] = [await start('bare'), await start('ctx')];
  const both = (job: string) => ({ bare: bare.measuresOf(job), ours: ours.measuresOf(job) });
  const rate = await steadyRates(both('rate'), ROUNDS);
  const cpu = await takeTurns(both('cpu'), ROUNDS);
  const added = cpu.ours.map((micros, round) => micros - (cpu.bare[round] as number));
  const columns = [rate.bare, ratios(rate.ours, rate.bare), ratios(cpu.ours, cpu.bare), added];
  return [`${label}, ${lanes} in flight`, ...columns.map(spread)];
}

export async function run(): Promise<Report> {
  await using postgres = await startPostgres({ settings: { max_connections: 120 } });
  await using redis = await startRedis();
  await using hello = await startHelloServer('node:http', 'bare');
  const helloUrl = `http://127.0.0.1:${hello.port}/`;
  const rows = [
    await compare('`query`', 'query', postgres.url),
    await compare('`transaction`', 'transaction', postgres.url),
    await compare('postgres.js query', 'postgresJsQuery', postgres.url),
    await compare('postgres.js `begin`', 'postgresJsTransaction', postgres.url),
    await compare('Redis GET, autopipelining on', 'pipelinedGet', redis.url, 50),
    await compare('Redis GET, autopipelining off', 'get', redis.url, 50),
    await compare('`request`', 'request', helloUrl),
    await compare('`fetch`', 'fetch', helloUrl),
    await compare('`bind` of the global fetch', 'globalFetch', helloUrl),
  ];
  const head = [
    'Call',
    'Bare, per second',
    'With ctx ÷ bare',
    "Node's CPU per call, with ctx ÷ bare",
    'CPU that ctx adds to a call, µs',
  ];
  return { markdown: table(head, rows) };
}
