import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { libraries, newProject, repo, tarball, typeCheck } from './consumer.ts';
import { deadLinks, namedPaths } from './links.ts';
import { npmInstall, run } from './shell.ts';

const names = (await run(repo, 'git', ['ls-files', '*.md'])).trim().split('\n');
const pages = names.map((name) => ({ name, text: readFileSync(join(repo, name), 'utf8') }));

test('every TypeScript sample checks against the packed libraries', async () => {
  const samples = pages.flatMap(({ name, text }) =>
    Array.from(text.matchAll(/^ *```(?:ts|typescript)\n([^]*?)^ *```/gm), (match) => {
      const line = text.slice(0, match.index).split('\n').length;
      return [`${name}-line-${line}.mts`, match[1]];
    }),
  );
  expect(samples.length).toBeGreaterThan(libraries.length);
  const project = newProject('samples', Object.fromEntries(samples));
  const others =
    'pg undici@7 ioredis express fastify hono @hono/node-server kysely drizzle-orm knex typeorm sequelize pino';
  await npmInstall(
    project,
    ...libraries.map(tarball),
    ...others.split(' '),
    '@types/node@22',
    '@types/pg',
    'postgres@4',
    '@types/express',
    'koa',
    '@types/koa',
    '@nestjs/common',
    '@nestjs/core',
    'bullmq',
    'pg-boss@12',
    '@grpc/grpc-js',
    '@connectrpc/connect',
    '@bufbuild/protobuf',
  );
  const files = samples.map(([file]) => file);
  expect(await typeCheck(project, 7, files, { skipLibCheck: true })).toBe('');
});

test('every relative link leads to a file, and to a heading in it', () => {
  expect(names.flatMap((name) => deadLinks(repo, name))).toEqual([]);
});

test('every path that a page names is in the repository', () => {
  const paths = names.flatMap((name) => namedPaths(join(repo, name)));
  expect(paths).toContain('docs/limits.md');
  expect(paths.filter((path) => !existsSync(join(repo, path)))).toEqual([]);
});
