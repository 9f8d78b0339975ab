import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import {
  consumerFiles,
  entryPoints,
  newProject,
  runtimeLibraries,
  scratch,
  tarball,
  typeCheck,
} from './consumer.ts';
import { nodeVersions, runtimeEnv } from './runtimes.ts';
import { npmInstall, readJson, run, writeFiles } from './shell.ts';

const entries = runtimeLibraries.flatMap(entryPoints);
const imports = entries.map((entry, n) => `import * as entry${n} from '${entry}';\n`).join('');
const namespaces = `[${entries.map((_, n) => `entry${n}`).join(', ')}]`;

const project = newProject('commonjs');
beforeAll(() => {
  // Nest 12 has no CommonJS build for Jest to load.
  const nest = '@nestjs/common@11 @nestjs/core@11 reflect-metadata rxjs';
  const others = `pg postgres@4 undici@7 ioredis express@4 fastify hono@4 koa ${nest} jest ts-jest typescript@5`;
  const types = ['node@22', 'pg', 'express@4', 'koa', 'jest'].map((name) => `@types/${name}`);
  return npmInstall(project, ...runtimeLibraries.map(tarball), ...others.split(' '), ...types);
});

/** A folder of its own for one check, which finds the packages above it. */
const folderWith = (name, files) =>
  writeFiles(join(project, name), { 'package.json': {}, ...files });

test('@ctx/http installs beside Express 4, and serves with it', async () => {
  expect(readJson(project, 'node_modules/express/package.json').version).toMatch(/^4\./);
  const source = `
    const app = require('express')().use(require('@ctx/http/express').context({ timeout: 20 }));
    const server = app.get('/', () => {}).listen(0, '127.0.0.1', async () => {
      console.log(String((await fetch('http://127.0.0.1:' + server.address().port)).status));
      server.close().closeAllConnections();
    });`;
  expect(await run(project, 'node', ['-e', source])).toBe('504\n');
});

const oneCopy = `${imports}
  import required from './required.cjs';
  import { background, CanceledError, withCancel } from '@ctx/core';
  import { current } from '@ctx/core/node';

  const differing = ${namespaces}.flatMap((imported, n) =>
    Object.keys(imported).filter((name) => imported[name] !== required.entries[n][name]));
  const ctx = required.core.withCancel(background);
  ctx.cancel();
  const agree = [ctx.err instanceof CanceledError, required.node.runWith(ctx, current) === ctx];
  console.log(JSON.stringify([differing, ...agree]));`;
const mixed = folderWith('mixed', {
  'main.mjs': oneCopy,
  'required.cjs': `module.exports = {
    entries: [${entries.map((entry) => `require('${entry}')`).join(', ')}],
    core: require('@ctx/core'),
    node: require('@ctx/core/node'),
  };`,
});

test.each(nodeVersions)('Node %s loads one copy for import and require', async (version) => {
  const output = await run(mixed, 'node', ['main.mjs'], runtimeEnv(scratch, version));
  expect(output).toBe('[[],true,true]\n');
});

test('a bundle holds one copy for import and require', async () => {
  const outfile = join(mixed, 'bundle.cjs');
  const external = ['@nestjs/*']; // It requires packages that it does not depend on.
  await build({
    entryPoints: [join(mixed, 'main.mjs')],
    outfile,
    bundle: true,
    platform: 'node',
    external,
  });
  expect(await run(mixed, 'node', [outfile])).toBe('[[],true,true]\n');
});

// Valid as JavaScript and as TypeScript, once it has its imports.
const jestTests = `
  test('every entry point has exports', () => {
    for (const entry of ${namespaces}) expect(Object.keys(entry)).not.toEqual([]);
  });
  test('entry points share their state', async () => {
    const app = express().use(context({ timeout: '1h' })).get('/', (req, res) => {
      res.json([current() === req.ctx, requestContext(req, res) === req.ctx]);
    });
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    const response = await fetch('http://127.0.0.1:' + Object(server.address()).port);
    const body = await response.text();
    server.close().closeAllConnections();
    expect(body).toBe('[true,true]');
  }, 60000);`;
const jestImports = `${imports}
  import { once } from 'node:events';
  import { current } from '@ctx/core/node';
  import { requestContext } from '@ctx/http';
  import { context } from '@ctx/http/express';
  import express = require('express');`;
const jestRequires = jestImports
  .replace(/import (?:\* as )?(.+) from (.+);/g, 'const $1 = require($2);')
  .replace('import express', 'const express');

test.each([
  ['jest', { 'load.test.js': jestRequires + jestTests }],
  [
    'ts-jest',
    { 'load.test.ts': jestImports + jestTests, 'package.json': { jest: { preset: 'ts-jest' } } },
  ],
])('%s with default settings loads every entry point', async (name, files) => {
  const jest = join(project, 'node_modules/jest/bin/jest.js');
  const args = [jest, '--json', `--cacheDirectory=${join(scratch, name)}`];
  const report = JSON.parse(await run(folderWith(name, files), 'node', args));
  expect(report).toMatchObject({ success: true, numPassedTests: 2 });
});

test.each([
  ['node10', { module: 'commonjs', esModuleInterop: true }, ['ts']],
  ['node16', { module: 'node16' }, ['cts', 'mts']],
  ['nodenext', { module: 'nodenext' }, ['cts', 'mts']],
  ['bundler', { module: 'esnext', moduleResolution: 'bundler' }, ['ts']],
])('TypeScript 5 finds the types of every entry point under %s', async (name, options, endings) => {
  const files = {};
  for (const ending of endings) {
    files[`entries.${ending}`] = `${imports}
      import { Semaphore } from '@ctx/async';
      import { withTimeout } from '@ctx/core';
      export const semaphore = new Semaphore(1);
      // @ts-expect-error It would be accepted if the types were lost.
      withTimeout('not a context', 1);`;
    for (const library of runtimeLibraries) {
      files[`${library}.${ending}`] = consumerFiles(library)[`${library}.mts`];
    }
  }
  if (endings.includes('cts')) {
    files['same-class.mts'] = `
      import type { Semaphore } from '@ctx/async';
      import { semaphore } from './entries.cjs';
      semaphore satisfies Semaphore;`;
  }
  // node16 is the strictest about declarations, so they are checked there.
  const settings = { ...options, skipLibCheck: name !== 'node16' };
  expect(await typeCheck(folderWith(name, files), 5, Object.keys(files), settings)).toBe('');
});
