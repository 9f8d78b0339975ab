// Usage: main.ts [SUITE…] [--write] [--smoke]. `--write` puts the results into docs/benchmarks.md.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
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
const docs = new URL('../../../docs/', import.meta.url);
const flag = { type: 'boolean' } as const;
const { values, positionals } = parseArgs({
  options: { write: flag, smoke: flag },
  allowPositionals: true,
});

function write(name: string, { markdown, chart }: Report): void {
  const page = new URL('benchmarks.md', docs);
  const text = readFileSync(page, 'utf8');
  const region = new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- /${name} -->)`);
  if (!region.test(text)) throw new Error(`docs/benchmarks.md has no <!-- ${name} --> region`);
  writeFileSync(
    page,
    text.replace(region, () => `${markdown}\n`),
  );
  if (chart) writeFileSync(new URL(`images/${name}.svg`, docs), chart);
}

const unknown = positionals.find((name) => !suites.includes(name));
if (unknown) throw new Error(`there is no suite ${unknown}; choose from ${suites.join(', ')}`);

const [only] = positionals;
if (only && positionals.length === 1) {
  const suite = (await import(`./suites/${only}.ts`)) as { run(): Promise<Report> };
  const report = await suite.run();
  console.log(`## ${only}\n\n${report.markdown}\n`);
  console.log(`(${Math.round(process.uptime())} s)\n`);
  if (values.write) write(only, report);
} else {
  const markdown = `${cpus().length} cores of ${cpus()[0]?.model}, ${process.platform}, Node ${process.versions.node}.`;
  console.log(`${markdown}\n`);
  if (values.write) write('machine', { markdown });
  // A process for each suite, so that none inherits another's heap or compiled code.
  for (const name of only ? positionals : suites) {
    const flags = Object.keys(values).map((option) => `--${option}`);
    const args = ['--expose-gc', import.meta.filename, name, ...flags];
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}
