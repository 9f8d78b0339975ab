import { background, OutcomeUnknownError, withTimeout } from '@ctx/core';
import { expect, test, vi } from 'vitest';
import {
  after,
  elapse,
  never,
  outcome,
  rejectsWith,
  resource,
  stubborn,
  unknownWrite,
  useFakeClock,
} from '../test/tasks.ts';
import { first } from './first.ts';
import { once } from './once.ts';
import { Semaphore } from './semaphore.ts';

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
  expect(result.at).toBe(10);
  expect(spare.runs).toEqual([]);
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

test('with grace, a success that the cancel came too late for is returned', async () => {
  const spare = after(1, 'spare');
  const tasks = [stubborn(25, 'row'), spare];
  const result = await outcome(first(withTimeout(background, 10), tasks, { grace: 50, hedge: 15 }));
  expect(result).toEqual({ value: 'row', at: 25 });
  expect(spare.runs).toEqual([]);
});

test('with grace, it rejects with ctx.err as soon as every task has stopped', async () => {
  const ctx = withTimeout(background, 10);
  const tasks = [after(1, early), after(1000, 0, { stopsIn: 5 })];
  const { error, at } = await outcome(first(ctx, tasks, { grace: '1h' }));
  expect(error).toBe(ctx.err);
  expect(at).toBe(15);
});

test("with grace, a task's own account of the cancel is kept, an unknown outcome first", async () => {
  const wraps = rejectsWith((cause) => new Error('loading user 7', { cause }));
  const race = (...tasks: (typeof wraps)[]) =>
    outcome(first(withTimeout(background, 10), tasks, { grace: 50 }));
  expect((await race(wraps)).error).toHaveProperty('message', 'loading user 7');
  expect((await race(wraps, unknownWrite)).error).toBeInstanceOf(OutcomeUnknownError);
});

test('a task that outlasts the grace is an unknown outcome, and its result is discarded', async () => {
  const ctx = withTimeout(background, 10);
  const discard = vi.fn();
  const { error, at } = await outcome(first(ctx, [stubborn(100, 'job')], { grace: 20, discard }));
  expect(error).toBeInstanceOf(OutcomeUnknownError);
  expect((error as Error).cause).toEqual(ctx.err);
  expect(at).toBe(30);
  await elapse(100);
  expect(discard.mock.calls).toEqual([['job']]);
});

test('the deadline does not hide an unknown outcome from before it', async () => {
  const unknown = new OutcomeUnknownError();
  const { error } = await outcome(first(withTimeout(background, 10), [after(1, unknown), never]));
  expect(error).toBe(unknown);
});

test('a race over two free semaphores holds one permit', async () => {
  const semaphores = [new Semaphore(1), new Semaphore(1)];
  await first(
    background,
    semaphores.map((one) => one.acquire.bind(one)),
  );
  const ctx = withTimeout(background, 10);
  const { value } = await outcome(Promise.allSettled(semaphores.map((one) => one.acquire(ctx))));
  expect(value?.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
});

test('discard gets every other success, equal or late, in place of its disposal', async () => {
  const discard = vi.fn();
  const held = resource();
  await first(background, [() => 'job', () => 'job', stubborn(10, held)], { discard });
  await elapse(20);
  expect(discard.mock.calls).toEqual([['job'], [held]]);
  expect(held.disposed).not.toHaveBeenCalled();
});

test('a permit is released, but not if it won or is shared through once', async () => {
  const [won, lost, cached] = [resource(), resource(), resource()];
  const closes = { [Symbol.asyncDispose]: vi.fn() };
  const tasks = [won, won, lost, closes].map((value) => () => value);
  await first(background, [...tasks, stubborn(0, await once(() => cached)(background))]);
  await elapse(1);
  const spies = [won.disposed, lost.disposed, cached.disposed, closes[Symbol.asyncDispose]];
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 1, 0, 0]);
});

test('a discard that fails is logged, and the winner is still returned', async () => {
  using log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const discard = () => Promise.reject(late);
  expect(await first(background, [() => 1, () => 2], { discard })).toBe(1);
  await elapse(1);
  expect(log.mock.calls).toMatchObject([[{ cause: late }]]);
});
