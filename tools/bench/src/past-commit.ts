// Core and async beside an earlier commit, so that a contributor can see what a change has slowed.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startCopies } from './contender.ts';
import { jobs } from './core-contenders.ts';
import { ownJobs } from './own-jobs.ts';
import { spread, table } from './report.ts';
import { ratios, takeTurns, warmUp } from './sampling.ts';
import { temporaryFolder } from './temporary-folder.ts';

const ROUNDS = 5;
const WARM_UP_MS = 200;
const SCRIPT = `${import.meta.dirname}/own-calls.ts`;
const SOURCES = ['core', 'async', 'internals', 'protocol'].map((name) => `packages/${name}/src`);
const inRoot = { cwd: join(import.meta.dirname, '../../..') };

/** Writes the commit's sources, which Node runs as they are. */
function extract(commit: string, folder: string): void {
  const listing = spawnSync('git', ['ls-tree', '-r', '--name-only', commit, ...SOURCES], inRoot);
  const files = listing.status === 0 ? listing.stdout.toString().match(/.+/g) : null;
  if (!files) {
    throw new Error(
      `git finds no sources at ${commit}; a shallow clone needs git fetch --unshallow`,
    );
  }
  for (const file of files.filter((name) => !name.endsWith('.test.ts'))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), execFileSync('git', ['show', `${commit}:${file}`], inRoot));
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
}

/** A table of each job's time now, and as a multiple of its time at `commit`. */
export async function compareWithCommit(commit: string): Promise<string> {
  using folder = temporaryFolder();
  extract(commit, folder.path);
  await using present = await startCopies(SCRIPT, () => []);
  await using past = await startCopies(SCRIPT, () => [folder.path]);
  const rows: string[][] = [];
  for (const { job, label } of [...jobs, ...ownJobs]) {
    const measures = { now: present.measuresOf(job), before: past.measuresOf(job) };
    await warmUp(measures, WARM_UP_MS);
    const { now, before } = await takeTurns(measures, ROUNDS);
    rows.push([label, spread(now), spread(ratios(now, before))]);
  }
  return table(['Job', 'µs', `Time ÷ that of ${commit}`], rows);
}
