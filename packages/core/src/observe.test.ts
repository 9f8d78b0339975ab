import { expect, test, vi } from 'vitest';
import { background, done, onDone, throwIfDone, withCancel } from './index.ts';

test.each(['before', 'after'])('onDone set %s the end runs once, in a microtask', async (when) => {
  const ctx = withCancel(background);
  const fn = vi.fn();
  if (when === 'after') ctx.cancel();
  const stop = onDone(ctx, fn);
  ctx.cancel();
  expect(fn).not.toHaveBeenCalled();
  expect(stop()).toBe(false);
  await Promise.resolve();
  expect(fn.mock.calls).toEqual([[ctx.err]]);
});

test('stop withdraws its own callback, and reports it once', async () => {
  const ctx = withCancel(background);
  const calls = [];
  const stops = [0, 1, 2].map((index) => onDone(ctx, () => calls.push(index)));
  expect(stops[1]()).toBe(true);
  expect(stops[1]()).toBe(false);
  ctx.cancel();
  await done(ctx);
  expect(calls).toEqual([0, 2]);
});

test('a callback on a context that cannot end can still be stopped', () => {
  const stop = onDone(background, () => {});
  expect(stop()).toBe(true);
  expect(stop()).toBe(false);
});

test('done resolves with the error, and throwIfDone throws that very object', async () => {
  const ctx = withCancel(background);
  throwIfDone(ctx);
  const waiting = done(ctx);
  ctx.cancel();
  expect(await waiting).toBe(ctx.err);
  await expect((async () => throwIfDone(ctx))()).rejects.toBe(ctx.err);
});
