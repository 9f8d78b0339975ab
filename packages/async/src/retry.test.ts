import {
  background,
  type Context,
  done,
  isOutcomeUnknown,
  OutcomeUnknownError,
  remaining,
  withCancel,
  withTimeout,
} from '@ctx/core';
import { expect, test } from 'vitest';
import { after, outcome, rejectsWith, useFakeClock } from '../test/tasks.ts';
import { all } from './all.ts';
import { gather } from './gather.ts';
import { map } from './map.ts';
import { retry } from './retry.ts';
import type { Task } from './task.ts';

useFakeClock();
const [refused, reset] = [new Error('refused'), new Error('reset')];
const unknown = new OutcomeUnknownError();

function inTurn(...tasks: Task<unknown>[]) {
  return (ctx: Context) => tasks.shift()?.(ctx);
}

test('it stops at the first success', async () => {
  const task = inTurn(after(0, refused), after(0, 'ok'), after(0, 'again'));
  expect((await outcome(retry(background, task))).value).toBe('ok');
});

test('after three attempts it throws the last error, without a last pause', async () => {
  const task = inTurn(after(0, refused), after(0, refused), after(0, reset));
  const result = await outcome(retry(background, task, { backoff: (attempt) => attempt * 10 }));
  expect(result).toEqual({ error: reset, at: 30 });
});

test('pauses double up to 30 s, each a random half to all of its length', async () => {
  const task = after(0, refused);
  await outcome(retry(background, task, { attempts: 20 }));
  const shares = task.runs
    .slice(1)
    .map((run, index) => (run.start - task.runs[index]!.start) / Math.min(100 * 2 ** index, 3e4));
  expect(shares).toHaveLength(19);
  expect(Math.min(...shares)).toBeGreaterThanOrEqual(0.5);
  expect(Math.max(...shares)).toBeLessThanOrEqual(1);
  expect(new Set(shares).size).toBeGreaterThan(5);
});

test('it gives up at once when the pause would reach the deadline', async () => {
  const options = { attempts: Infinity, backoff: () => 40 };
  const result = await outcome(retry(withTimeout(background, 100), after(0, refused), options));
  expect(result).toEqual({ error: refused, at: 80 });
});

test('a deadline during an attempt shows the error before it, if there was one', async () => {
  const task = inTurn(after(0, refused), after(5000, 0));
  const result = await outcome(retry(withTimeout(background, 500), task));
  expect(result).toEqual({ error: refused, at: 500 });
  const ctx = withTimeout(background, 500);
  expect((await outcome(retry(ctx, after(5000, 0)))).error).toBe(ctx.err);
});

test.each([0, 1000])('a cancel rejects with ctx.err (pause: %d ms)', async (pause) => {
  const ctx = withCancel(background);
  setTimeout(ctx.cancel, 10);
  const task = inTurn(after(0, refused), after(5000, 0));
  const { error, at } = await outcome(retry(ctx, task, { backoff: () => pause }));
  expect(error).toBe(ctx.err);
  expect(at).toBe(10);
});

test('each attempt has its own timeout, and one that times out is repeated', async () => {
  const task = inTurn(after(5000, 0), remaining);
  const result = await outcome(retry(background, task, { attemptTimeout: 50, backoff: 0 }));
  expect(result).toEqual({ value: 50, at: 50 });
});

test.each([
  ['bare', unknown],
  ['wrapped', new Error('query failed', { cause: unknown })],
  ['among others', new AggregateError([refused, unknown])],
])('an unknown outcome, %s, is repeated only on request', async (_, error) => {
  const task = after(0, error);
  await expect(retry(background, task)).rejects.toBe(error);
  expect(task.runs).toHaveLength(1);
  await outcome(retry(background, task, { retryIf: () => true }));
  expect(task.runs).toHaveLength(4);
});

