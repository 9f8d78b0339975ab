import { createRequire } from 'node:module';
import * as async from '@ctx/async';
import * as core from '@ctx/core';
import * as node from '@ctx/core/node';
import { startProgram } from '@ctx/testing';
import { expect, test, vi } from 'vitest';
import { fixture, printed, scenarios } from './scenarios.ts';

const jest = createRequire(import.meta.url).resolve('jest/bin/jest');

test.for(scenarios)("under Vitest's fake timers, %s", async ([, run], { onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  await expect(run({ core, node, async }, vi.advanceTimersByTimeAsync)).resolves.toBeUndefined();
});

test.each(['sinon', 'node:test'])('the scenarios pass under the timers of %s', async (clock) => {
  await using program = startProgram(['--no-warnings', fixture('run.mjs'), clock]);
  const { code } = await program.exited;
  expect(program.output).toEqual(printed);
  expect(code).toBe(0);
});

test.each([
  ['node', false],
  ['node', true],
  ['jsdom', false],
  ['jsdom', true],
])("the scenarios pass in Jest's %s (faked before loading: %s)", async (environment, faked) => {
  const config = {
    rootDir: `${import.meta.dirname}/..`,
    roots: [fixture('')],
    testRegex: 'jest\\.cjs$',
    testEnvironment: environment,
    testTimeout: 20_000,
    fakeTimers: { enableGlobally: faked },
    transform: {},
    watchman: false,
  };
  const flags = ['--detectOpenHandles', '--config', JSON.stringify(config)];
  await using program = startProgram([jest, ...flags]);
  const { code } = await program.exited;
  expect(program.output).toContain(`${scenarios.length * 2} passed`);
  expect(program.output).not.toContain('open handle');
  expect(code).toBe(0);
});
