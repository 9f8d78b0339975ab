// The measuring is done in tools/orms, which alone has the ORMs installed.
import { execFileSync } from 'node:child_process';
import type { Report } from '../report.ts';
import { smoke } from '../sampling.ts';

function runScript(...args: string[]): string {
  return execFileSync(process.execPath, args, {
    cwd: new URL('../../../orms/src', import.meta.url),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

export async function run(): Promise<Report> {
  runScript('generate.ts');
  const output = runScript('bench.ts', '--json', ...(smoke ? ['--smoke'] : []));
  // An ORM may have printed something before the report.
  return JSON.parse(output.trim().split('\n').at(-1) ?? '') as Report;
}
