import {
  background,
  type Context,
  createKey,
  DeadlineExceededError,
  done,
  withCancel,
  withTimeout,
  withValue,
} from '@ctx/core';
import { expect, test, vi } from 'vitest';
import { after, elapse, never, outcome, resource, stubborn, useFakeClock } from '../test/tasks.ts';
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

test('the work is cancelled when its last caller gives up', async () => {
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

test('with a timeout, a stalled run fails its callers and later ones are served', async () => {
  const work = vi.fn<(ctx: Context) => unknown>(() => 'fresh').mockImplementationOnce(never);
  const load = singleflight(work, { timeout: 25 });
  const calls = [0, 10, 20, 30, 40].map(async (ms) => {
    await after(ms, 0)(background);
    return load(background, 1).catch((error) => error);
  });
  const { value } = await outcome(Promise.all(calls));
  const err = work.mock.calls[0]?.[0].err;
  expect(err).toBeInstanceOf(DeadlineExceededError);
  expect(value).toEqual([err, err, err, 'fresh', 'fresh']);
});

test('a forgotten run serves its callers, and does not disturb its successor', async () => {
  let runs = 0;
  const load = singleflight((ctx) => after(++runs * 10, runs)(ctx));
  const stale = load(background, 'a');
  load.forget('a');
  const calls = [stale, load(background, 'a'), stale.then(() => load(background, 'a'))];
  expect((await outcome(Promise.all(calls))).value).toEqual([1, 2, 2]);
});

test('a permit that comes after its last caller has given up is released', async () => {
  const late = resource();
  await outcome(singleflight(stubborn(20, late))(withTimeout(background, 10), 1));
  await elapse(20);
  expect(late.disposed).toHaveBeenCalledOnce();
});

test.each([
  [true, [10, 30, 20]],
  [true, [30, 20, 10]],
  [false, [10, 30, 20]],
])("a stream's context ends with its last caller's (watched: %s, %j)", async (watched, times) => {
  const load = singleflight((ctx) => ({ ctx, stream: new ReadableStream() }));
  const [shared] = await Promise.all(times.map((ms) => load(withTimeout(background, ms), 1)));
  const { ctx } = shared!;
  const ended = watched ? done(ctx).then(Date.now) : undefined;
  await elapse(29);
  expect(ctx.err).toBeUndefined();
  await elapse(5);
  expect(ctx.err?.cause).toMatchObject({ message: 'every caller has left' });
  expect(await ended).toBe(watched ? 30 : undefined);
});
