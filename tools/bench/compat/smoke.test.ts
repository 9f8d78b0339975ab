import { readdirSync } from 'node:fs';
import { startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';

const source = `${import.meta.dirname}/../src`;
// The ORMs are slow to load, so tools/orms runs that one.
const suites = readdirSync(`${source}/suites`).filter((file) => file !== 'orms.ts');

test.each(suites)('%s runs and reports figures', async (file) => {
  const suite = file.replace('.ts', '');
  await using bench = startProgram(['--expose-gc', `${source}/main.ts`, suite, '--smoke']);
  expect(await bench.exited, bench.output).toEqual({ code: 0, signal: null });
  expect(bench.output).toMatch(/\| [\d.,]+[ %]/);
  expect(bench.output).not.toMatch(/NaN|undefined|∞/);
});
