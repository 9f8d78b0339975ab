import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newProject, repo, tarball } from './consumer.ts';
import { npmInstall, readJson, root, run } from './shell.ts';

// The README's own set-up, run on the README's own samples.
const readme = readFileSync(join(repo, 'packages/eslint-plugin/README.md'), 'utf8');
const blocks = (language) =>
  Array.from(
    readme.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
    ([, code]) => code,
  );
const rules = Array.from(readme.matchAll(/^### (.+)/gm), ([, name]) => name);
const samples = Object.fromEntries(
  blocks('ts').map((code, index) => [`src/${rules[index]}.ts`, code]),
);
const expected = rules
  .map((name) => {
    const line = samples[`src/${name}.ts`]
      .split('\n')
      .findIndex((text) => text.endsWith('// wrong'));
    return `${name}.ts:${line + 1} ${name}`;
  })
  .sort();

/** A linter exits with 1 when it reports something, and prints its report all the same. */
async function report(project, program, ...args) {
  const lint = `const { stdout, stderr } = child_process.spawnSync(process.execPath, process.argv.slice(1));
    fs.writeFileSync('report.json', stdout.length ? stdout : stderr);`;
  await run(project, process.execPath, ['-e', lint, join('node_modules', program), ...args]);
  return readJson(project, 'report.json');
}

test.each(['9', '10'])('ESLint %s reports each wrong sample, and no right one', async (version) => {
  const project = newProject(`eslint-${version}`, {
    ...samples,
    'eslint.config.mjs': blocks('js')[0],
    'typed.mts': `import ctx from '@ctx/eslint-plugin';
      import { defineConfig } from 'eslint/config';
      export default defineConfig(ctx.configs.recommended, { plugins: { ctx } });`,
  });
  const others = [`eslint@${version}`, '@typescript-eslint/parser@8', 'typescript@5'];
  await npmInstall(project, tarball('eslint-plugin'), ...others);
  const files = await report(project, 'eslint/bin/eslint.js', '--format=json', 'src');
  const found = files.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId }) => `${filePath.split(/[\\/]/).at(-1)}:${line} ${ruleId.slice(5)}`,
    ),
  );
  expect(found.sort()).toEqual(expected);
  const check = '--noEmit --strict --skipLibCheck --module nodenext typed.mts'.split(' ');
  expect(await run(project, process.execPath, ['node_modules/typescript/bin/tsc', ...check])).toBe(
    '',
  );
});

test('oxlint reports the same, without ESLint installed', async () => {
  const project = newProject('oxlint', { ...samples, '.oxlintrc.json': blocks('json')[0] });
  const { oxlint } = readJson(root, 'package.json').devDependencies;
  await npmInstall(project, tarball('eslint-plugin'), `oxlint@${oxlint}`);
  expect(existsSync(join(project, 'node_modules/eslint'))).toBe(false);
  const { diagnostics } = await report(project, 'oxlint/bin/oxlint', '--format=json', 'src');
  const found = diagnostics
    .filter(({ code }) => !/^(eslint|typescript|unicorn|oxc)/.test(code))
    .map(
      ({ filename, labels, code }) =>
        `${filename.slice(4)}:${labels[0].span.line} ${code?.slice(5, -1)}`,
    );
  expect(found.sort()).toEqual(expected);
});
