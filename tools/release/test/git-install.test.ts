import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';
import { consumerFiles, libraries, newProject, repo, scratch } from './consumer.ts';
import { npmInstall, pnpm, readJson, run } from './shell.ts';

const url = `git+file://${repo}`;

test('the libraries install from a git URL with pnpm', async () => {
  const allowed = libraries.map((library) => `  "@ctx/${library}@${url}": true\n`);
  const project = newProject('from-git', {
    'pnpm-workspace.yaml': `allowBuilds:\n${allowed.join('')}`,
    ...consumerFiles('async'),
  });
  const specs = libraries.map((library) => `${url}#path:/packages/${library}`);
  await pnpm(project, 'add', ...specs, 'pg', 'ioredis', 'undici@7');
  expect(await run(project, 'node', ['async.mjs'])).toBe('true\n');
  for (const library of libraries) {
    const count = await run(project, 'node', [
      '-p',
      `Object.keys(require('@ctx/${library}')).length > 0`,
    ]);
    expect(count).toContain('true');
  }
});

async function packRoot() {
  await run(scratch, 'git', ['clone', repo, 'to-pack']);
  const output = await run(join(scratch, 'to-pack'), 'npm', [
    'pack',
    '--pack-destination',
    scratch,
  ]);
  return join(scratch, output.trim().split('\n').at(-1));
}

test.each([
  ['git', () => url],
  ['tarball', packRoot],
])('npm installs a working search-demo from %s', async (kind, source) => {
  const project = newProject(`demo-from-${kind}`);
  await npmInstall(project, await source());
  expect(await run(project, 'npx', ['--no', '--', 'search-demo', '--help'])).toContain(
    'DATABASE_URL',
  );

  const XDG_DATA_HOME = join(project, 'data-home');
  const env = { XDG_DATA_HOME, PORT: '0', HOST: '', DATABASE_URL: '', REDIS_URL: '', DATA_DIR: '' };
  const execPath = (await run(project, 'node', ['-p', 'process.execPath'])).trim();
  await using demo = startProgram(['node_modules/.bin/search-demo'], {
    cwd: project,
    env,
    execPath,
  });
  const [, address] = await demo.waitFor(/listening on (http:[^;]+);/, 200_000);
  expect(await (await fetch(`${address}/search?q=golang&timeout=10s`)).text()).toContain(
    '<b>Go</b>',
  );
  demo.child.kill('SIGINT');
  expect((await demo.exited).code).toBe(0);
  expect(existsSync(join(XDG_DATA_HOME, 'ctx-search-demo/postgres/PG_VERSION'))).toBe(true);
  expect(readdirSync(project).filter((name) => !name.startsWith('package'))).toEqual([
    'data-home',
    'node_modules',
  ]);
});

test("the root package lists exactly what the demo's packages need", async () => {
  const needed = new Set();
  const visit = (folder) => {
    for (const name of Object.keys(readJson(folder, 'package.json').dependencies ?? {})) {
      if (name.startsWith('@ctx/')) visit(join(folder, 'node_modules', name));
      else needed.add(`${name}@${readJson(folder, 'node_modules', name, 'package.json').version}`);
    }
  };
  visit(join(repo, 'apps/search-demo'));
  const listed = Object.keys(readJson(repo, 'package.json').dependencies).map(
    (name) => `${name}@${readJson(repo, 'node_modules', name, 'package.json').version}`,
  );
  expect(new Set(listed)).toEqual(needed);
});
