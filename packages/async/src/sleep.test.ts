import { background, withTimeout } from '@ctx/core';
import { expect, test } from 'vitest';
import { outcome, useFakeClock } from '../test/tasks.ts';
import { sleep } from './sleep.ts';

useFakeClock();

test.each([
  ['1.5s', 1500],
  [0, 0],
  [-5, 0],
  ['720h', 720 * 3_600_000],
])('sleeping for %s takes %d ms', async (duration, at) => {
  expect(await outcome(sleep(background, duration))).toEqual({ at });
});

test.each([1000, Infinity])('a deadline interrupts a sleep of %d', async (ms) => {
  const ctx = withTimeout(background, 30);
  const { error, at } = await outcome(sleep(ctx, ms));
  expect(error).toBe(ctx.err);
  expect(at).toBe(30);
});
