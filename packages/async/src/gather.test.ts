import { background, done, withCancel, withTimeout } from '@ctx/core';
import { expect, test } from 'vitest';
import { after, never, outcome, useFakeClock } from '../test/tasks.ts';
import { gather } from './gather.ts';

useFakeClock();
const boom = new Error('boom');

test('a failure cancels nothing, and no tasks give no outcomes', async () => {
  expect((await outcome(gather(background, [after(20, 'a'), after(1, boom)]))).value).toEqual([
    { status: 'fulfilled', value: 'a' },
    { status: 'rejected', reason: boom },
  ]);
  expect(await gather(background, [])).toEqual([]);
});

test('at the deadline unfinished tasks carry ctx.err, whatever they do later', async () => {
  const ctx = withTimeout(background, 10);
  const { value, at } = await outcome(gather(ctx, [after(1, 'a'), never, done]));
  const unfinished = { status: 'rejected', reason: ctx.err };
  expect(value).toEqual([{ status: 'fulfilled', value: 'a' }, unfinished, unfinished]);
  expect(at).toBe(10);
});

test('a result that came just before the cancel is kept', async () => {
  const ctx = withCancel(background);
  const outcomes = gather(ctx, [async () => 1]);
  ctx.cancel();
  expect(await outcomes).toEqual([{ status: 'fulfilled', value: 1 }]);
});
