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
  const [bare, live, fresh] = [await start('bare'), await start('live'), await start('fresh')];
  const rate = await steadyRates(
    {
      bare: bare.measuresOf('rate'),
      live: live.measuresOf('rate'),
      fresh: fresh.measuresOf('rate'),
    },
    ROUNDS,
  );
  const cpu = await takeTurns(
    { bare: bare.measuresOf('cpu'), live: live.measuresOf('cpu') },
    ROUNDS,
  );
  const columns = [
    rate.bare,
    ratios(rate.live, rate.bare),
    ratios(rate.fresh, rate.bare),
    ratios(cpu.live, cpu.bare),
  ];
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
    'With a new deadline per call',
    "Node's CPU per call, with ctx ÷ bare",
  ];
  return { markdown: table(head, rows) };
}
