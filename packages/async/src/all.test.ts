import { background, OutcomeUnknownError, withTimeout } from '@ctx/core';
import { expect, test } from 'vitest';
import { after, outcome, rejectsWith, useFakeClock } from '../test/tasks.ts';
import { all } from './all.ts';

useFakeClock();
const boom = new Error('boom');

test('results come in task order, and no tasks give none', async () => {
  const result = await outcome(all(background, [after(20, 'a'), () => 'b', after(10, 'c')]));
  expect(result).toEqual({ value: ['a', 'b', 'c'], at: 20 });
  expect(await all(background, [])).toEqual([]);
});

test('a failure cancels its siblings with a cause, and is thrown once they stop', async () => {
  const [slow, queued] = [after(1000, 0, { stopsIn: 5 }), after(1, 0)];
  const result = await outcome(all(background, [slow, after(10, boom), queued], { limit: 2 }));
  expect(result).toEqual({ error: boom, at: 15 });
  expect(slow.cause()).toMatchObject({ message: 'a sibling task failed', cause: boom });
  expect(queued.runs).toEqual([]);
});

test('a failure that the cancellation provokes does not displace the first', async () => {
  const tasks = [rejectsWith(() => new Error('socket closed')), after(10, boom)];
  expect((await outcome(all(background, tasks))).error).toBe(boom);
});

test('a task that rejects with undefined has failed', async () => {
  await expect(all(background, [() => Promise.reject(undefined)])).rejects.toBeUndefined();
});

test("a task's own timeout is a real failure", async () => {
  const slow = after(1000, 0);
  const { error } = await outcome(all(background, [slow, (ctx) => slow(withTimeout(ctx, 5))]));
  expect(error).toMatchObject({ name: 'TimeoutError' });
});

test('a wrapped cancellation is reported as ctx.err itself', async () => {
  const ctx = withTimeout(background, 10);
  const { error } = await outcome(all(ctx, [rejectsWith((cause) => new Error('orm', { cause }))]));
  expect(error).toBe(ctx.err);
});

test('an unknown outcome is not hidden behind the cancellation', async () => {
  const write = rejectsWith((cause) => new OutcomeUnknownError(undefined, { cause }));
  const { error } = await outcome(all(withTimeout(background, 10), [rejectsWith((e) => e), write]));
  expect(error).toBeInstanceOf(OutcomeUnknownError);
});

test('tasks that all succeed despite the deadline give their results', async () => {
  const stubborn = () => after(20, 'written')(background);
  const result = await outcome(all(withTimeout(background, 10), [stubborn]));
  expect(result).toEqual({ value: ['written'], at: 20 });
});
