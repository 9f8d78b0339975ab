import { background, done, OutcomeUnknownError, withCancel, withTimeout } from '@ctx/core';
import { expect, test } from 'vitest';
import { after, elapse, never, outcome, resource, stubborn, useFakeClock } from '../test/tasks.ts';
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

test('with grace, each task gives its own outcome, and silence is an unknown outcome', async () => {
  const ctx = withTimeout(background, 10);
  const tasks = [stubborn(20, 'row'), stubborn(20, boom), after(1000, 0), never];
  const { value, at } = await outcome(gather(ctx, tasks, { grace: 30 }));
  expect(value).toEqual([
    { status: 'fulfilled', value: 'row' },
    { status: 'rejected', reason: boom },
    { status: 'rejected', reason: ctx.err },
    { status: 'rejected', reason: expect.any(OutcomeUnknownError) },
  ]);
  expect(value?.[3]).toHaveProperty('reason.cause', ctx.err);
  expect(at).toBe(40);
});

test('the grace ends when the last task settles', async () => {
  const outcomes = gather(withTimeout(background, 10), [stubborn(20, 'row')], { grace: '1h' });
  expect((await outcome(outcomes)).at).toBe(20);
});

test('a task that never started is not in doubt', async () => {
  const ctx = withTimeout(background, 0);
  const outcomes = await gather(ctx, [never], { grace: 0 });
  expect(outcomes).toEqual([{ status: 'rejected', reason: ctx.err }]);
});

test('only a permit that comes too late is released', async () => {
  const [timely, late] = [resource(), resource()];
  await outcome(gather(withTimeout(background, 10), [() => timely, stubborn(20, late)]));
  await elapse(20);
  expect(timely.disposed).not.toHaveBeenCalled();
  expect(late.disposed).toHaveBeenCalledOnce();
});
