import { background, withCancel, withTimeout } from '@ctx/core';
import { expect, test, vi } from 'vitest';
import { outcome, useFakeClock } from '../test/tasks.ts';
import { Semaphore } from './semaphore.ts';

useFakeClock();

test('releasing twice frees one place', async () => {
  const semaphore = new Semaphore(1);
  {
    using permit = await semaphore.acquire(background);
    permit.release();
  }
  await semaphore.acquire(background);
  const ctx = withTimeout(background, 10);
  expect(await outcome(semaphore.acquire(ctx))).toEqual({ error: ctx.err, at: 10 });
});

test('a waiter cancelled just before a release is passed over', async () => {
  const semaphore = new Semaphore(1);
  const permit = await semaphore.acquire(background);
  const ctx = withCancel(background);
  const waiters = [semaphore.acquire(ctx), semaphore.acquire(background)];
  ctx.cancel();
  permit.release();
  expect(await Promise.allSettled(waiters)).toMatchObject([
    { reason: ctx.err },
    { status: 'fulfilled' },
  ]);
});

test('a waiter cancelled just after a release has the permit', async () => {
  const semaphore = new Semaphore(1);
  const permit = await semaphore.acquire(background);
  const ctx = withTimeout(background, '1h');
  const waiter = semaphore.acquire(ctx);
  permit.release();
  expect(vi.getTimerCount()).toBe(0);
  ctx.cancel();
  expect(await waiter).toHaveProperty('release');
});
