import { expect, test } from 'vitest';
import { consumerFiles, libraries, manifest, newProject, repo } from './consumer.ts';
import { pnpm, run } from './shell.ts';

const url = `git+file://${repo}`;

// pnpm installs the whole workspace anew for each library. These three have every kind of dependency.
const sample = ['core', 'pg', 'tx'];

test.each(libraries)('@ctx/%s builds itself when it is packed', (library) => {
  expect(manifest(library).scripts.prepack).toBe(
    manifest('core').scripts.prepack.replace('@ctx/core', `@ctx/${library}`),
  );
});

test('the libraries install from a git URL with pnpm', async () => {
  const allowed = sample.map((library) => `  "@ctx/${library}@${url}": true\n`);
  const project = newProject('from-git', {
    'pnpm-workspace.yaml': `allowBuilds:\n${allowed.join('')}`,
    ...consumerFiles('core'),
  });
  const specs = sample.map((library) => `${url}#path:/packages/${library}`);
  await pnpm(project, 'add', ...specs, 'pg');
  expect(await run(project, 'node', ['core.mjs'])).toBe('true\n');
  for (const library of sample) {
    const count = await run(project, 'node', [
      '-p',
      `Object.keys(require('@ctx/${library}')).length > 0`,
    ]);
    expect(count).toContain('true');
  }
});
