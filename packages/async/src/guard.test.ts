import { background, withTimeout } from '@ctx/core';
import { expect, test } from 'vitest';
import { after, outcome, useFakeClock } from '../test/tasks.ts';
import { guard } from './guard.ts';

useFakeClock();
const boom = new Error('boom');

test('it settles as the promise does', async () => {
  const ctx = withTimeout(background, '1h');
  expect(await guard(ctx, Promise.resolve(1))).toBe(1);
  await expect(guard(ctx, Promise.reject(boom))).rejects.toBe(boom);
});

// Vitest fails the run on an unhandled rejection.
test.each([0, 10])('it stops waiting after %d ms and handles the late rejection', async (at) => {
  const ctx = withTimeout(background, at);
  const result = await outcome(guard(ctx, after(50, boom)(background)));
  expect(result).toEqual({ error: ctx.err, at });
  await outcome(after(100, 0)(background));
});

test('a task in place of a promise is rejected', async () => {
  await expect(guard(background, () => 1)).rejects.toThrow('not a function');
});
