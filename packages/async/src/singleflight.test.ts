import { background, createKey, withCancel, withTimeout, withValue } from '@ctx/core';
import { expect, test } from 'vitest';
import { after, outcome, useFakeClock } from '../test/tasks.ts';
import { singleflight } from './singleflight.ts';

useFakeClock();

test('callers share a run per key, and nothing is cached', async () => {
  let runs = 0;
  const load = singleflight((_, key: string) => `${key}${++runs}`);
  const calls = ['a', 'b', 'a'].map((key) => load(background, key));
  expect(await Promise.all(calls)).toEqual(['a1', 'b2', 'a1']);
  expect(await load(background, 'a')).toBe('a3');
});

test("the work keeps its first caller's values but not its deadline", async () => {
  const user = createKey<string>('user');
  const load = singleflight((ctx) => after(50, [ctx.value(user), ctx.deadline])(ctx));
  const hasty = withTimeout(withValue(background, user, 'first'), 10);
  const calls = [load(hasty, 1), load(withValue(background, user, 'second'), 1)];
  expect((await outcome(Promise.allSettled(calls))).value).toEqual([
    { status: 'rejected', reason: hasty.err },
    { status: 'fulfilled', value: ['first', undefined] },
  ]);
});

test('the work is cancelled when its last caller leaves', async () => {
  const work = after(1000, 0);
  const load = singleflight(work);
  await outcome(Promise.allSettled([10, 30].map((ms) => load(withTimeout(background, ms), 1))));
  expect(work.runs).toMatchObject([{ end: 30 }]);
  expect(work.cause()).toMatchObject({ message: 'every caller has left' });
});

test('abandoned work that settles late does not disturb its successor', async () => {
  const work = after(100, 'fresh', { stopsIn: 10 });
  const load = singleflight(work);
  const ctx = withCancel(background);
  const abandoned = load(ctx, 1);
  ctx.cancel();
  await expect(abandoned).rejects.toBe(ctx.err);
  const calls = [load(background, 1), after(50, 0)(background).then(() => load(background, 1))];
  expect(await outcome(Promise.all(calls))).toEqual({ value: ['fresh', 'fresh'], at: 100 });
  expect(work.runs).toHaveLength(2);
});
