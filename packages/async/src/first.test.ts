import { background, withTimeout } from '@ctx/core';
import { expect, test } from 'vitest';
import { after, never, outcome, useFakeClock } from '../test/tasks.ts';
import { first } from './first.ts';

useFakeClock();
const [early, late] = [new Error('early'), new Error('late')];

test('the first success wins at once, and losers learn why they were cancelled', async () => {
  const loser = after(1000, 'slow');
  const result = await outcome(first(background, [never, loser, after(1, early), after(9, 'won')]));
  expect(result).toEqual({ value: 'won', at: 9 });
  expect(loser.cause()).toMatchObject({ message: 'another task won the race' });
});

test('when all fail, the errors come in task order', async () => {
  const { error } = await outcome(first(background, [after(20, late), after(10, early)]));
  expect(error).toBeInstanceOf(AggregateError);
  expect(error).toHaveProperty('errors', [late, early]);
});

test('no tasks is an AggregateError', async () => {
  await expect(first(background, [])).rejects.toBeInstanceOf(AggregateError);
});

test('the deadline rejects at once with ctx.err, and no hedge starts after it', async () => {
  const ctx = withTimeout(background, 10);
  const spare = after(1, 0);
  const result = await outcome(first(ctx, [never, spare], { hedge: 10 }));
  expect(result.error).toBe(ctx.err);
  expect([result.at, spare.runs]).toEqual([10, []]);
});

test('a hedge starts after the delay or a failure, and the delay then begins anew', async () => {
  const tasks = [after(1000, 'a'), after(5, early), after(1000, 'c'), after(5, 'd'), after(1, 'e')];
  const result = await outcome(first(background, tasks, { hedge: '20ms' }));
  expect(result).toEqual({ value: 'd', at: 50 });
  expect(tasks.map(({ runs }) => runs[0]?.start)).toEqual([0, 20, 25, 45, undefined]);
});

test('an infinite hedge is a failover', async () => {
  const tasks = [after(500, early), after(5, 'spare')];
  const result = await outcome(first(background, tasks, { hedge: Infinity }));
  expect(result).toEqual({ value: 'spare', at: 505 });
});
