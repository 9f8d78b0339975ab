import { background, onDone, withCancel } from '@ctx/core';
import { heapUsed, stressSize } from '@ctx/testing';
import { expect, test } from 'vitest';
import { all, first, map, Semaphore, singleflight } from '../src/index.ts';
import { count, never } from './tasks.ts';

// Work that grew with the square of these sizes would run into the test's timeout.
const MANY = stressSize(100_000, 1_000_000);
const FLAT = 2_000_000;

test.each([true, false])('a million items run in flat memory (ordered: %s)', async (ordered) => {
  using ctx = withCancel(background);
  onDone(ctx, () => {});
  const before = await heapUsed();
  const results = map(
    ctx,
    count(1_000_000),
    (own, item) => {
      // Like reading `signal`, this joins the parent's list for as long as the context lives.
      if (item % 20 === 0) onDone(own, () => {});
      return item;
    },
    { concurrency: 16, ordered },
  );
  let sum = 0;
  for await (const item of results) {
    sum += item;
    if (item % 250_000 === 249_000) expect((await heapUsed()) - before).toBeLessThan(FLAT);
  }
  expect(sum).toBe(499_999_500_000);
});

test('long lists of tasks neither overflow the stack nor slow down', async () => {
  const tasks = Array.from(count(MANY), (item) => () => item);
  expect((await all(background, tasks, { limit: 2 })).at(-1)).toBe(MANY - 1);
  const failing = tasks.map(() => () => Promise.reject(0));
  expect(await first(background, [...failing, () => 'last'], { hedge: Infinity })).toBe('last');
});

test('waiters leave a long queue from its far end', async () => {
  const semaphore = new Semaphore(1);
  const permit = await semaphore.acquire(background);
  const contexts = Array.from(count(MANY / 2), () => withCancel(background));
  const waiters = Promise.allSettled(contexts.map((ctx) => semaphore.acquire(ctx)));
  const last = semaphore.acquire(background);
  for (const ctx of contexts.toReversed()) ctx.cancel();
  permit.release();
  expect((await waiters).every(({ status }) => status === 'rejected')).toBe(true);
  expect(await last).toHaveProperty('release');
});

test('callers who gave up on a semaphore or a stuck flight are not retained', async () => {
  const semaphore = new Semaphore(1);
  const permit = await semaphore.acquire(background);
  const load = singleflight(never);
  const patient = withCancel(background);
  const stuck = load(patient, 0);
  const before = await heapUsed();
  for (const key of count(MANY / 4)) {
    const ctx = withCancel(background);
    const calls = [semaphore.acquire(ctx), load(ctx, 0), load(ctx, key)];
    ctx.cancel();
    await Promise.allSettled(calls);
  }
  expect((await heapUsed()) - before).toBeLessThan(FLAT);
  permit.release();
  patient.cancel();
  await expect(stuck).rejects.toBe(patient.err);
});
