// Usage: own-calls.ts [FOLDER]. ctx alone, from the sources in FOLDER if one is given. Its figures
// are microseconds per run.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { offer } from './contender.ts';
import { perRun } from './per-run.ts';

type Resolve = (specifier: string, context: object) => object;
// The workspace has the types of Node 20, and runs on 24.
const { registerHooks } = module as unknown as {
  registerHooks: (hooks: {
    resolve(specifier: string, context: object, next: Resolve): object;
  }) => void;
};

const folder = process.argv.slice(2).find((argument) => argument !== '--smoke');
if (folder) {
  registerHooks({
    resolve(specifier, context, next) {
      const [, name, entry = 'index'] = /^@ctx\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
      const source = join(folder, `packages/${name}/src/${entry}.ts`);
      return next(name && existsSync(source) ? pathToFileURL(source).href : specifier, context);
    },
  });
}

const { contenders, jobs, MINUTE } = await import('./core-contenders.ts');
const { ownJobs } = await import('./own-jobs.ts');
// As in core-calls.ts.
setInterval(() => {}, MINUTE);

const shared = (contenders.ctx as NonNullable<typeof contenders.ctx>)();
offer(
  Object.fromEntries([
    ...jobs.map(({ job, batch }) => [
      job,
      (ms: number) => perRun(job, (n) => shared[job](n), batch, ms),
    ]),
    ...ownJobs.map(({ job, run }) => [job, (ms: number) => perRun(job, run, 500, ms)]),
  ]),
);
