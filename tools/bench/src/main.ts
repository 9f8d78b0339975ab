// Usage: main.ts [SUITE…] [--write] [--smoke], or main.ts --against COMMIT [--smoke].
// `--write` puts the figures into docs/benchmarks.md and tools/bench/results.md.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { publish, publishMachine } from './publish.ts';
import type { Report } from './report.ts';

const suites = [
  'core',
  'footprint',
  'adapters',
  'orms',
  'servers',
  'cancel',
  'storm',
  'runaway',
  'overload',
  'overload-writes',
  'demo',
];
/** A suite that hangs must not hold up the rest. This is twice what the longest one takes. */
const SUITE_TIMEOUT_MS = 10 * 60_000;

const flag = { type: 'boolean' } as const;
const { values, positionals } = parseArgs({
  options: { write: flag, smoke: flag, against: { type: 'string' } },
  allowPositionals: true,
});

async function runSuite(name: string): Promise<void> {
  const suite = (await import(`./suites/${name}.ts`)) as { run(): Promise<Report> };
  const report = await suite.run();
  console.log(`## ${name}\n\n${report.markdown}\n`);
  console.log(`(${Math.round(process.uptime())} s)\n`);
  if (values.write) publish(name, report, suites);
}

/** Each suite gets a process, so that none inherits another's heap or compiled code. */
function runSuites(names: string[]): void {
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${process.platform}, Node ${process.versions.node}.`;
  console.log(`${machine}\n`);
  if (values.write) publishMachine(machine);
  const flags = Object.keys(values).map((option) => `--${option}`);
  const failed = names.filter((name) => {
    const args = ['--expose-gc', import.meta.filename, name, ...flags];
    const options = { stdio: 'inherit', timeout: SUITE_TIMEOUT_MS } as const;
    return spawnSync(process.execPath, args, options).status !== 0;
  });
  if (failed.length === 0) return;
  console.error(`These suites failed, and need another run: ${failed.join(' ')}`);
  process.exitCode = 1;
}

const unknown = positionals.find((name) => !suites.includes(name));
if (unknown) throw new Error(`there is no suite ${unknown}; choose from ${suites.join(', ')}`);

const [first] = positionals;
if (values.against !== undefined) {
  if (first || values.write) throw new Error('--against takes neither a suite nor --write');
  const { compareWithCommit } = await import('./past-commit.ts');
  console.log(await compareWithCommit(values.against));
} else if (first && positionals.length === 1) await runSuite(first);
else runSuites(first ? positionals : suites);
