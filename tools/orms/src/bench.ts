// Prints what each ORM's recipe costs, as Markdown or, with `--json`, as a suite's report.
import { startPostgres } from '@ctx/servers';
import pg from 'pg';
import { type CallCost, compareCalls } from '../../bench/src/call-cost.ts';
import { startCopies } from '../../bench/src/contender.ts';
import { costOf, type Report, spread, table } from '../../bench/src/report.ts';
import { COPIES } from '../../bench/src/sampling.ts';
import { NOTES, ormNames } from './orm.ts';

const ROUNDS = 11;
/** Fewer than in other suites, because warming up the processes takes most of the time here. */
const ORM_COPIES = Math.min(COPIES, 2);
const SCRIPT = `${import.meta.dirname}/bench-calls.ts`;
const jobs = [
  { job: 'row', label: 'read by key' },
  { job: 'search', label: 'search' },
  { job: 'transaction', label: 'transaction' },
].map((each) => ({ ...each, results: new Map<string, CallCost>() }));

await using server = await startPostgres({ settings: { fsync: 'on' } });
const client = new pg.Client(server.url);
await client.connect();
await client.query(NOTES);

let processes = 0;
const start = (name: string, variant: string) =>
  startCopies(SCRIPT, () => [name, variant, server.url, `${++processes * 1e7}`], ORM_COPIES);

for (const name of ormNames) {
  await client.query(`TRUNCATE notes;
    INSERT INTO notes SELECT n, md5(n::text) FROM generate_series(1, 10000) n; ANALYZE notes`);
  await using bare = await start(name, 'bare');
  await using ours = await start(name, 'ctx');
  for (const { job, results } of jobs) {
    results.set(name, await compareCalls({ bare, ours }, job, ROUNDS));
  }
}
await client.end();

const tables = jobs.map(({ label, results }) =>
  table(
    [`A ${label}`, 'Bare, per second', 'With ctx ÷ bare', 'CPU that ctx adds (µs)'],
    [...results].map(([name, { barePerSecond, kept, addedMicros }]) => [
      name,
      ...[barePerSecond, kept, addedMicros].map(spread),
    ]),
  ),
);
const report: Report = {
  markdown: tables.join('\n\n'),
  costs: jobs.map(({ label, results }) => costOf(`An ORM's ${label}`, [...results.values()])),
};
console.log(process.argv.includes('--json') ? JSON.stringify(report) : report.markdown);
