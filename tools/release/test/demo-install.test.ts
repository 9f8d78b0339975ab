import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newProject, repo, scratch } from './consumer.ts';
import { startDemo } from './demo.ts';
import { runtimeEnv } from './runtimes.ts';
import { pnpm, readJson, run } from './shell.ts';

const url = `git+file://${repo}`;
const packed = await run(repo, 'npm', ['pack', '--ignore-scripts', '--pack-destination', scratch]);
const tarball = join(scratch, packed.trim().split('\n').at(-1));

const npm =
  (...args) =>
  (project, env) =>
    run(project, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...args], env);

test.each([
  ['git', 'npm 10', '20.19.0', npm(url)],
  ['git', 'npm 12', '24', npm('--allow-git=root', url)],
  ['tarball', 'npm 12', '24', npm(tarball)],
  ['tarball', 'pnpm', '22', (project) => pnpm(project, 'add', '--ignore-scripts', tarball)],
])('a working search-demo installs from %s with %s', async (kind, client, node, install) => {
  const project = newProject(`demo from ${kind} by ${client}`);
  const XDG_DATA_HOME = join(project, 'data-home');
  const env = { ...runtimeEnv(scratch, node), XDG_DATA_HOME };
  await install(project, env);
  const command = join(project, 'node_modules/.bin/search-demo');
  expect(await run(project, command, ['--help'], env)).toContain('DATABASE_URL');

  await using demo = await startDemo(project, command, [], env);
  expect(await demo.search('golang')).toContain('<b>Go</b>');
  demo.program.child.kill('SIGINT');
  expect((await demo.program.exited).code).toBe(0);
  expect(existsSync(join(XDG_DATA_HOME, 'ctx-search-demo/postgres/PG_VERSION'))).toBe(true);
  expect(readdirSync(project).filter((name) => !/^(package|pnpm)/.test(name))).toEqual([
    'data-home',
    'node_modules',
  ]);
});

test("the root package lists exactly what the demo's packages need", () => {
  const installed = (folder, name) =>
    `${name}@${readJson(folder, 'node_modules', name, 'package.json').version}`;
  // What runs the demo from its sources.
  const needed = new Set(
    ['oxc-transform', '@oxc-project/runtime'].map((name) => installed(repo, name)),
  );
  const visit = (folder) => {
    for (const name of Object.keys(readJson(folder, 'package.json').dependencies ?? {})) {
      if (name.startsWith('@ctx/')) visit(join(folder, 'node_modules', name));
      else needed.add(installed(folder, name));
    }
  };
  visit(join(repo, 'apps/search-demo'));
  const listed = Object.keys(readJson(repo, 'package.json').dependencies).map((name) =>
    installed(repo, name),
  );
  expect(new Set(listed)).toEqual(needed);
});
