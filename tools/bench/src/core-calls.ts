// Usage: core-calls.ts NAME. One contender of the core suite. Its figures are microseconds per run.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { offer } from './contender.ts';
import { cheapestContenders, contenders, type Jobs, jobs, MINUTE } from './core-contenders.ts';

/** The event loop turns between batches, as it would in a server. */
async function sample(subject: Jobs, job: keyof Jobs, batch: number, ms: number): Promise<number> {
  let runs = 0;
  let spent = 0;
  while (spent < ms) {
    await nextTurn();
    const start = performance.now();
    const effects = await subject[job](batch);
    spent += performance.now() - start;
    if (effects !== batch) throw new Error(`${job} took effect ${effects} times of ${batch}`);
    runs += batch;
  }
  return (spent * 1000) / runs;
}

// As in a busy server. Or Node would make and drop its list of such timers for each of a peer's.
setInterval(() => {}, MINUTE);

const make = { ...contenders, ...cheapestContenders }[process.argv[2] ?? ''];
if (!make) throw new Error(`there is no contender ${process.argv[2]}`);
offer(
  Object.fromEntries(jobs.map(({ job, batch }) => [job, (ms) => sample(make(), job, batch, ms)])),
);
