import { expect, test } from 'vitest';
import { consumerFiles, newProject, repo, runtimeLibraries as libraries } from './consumer.ts';
import { pnpm, run } from './shell.ts';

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
