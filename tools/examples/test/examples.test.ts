import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';

const folder = join(import.meta.dirname, '../src');
const examples = readdirSync(folder).filter((name) => name !== 'loopback.ts');

test.each(examples)('%s prints what it says, and exits by itself', async (name) => {
  const [, comment] = readFileSync(join(folder, name), 'utf8').split('// Output:\n');
  await using example = startProgram([join(folder, name)]);
  const { code } = await example.exited;
  expect(example.output).toBe(comment?.replaceAll(/^\/\/ /gm, ''));
  expect(code).toBe(0);
});

test('the page for Go programmers links to every example', () => {
  const page = readFileSync(join(folder, '../../../docs/coming-from-go.md'), 'utf8');
  expect(examples.filter((name) => !page.includes(`/src/${name})`))).toEqual([]);
});

test('the index lists every example', () => {
  const page = readFileSync(join(folder, '../../../docs/examples.md'), 'utf8');
  expect(examples.filter((name) => !page.includes(`/src/${name})`))).toEqual([]);
});
