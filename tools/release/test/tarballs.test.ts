import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startPostgres, startRedis } from '@ctx/servers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { consumerFiles, libraries, newProject, tarball, typeCheck } from './consumer.ts';
import { npmInstall, readJson, root, run } from './shell.ts';

const drivers = { fetch: ['undici@7'], pg: ['pg'], tx: ['pg', tarball('pg')], redis: ['ioredis'] };

const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
afterAll(() => Promise.all([postgres.stop(), redis.stop()]));

const nodes = {};
for (const version of ['20.19.0', '22', '24']) {
  const project = newProject(`node-${version}`);
  const binary = `node-${process.platform === 'darwin' ? 'bin-darwin' : process.platform}-${process.arch}`;
  await npmInstall(project, `${binary}@${version}`);
  nodes[version] = join(project, 'node_modules', binary, 'bin/node');
}

describe.each(libraries)('@ctx/%s', (library) => {
  const project = newProject(`only-${library}`, consumerFiles(library));
  const installed = join(project, 'node_modules/@ctx', library);
  beforeAll(() =>
    npmInstall(project, tarball('core'), tarball(library), ...(drivers[library] ?? [])),
  );

  test.each(Object.keys(nodes))(
    'does its job by import and by require on Node %s',
    async (version) => {
      for (const file of [`${library}.mjs`, `${library}.cjs`]) {
        const env = { DATABASE_URL: postgres.url, REDIS_URL: redis.url };
        expect(await run(project, nodes[version], [file], env)).toBe('true\n');
      }
    },
  );

  test('brings no other adapter or driver', () => {
    const all = ['pg', 'ioredis', 'undici', 'express', 'fastify', 'hono'];
    const present = all.filter((name) => existsSync(join(project, 'node_modules', name)));
    expect(present).toEqual((drivers[library] ?? []).slice(0, 1).map((spec) => spec.split('@')[0]));
  });

  test('has types that check on TypeScript 5 and 7, under nodenext and bundler', async () => {
    await npmInstall(
      project,
      '@types/node@22',
      ...(drivers[library]?.[0] === 'pg' ? ['@types/pg'] : []),
    );
    for (const version of [5, 7]) {
      for (const options of [{}, { module: 'esnext', moduleResolution: 'bundler' }]) {
        expect(
          await typeCheck(project, version, [`${library}.mts`], {
            ...options,
            skipLibCheck: false,
          }),
        ).toBe('');
      }
    }
  });

  test('passes publint and attw', async () => {
    const tool = (name, ...args) =>
      run(project, join(root, 'tools/release/node_modules/.bin', name), args, {
        PATH: process.env.PATH,
      });
    expect(await tool('publint', 'run', tarball(library), '--strict')).toContain('All good');
    expect(await tool('attw', tarball(library), '--profile', 'esm-only')).toContain(
      `@ctx/${library}`,
    );
  });

  test('holds its README, licence and working source maps, and no tests', () => {
    const files = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter(
      (file) => !file.startsWith('node_modules'),
    );
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'dist/index.js']));
    expect(files.filter((file) => /(^|[./])(test|tsbuildinfo)([./]|$)/.test(file))).toEqual([]);
    for (const file of files.filter((each) => /^dist.*\.(js|d\.ts)$/.test(each))) {
      const path = join(installed, file);
      const [, map] = /sourceMappingURL=(.+)/.exec(readFileSync(path, 'utf8'));
      const [source] = readJson(dirname(path), map).sources;
      expect(existsSync(join(dirname(path), source)), `the source of ${file}`).toBe(true);
    }
  });

  test('changes nothing outside itself by being imported', async () => {
    expect(readJson(installed, 'package.json').sideEffects).toBe(false);
    const probe = join(import.meta.dirname, 'import-probe.mjs');
    const driver = drivers[library]?.[0].split('@')[0] ?? 'node:http';
    const args = [
      '--input-type=module',
      '-e',
      readFileSync(probe, 'utf8'),
      `@ctx/${library}`,
      driver,
    ];
    expect(await run(project, process.execPath, args)).toBe('[]\n');
  });
});