test('a cancel does not hide an unknown outcome', async () => {
  const ctx = withCancel(background);
  setTimeout(ctx.cancel, 10);
  const write = rejectsWith(() => unknown);
  expect((await outcome(retry(ctx, write, { retryIf: () => true }))).error).toBe(unknown);
});

test('retryIf may be async, and an error that is its own cause is no trap', async () => {
  const cyclic = new Error('cyclic');
  cyclic.cause = cyclic;
  const task = inTurn(after(0, refused), after(0, reset));
  const retryIf = async (error: unknown) => error === refused;
  expect((await outcome(retry(background, task, { retryIf }))).error).toBe(reset);
  expect((await outcome(retry(background, after(0, cyclic)))).error).toBe(cyclic);
});

test.each([
  ['the attempts run out', Infinity, { attempts: 2 }],
  ['the next pause is too long', 15, { attempts: 9 }],
  ['retryIf declines', Infinity, { retryIf: (error: unknown) => error === unknown }],
])('a later failure does not hide an unknown outcome when %s', async (_, time, options) => {
  const task = inTurn(after(0, unknown), after(0, refused));
  const policy = { retryIf: () => true, backoff: () => 10, ...options };
  const { error } = await outcome(retry(withTimeout(background, time), task, policy));
  expect(error).toBeInstanceOf(OutcomeUnknownError);
  expect(error).toMatchObject({ cause: refused, errors: [refused, unknown] });
});

test('a wrapped cancellation keeps its wrapper', async () => {
  const wraps = rejectsWith((cause) => new Error('loading user 7', { cause }));
  const { error } = await outcome(retry(withTimeout(background, 10), wraps));
  expect(error).toHaveProperty('message', 'loading user 7');
});

test.each(['retryIf', 'backoff'])('a %s that throws hides no unknown outcome', async (option) => {
  const options = {
    retryIf: () => true,
    [option]() {
      throw refused;
    },
  };
  const { error } = await outcome(retry(background, after(0, unknown), options));
  expect(error).toMatchObject({ cause: refused, errors: [refused, unknown] });
});

test.each<[string, (ctx: Context, write: Task<unknown>) => unknown]>([
  [
    'a `map` whose loop throws',
    async (ctx, write) => {
      const tasks = [after(5, 'read'), write];
      for await (const _ of map(ctx, tasks, (own, task) => task(own), { concurrency: 2 })) {
        throw refused;
      }
    },
  ],
  [
    'a `gather` whose sibling fails',
    (ctx, write) => all(ctx, [(own) => gather(own, [write], { grace: 10 }), after(5, refused)]),
  ],
])('a write left unknown by %s is not repeated', async (_, attempt) => {
  let writes = 0;
  async function write(ctx: Context) {
    writes++;
    await done(ctx);
    throw unknown;
  }
  const { error } = await outcome(retry(background, (ctx) => attempt(ctx, write)));
  expect(writes).toBe(1);
  expect(isOutcomeUnknown(error)).toBe(true);
  expect(error).toMatchObject({ cause: refused });
});

test('an unknown outcome that an attempt got from `gather` is its own to judge', async () => {
  const task = inTurn(
    async (ctx) => {
      await gather(ctx, [after(0, unknown)]);
      throw refused;
    },
    (ctx) => String(ctx),
  );
  expect((await outcome(retry(background, task))).value).toBe('background.withTimeout');
});

test('a pause that has already passed is no pause', async () => {
  const task = after(0, new Error('busy'));
  await outcome(retry(background, task, { backoff: () => -3 }));
  expect(task.runs.map(({ start }) => start)).toEqual([0, 0, 0]);
});

test.each([Number.NaN, undefined])(
  "a pause of %s is refused, with the task's error",
  async (pause) => {
    const cause = new Error('reset');
    const call = retry(background, after(0, cause), { backoff: () => pause as number });
    await expect(call).rejects.toMatchObject({ message: expect.stringMatching(/^backoff/), cause });
  },
);
