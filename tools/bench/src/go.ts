// Go's own `context` package, as a contender of the core suite.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';

export interface Go {
  /** Such as `go1.19.8`. */
  version: string;
  /** The jobs that need no AbortSignal. */
  jobs: string[];
  /** Runs `job` `count` times, and returns the microseconds for each. */
  measure(job: string, count: number): number;
}

/** Builds go/main.go into `folder`, which needs no download. Undefined if Go is not on PATH. */
export function buildGo(folder: string): Go | undefined {
  const version = spawnSync('go', ['env', 'GOVERSION']).stdout?.toString().trim();
  if (!version) return undefined;
  const program = join(folder, 'context');
  execFileSync('go', ['build', '-o', program, join(import.meta.dirname, '../go/main.go')]);
  return {
    version,
    jobs: ['derive', 'timeout', 'fanOut'],
    measure: (job, count) => Number(execFileSync(program, [job, `${count}`])) / 1000,
  };
}
