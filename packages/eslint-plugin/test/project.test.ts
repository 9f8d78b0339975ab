// The project follows its own rules. A sample in the docs marks each line that is meant to be
// reported with `// wrong`.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import plugin from '../src/index.ts';
import { lint } from './lint.ts';

const root = join(import.meta.dirname, '../../..');
const read = (name) => readFileSync(join(root, name), 'utf8');
const samplesOf = (text) =>
  Array.from(text.matchAll(/^ *```ts\n([^]*?)^ *```/gm), ([, code]) => code);

const programs = globSync(['apps/*/src/**/*.ts', 'tools/examples/src/*.ts'], { cwd: root });
const pages = globSync(['*.md', 'docs/*.md', '{apps,packages,tools}/*/README.md'], { cwd: root });

test('the demo and the examples get no report', () => {
  expect(programs.length).toBeGreaterThan(20);
  const reports = programs
    .filter((name) => !name.endsWith('.test.ts'))
    .flatMap((name) => lint(read(name)).map(({ line, message }) => `${name}:${line} ${message}`));
  expect(reports).toEqual([]);
});

test.each(pages)('the samples in %s are reported only where they say so', (name) => {
  for (const code of samplesOf(read(name))) {
    const lines = code.split('\n');
    const reported = lint(code).map(({ line }) => lines[line - 1]);
    expect(reported).toEqual(lines.filter((line) => line.includes('// wrong')));
  }
});

test.each(Object.entries(plugin.rules))('%s links to a section that shows it', (name, rule) => {
  const url = new URL(rule.meta.docs.url);
  expect(url.hash).toBe(`#${name}`);
  const section = readFileSync(url, 'utf8').split(`### ${name}\n`)[1].split('\n#')[0];
  expect(lint(samplesOf(section)[0]).map(({ ruleId }) => ruleId)).toEqual([`@ctx/${name}`]);
  expect(read('docs/concepts.md')).toContain(`eslint-plugin/README.md#${name})`);
});
