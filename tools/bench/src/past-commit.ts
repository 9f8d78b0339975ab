// Core and async beside their first release, so that no addition slows them unnoticed.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startCopies } from './contender.ts';
import { jobs } from './core-contenders.ts';
import { ownJobs } from './own-jobs.ts';
import { spread, table } from './report.ts';
import { ratios, smoke, takeTurns } from './sampling.ts';

const RELEASE = '0f84b3a';
const SCRIPT = `${import.meta.dirname}/own-calls.ts`;
const inRoot = { cwd: join(import.meta.dirname, '../../..') };

/** Writes the release's sources, which Node runs as they are. False without them in git's history. */
function extract(folder: string): boolean {
  const paths = ['packages/core/src', 'packages/async/src'];
  const listing = spawnSync('git', ['ls-tree', '-r', '--name-only', RELEASE, ...paths], inRoot);
  const files = listing.status === 0 ? listing.stdout.toString().match(/.+/g) : null;
  if (!files) return false;
  for (const file of files.filter((name) => !name.endsWith('.test.ts'))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), execFileSync('git', ['show', `${RELEASE}:${file}`], inRoot));
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return true;
}

/** A table of each job's time now and in the first release, which is written to `folder`. */
export async function besideFirstRelease(folder: string): Promise<string> {
  const hasRelease = extract(folder);
  await using now = await startCopies(SCRIPT, () => []);
  await using first = hasRelease ? await startCopies(SCRIPT, () => [folder]) : undefined;
  const rows: string[][] = [];
  for (const { job, label } of [...jobs, ...ownJobs]) {
    const runs = { now: now.measuresOf(job), ...(first && { first: first.measuresOf(job) }) };
    for (const sample of Object.values(runs).flat()) await sample(smoke ? 1 : 200); // To warm up.
    const taken = await takeTurns(runs as Required<typeof runs>, smoke ? 1 : 5);
    // The tables above have the time of each job that the peers do too.
    const time = jobs.some((each) => each.job === job) ? '' : spread(taken.now);
    rows.push([label, time, first ? spread(ratios(taken.now, taken.first)) : '']);
  }
  const result = table(['Job', 'µs', `Time ÷ that of ${RELEASE}`], rows);
  if (first) return result;
  return `${result}\n\nNot compared with ${RELEASE}: git does not find that commit here. It needs a clone with its history (\`git fetch --unshallow\`).`;
}
