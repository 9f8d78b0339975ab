// Prints each ORM's throughput with its recipe, as a share of its throughput without ctx.
import { startPostgres } from '@ctx/servers';
import pg from 'pg';
import { startCopies } from '../../bench/src/contender.ts';
import { figure, spread, table } from '../../bench/src/report.ts';
import { median, ratios, steadyRates } from '../../bench/src/sampling.ts';
import { NOTES, ormNames } from './orm.ts';

const ROUNDS = 15;
const SCRIPT = `${import.meta.dirname}/bench-calls.ts`;
const jobs = {
  row: 'One row by its key',
  page: '100 rows',
  search: 'A search',
  transaction: 'A transaction',
};

await using server = await startPostgres({ settings: { fsync: 'on' } });
const client = new pg.Client(server.url);
await client.connect();
await client.query(NOTES);

let processes = 0;
const start = (name: string, variant: string) =>
  startCopies(SCRIPT, () => [name, variant, server.url, `${++processes * 1e7}`]);

const rows = [];
for (const name of ormNames) {
  await client.query(`TRUNCATE notes;
    INSERT INTO notes SELECT n, md5(n::text) FROM generate_series(1, 10000) n; ANALYZE notes`);
  await using without = await start(name, 'bare');
  await using within = await start(name, 'ctx');
  const row: string[] = [name];
  for (const job of Object.keys(jobs)) {
    const contenders = { bare: without.measuresOf(job), bound: within.measuresOf(job) };
    const { bare, bound } = await steadyRates(contenders, ROUNDS);
    row.push(`${spread(ratios(bound, bare))} of ${figure(median(bare))}/s`);
  }
  rows.push(row);
}
await client.end();
console.log(table(['With ctx ÷ bare', ...Object.values(jobs)], rows));
