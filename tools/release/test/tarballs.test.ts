import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPostgres, startRedis } from '@ctx/servers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  consumerFiles,
  newProject,
  runtimeLibraries,
  scratch,
  tarball,
  typeCheck,
} from './consumer.ts';
import { nodeVersions, runtimeEnv } from './runtimes.ts';
import { npmInstall, readJson, run } from './shell.ts';

const drivers = {
  fetch: ['undici@7'],
  pg: ['pg'],
  'postgres-js': ['postgres@4'],
  tx: ['pg', tarball('pg')],
  redis: ['ioredis'],
};

const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
afterAll(() => Promise.all([postgres.stop(), redis.stop()]));

// What a user wrote against the first release. A change that needs these edited breaks programs.
test.each(
  Object.entries({
    async: '1ba2a720e7875d6b',
    core: '375571286a9e8d6a',
    fetch: '3c0134c884788d8d',
    http: '2a20115ae74ad827',
    pg: '4ef8ca7adf2d2f6f',
    redis: 'b79e9fb4f1ee0f84',
    tx: '1fb263cb6e9a3c1c',
  }),
)('the program for @ctx/%s, compiled and run below, is the released one', (library, digest) => {
  const source = consumerFiles(library)[`${library}.mts`];
  expect(createHash('sha256').update(source).digest('hex').slice(0, 16)).toBe(digest);
  expect(runtimeLibraries).toContain(library);
});

describe.each(runtimeLibraries)('@ctx/%s', (library) => {
  const project = newProject(`only-${library}`, consumerFiles(library));
  const installed = join(project, 'node_modules/@ctx', library);
  const node = (version, ...args) =>
    run(project, 'node', args, {
      ...runtimeEnv(scratch, version),
      DATABASE_URL: postgres.url,
      REDIS_URL: redis.url,
    });
  const types = ['@types/node@22', ...(drivers[library]?.[0] === 'pg' ? ['@types/pg'] : [])];
  beforeAll(() =>
    npmInstall(project, tarball('core'), tarball(library), ...(drivers[library] ?? []), ...types),
  );

  test.each(nodeVersions)('does its job by import and by require on Node %s', async (version) => {
    for (const file of [`${library}.mjs`, `${library}.cjs`]) {
      expect(await node(version, file)).toBe('true\n');
    }
  });

  test('does its job as CommonJS, where require cannot load an ES module', async () => {
    const args = ['22', '--no-experimental-require-module'];
    expect(await node(...args, '-p', `require.resolve('@ctx/${library}')`)).toMatch(/\.cjs\n$/);
    expect(await node(...args, `${library}.cjs`)).toBe('true\n');
  });

  test('brings no other adapter or driver', () => {
    const all = [
      'pg',
      'postgres',
      'ioredis',
      'undici',
      'express',
      'fastify',
      'hono',
      'koa',
      '@nestjs',
      'rxjs',
    ];
    const present = all.filter((name) => existsSync(join(project, 'node_modules', name)));
    expect(present).toEqual((drivers[library] ?? []).slice(0, 1).map((spec) => spec.split('@')[0]));
  });

  test('has types that check on TypeScript 5 and 7, under nodenext and bundler', async () => {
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
