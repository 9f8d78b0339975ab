import { Readable } from 'node:stream';
import { background, type Context, withCancel, withTimeout } from '@ctx/core';
import { expect, test, vi } from 'vitest';
import { after, collect, count, never, outcome, useFakeClock } from '../test/tasks.ts';
import type { Task } from './task.ts';
import { map } from './map.ts';
import { sleep } from './sleep.ts';
import { ticker } from './ticker.ts';

useFakeClock();
const boom = new Error('boom');
const wait = (ctx: Context, ms: number) => after(ms, ms)(ctx);
const same = <T>(_: Context, item: T) => item;

function spied<T>(next: () => IteratorResult<T> | Promise<IteratorResult<T>>, close = () => ({})) {
  const iterator = { next: vi.fn(next), return: vi.fn(close) };
  return { ...iterator, [Symbol.asyncIterator]: () => iterator as unknown as AsyncIterator<T> };
}
const endless = (close?: () => never) => spied(() => ({ value: 1000 }), close);

test.each([
  [{}, [30, 10, 5], 45],
  [{ concurrency: 2 }, [30, 10, 5], 35],
  [{ concurrency: 2, ordered: false }, [10, 5, 30], 30],
  [{ concurrency: Infinity, ordered: false }, [5, 10, 30], 30],
])('with %o the results are %j after %d ms', async (options, value, at) => {
  const results = collect(map(background, [30, 10, 5], wait, options));
  expect(await outcome(results)).toEqual({ value, at });
});

test('an empty source gives nothing', async () => {
  expect(await collect(map(background, [], same))).toEqual([]);
});

test('a consumer that pauses holds the source back, and a cancel still closes it', async () => {
  const ctx = withCancel(background);
  const source = endless();
  const results = map(ctx, source, same, { concurrency: 4 });
  expect(source.next).not.toHaveBeenCalled();
  await results.next();
  await outcome(sleep(background, 100));
  expect(source.next).toHaveBeenCalledTimes(1 + 4);
  ctx.cancel();
  await outcome(sleep(background, 1));
  expect(source.return).toHaveBeenCalledOnce();
  await expect(results.next()).rejects.toBe(ctx.err);
});

test('a stalled source holds back neither a finished result nor the deadline', async () => {
  const ctx = withTimeout(background, 50);
  const source = spied<number>(never, never);
  source.next.mockResolvedValueOnce({ value: 10 });
  const seen: number[] = [];
  const result = await outcome(collect(map(ctx, source, wait, { concurrency: 2 }), seen));
  expect(result).toEqual({ error: ctx.err, at: 50 });
  expect(seen).toEqual([10]);
  expect(source.return).toHaveBeenCalledOnce();
});

test('a failure follows the results ahead of it, once its siblings have stopped', async () => {
  const slow = after(1000, 'c', { stopsIn: 5 });
  const tasks: Task<unknown>[] = [after(0, 'a'), after(0, 'b'), slow, after(0, boom)];
  const seen: unknown[] = [];
  const results = map(background, tasks, (ctx, task) => task(ctx), { concurrency: 4 });
  expect(await outcome(collect(results, seen))).toEqual({ error: boom, at: 5 });
  expect(seen).toEqual(['a', 'b']);
  expect(slow.cause()).toBe(boom);
});

test('a source that throws cancels the tasks, and is not closed', async () => {
  const source = spied<number>(() => Promise.reject(boom));
  source.next.mockReturnValueOnce({ value: 1 });
  const slow = after(1000, 0);
  await expect(collect(map(background, source, slow, { concurrency: 2 }))).rejects.toBe(boom);
  expect(slow.cause()).toBe(boom);
  expect(source.return).not.toHaveBeenCalled();
});

test('leaving the loop stops every stage of a pipeline, and waits for them', async () => {
  const slow = after(1000, 0, { stopsIn: 5 });
  const stage = map(background, ticker(background, 10), (ctx, at) => (at > 10 ? slow(ctx) : at), {
    concurrency: 3,
  });
  const loop = async () => {
    for await (const _ of map(background, stage, wait, { concurrency: 2 })) {
      await sleep(background, 3);
      break;
    }
  };
  expect(await outcome(loop())).toEqual({ at: 28 });
  expect(slow.cause()).toMatchObject({ message: 'the consumer stopped reading' });
});

test('a Node stream is destroyed when the loop is left', async () => {
  const stream = Readable.from(count());
  for await (const _ of map(background, stream, same)) break;
  expect(stream.destroyed).toBe(true);
});

test('a source is closed unread when the context has ended or the loop never starts', async () => {
  const sources = [endless(), endless()] as const;
  await expect(collect(map(withTimeout(background, 0), sources[0], same))).rejects.toThrow();
  await map(background, sources[1], same).return?.();
  for (const source of sources) {
    expect([source.next.mock.calls.length, source.return.mock.calls.length]).toEqual([0, 1]);
  }
});

test('a source that fails to close is reported on break, but never hides a failure', async () => {
  const failsToClose = () =>
    endless(() => {
      throw new Error('cannot close');
    });
  const results = map(background, failsToClose(), same);
  await results.next();
  await expect(results.return?.()).rejects.toThrow('cannot close');
  await expect(collect(map(background, failsToClose(), after(0, boom)))).rejects.toBe(boom);
});
