import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repo, scratch } from './consumer.ts';
import { startDemo } from './demo.ts';
import { runtimeEnv } from './runtimes.ts';
import { readJson, run } from './shell.ts';

test.each([
  [10, '20.19.0'],
  [12, '24'],
])('under npm %i, `npm start` serves a search from a fresh clone', async (npm, node) => {
  const clone = join(scratch, `clone for npm ${npm}`);
  await run(scratch, 'git', ['clone', repo, clone]);
  const env = runtimeEnv(scratch, node);
  expect(await run(clone, 'npm', ['--version'], env)).toMatch(new RegExp(`^${npm}\\.`));

  await using demo = await startDemo(clone, 'npm', ['start'], env);
  expect(await demo.search('golang')).toContain('<b>Go</b>');
  expect(demo.program.output).toMatch(/Fetching pnpm[^]*Installing the demo's[^]*listening/);
  expect(existsSync(join(clone, 'node_modules/vitest')), 'a tool is installed').toBe(false);

  // A signal to npm alone, as a process manager sends it. The pipes close when the demo has gone.
  const lock = join(clone, '.data/postgres/postmaster.pid');
  expect(existsSync(lock)).toBe(true);
  demo.program.child.kill('SIGTERM');
  await demo.program.exited;
  expect(existsSync(lock)).toBe(false);

  // The tests then install what the demo did not need.
  const output = await run(clone, 'npm', ['test', '--', '--filter=@ctx/testing'], env);
  expect(output).toMatch(/Tests.*\d+ passed/);
  expect(existsSync(join(clone, 'tools/orms/node_modules')), 'ORMs are installed').toBe(false);
  expect(existsSync(join(clone, 'tools/recipes/node_modules')), 'BullMQ is installed').toBe(false);
  expect(await run(clone, 'git', ['status', '--porcelain'])).toBe('');
});

test('a script fails when its tool does', async () => {
  await expect(run(repo, 'npm', ['test', '--', '--filter=@ctx/missing'])).rejects.toThrow(
    /failed \(1\)[^]*@ctx\/missing/,
  );
});

test('no script needs a POSIX shell', async () => {
  const manifests = (await run(repo, 'git', ['ls-files', '*package.json'])).trim().split('\n');
  const scripts = manifests.flatMap((file) => Object.values(readJson(repo, file).scripts ?? {}));
  expect(scripts.length).toBeGreaterThan(manifests.length);
  const posix = /['$`;]|(^|&& )(\w+=|(exec|export|rm|cp|mv|mkdir|cat|sh|bash) |\.\/)/;
  expect(scripts.filter((script) => posix.test(script))).toEqual([]);
});
