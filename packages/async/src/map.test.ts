import { Readable } from 'node:stream';
import {
  background,
  type Context,
  done,
  isOutcomeUnknown,
  withCancel,
  withTimeout,
} from '@ctx/core';
import { describe, expect, test, vi } from 'vitest';
import {
  after,
  collect,
  count,
  elapse,
  never,
  outcome,
  resource,
  stubborn,
  unknownWrite,
  useFakeClock,
} from '../test/tasks.ts';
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
    expect(source.next.mock.calls).toHaveLength(0);
    expect(source.return.mock.calls).toHaveLength(1);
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

test.each([
  ['map with a bad option', () => map(background, [], same, { concurrency: 0 })],
  ['map with a bad source', () => map(background, 5 as never, same)],
  ['map with a bad context', () => map(undefined as never, [], same)],
  ['map with a failing task', () => map(background, [1], after(0, boom))],
  ['ticker with a bad context', () => ticker(undefined as never, 1)],
  ['ticker with a bad period', () => ticker(background, 0)],
])('%s rejects once, and is then finished', async (_, make) => {
  const items = make();
  await expect(items.next()).rejects.toThrow(/expected|boom/);
  expect(await items.return?.()).toEqual({ done: true });
  expect(await items.next()).toEqual({ done: true });
});

test('a source function is cancelled by a failure, and its last read is waited for', async () => {
  const pop = after(1000, 2, { stopsIn: 5 });
  async function* jobs(ctx: Context) {
    yield 1;
    yield await pop(ctx);
  }
  const results = map(background, jobs, after(10, boom), { concurrency: 2 });
  expect(await outcome(collect(results))).toEqual({ error: boom, at: 15 });
  expect(pop.cause()).toBe(boom);
});

test('an item that a source function yields despite the cancel still reaches the work', async () => {
  const ctx = withTimeout(background, 10);
  async function* jobs(own: Context) {
    await done(own);
    yield 'job';
  }
  const seen: unknown[] = [];
  const { error } = await outcome(collect(map(ctx, jobs, (own, job) => seen.push(job, own.err))));
  expect(error).toBe(ctx.err);
  expect(seen).toEqual(['job', ctx.err]);
});

test('a source function that just returns when cancelled does not pass for complete', async () => {
  const ctx = withTimeout(background, 10);
  async function* polite(own: Context) {
    yield 1;
    await done(own);
  }
  expect((await outcome(collect(map(ctx, polite, same)))).error).toBe(ctx.err);
});

test('a source function is not called when the context has ended or the loop never starts', async () => {
  const source = vi.fn(() => [1]);
  const ctx = withTimeout(background, 0);
  await expect(collect(map(ctx, source, same))).rejects.toBe(ctx.err);
  await map(background, source, same).return?.();
  expect(source).not.toHaveBeenCalled();
});

test.each([
  ['as it is', (stream: AsyncIterable<number>) => stream],
  ['from a function', (stream: AsyncIterable<number>) => () => stream],
])('a stalled stream of either kind, given %s, is closed by a failure', async (_, give) => {
  const node = new Readable({ objectMode: true, read() {} });
  node.push(1);
  const cancel = vi.fn();
  const web = new ReadableStream<number>({ start: (controller) => controller.enqueue(1), cancel });
  for (const stream of [node, web]) {
    const results = map(background, give(stream), after(10, boom), { concurrency: 2 });
    expect((await outcome(collect(results))).error).toBe(boom);
  }
  expect(node.destroyed).toBe(true);
  expect(cancel.mock.calls).toHaveLength(1);
  expect(web.locked).toBe(false);
});

test('a stream that was never read is destroyed, and one read to its end is unlocked', async () => {
  const unread = Readable.from(count());
  await map(background, unread, same).return?.();
  expect(unread.destroyed).toBe(true);
  const web = ReadableStream.from([1, 2]);
  expect(await collect(map(background, web, same))).toEqual([1, 2]);
  expect(web.locked).toBe(false);
});

test('leaving the loop releases the unread permits, and cancels none that it was given', async () => {
  const made: { ctx: Context; disposed: unknown }[] = [];
  const work = async (ctx: Context, ms: number) => {
    await stubborn(ms, 0)();
    return made[made.push({ ctx, ...resource() }) - 1];
  };
  const results = map(background, [0, 0, 10], work, { concurrency: 3 });
  await results.next();
  await elapse(1);
  await outcome(results.return!());
  expect(made.map(({ ctx }) => Boolean(ctx.err))).toEqual([false, true, true]);
  made.forEach(({ disposed }, at) => expect(disposed).toHaveBeenCalledTimes(at === 0 ? 0 : 1));
});

const firstThenWrite = (ctx: Context, item: number) => (item === 0 ? item : unknownWrite(ctx));
const writes = (ctx: Context) => map(ctx, [0, 1], firstThenWrite, { concurrency: 2 });
async function* pops(ctx: Context) {
  yield 0;
  yield await unknownWrite(ctx);
}

describe.each<[string, (ctx: Context) => AsyncIterable<number>]>([
  ['a task', writes],
  ['an earlier stage', (ctx) => map(ctx, writes(ctx), same, { concurrency: 2 })],
  ['a source function', (ctx) => map(ctx, pops, same, { concurrency: 2 })],
])('an unknown outcome in %s', (_, stage) => {
  test('is thrown when the loop is left', async () => {
    const loop = async () => {
      for await (const _ of stage(background)) {
        await sleep(background, 1);
        break;
      }
    };
    expect(isOutcomeUnknown((await outcome(loop())).error)).toBe(true);
  });

  test('is not hidden by the deadline', async () => {
    const { error } = await outcome(collect(stage(withTimeout(background, 10))));
    expect(isOutcomeUnknown(error)).toBe(true);
  });

  test("is not hidden by a later stage's failure", async () => {
    const last = map(background, stage(background), after(5, boom), { concurrency: 2 });
    const { error } = await outcome(collect(last));
    expect(error).toMatchObject({ name: 'OutcomeUnknownError', cause: boom });
  });
});

test.each([1, 2])('runAllTimersAsync runs every task, %i at a time', async (concurrency) => {
  const finished: number[] = [];
  const work = (ctx: Context, item: number) => sleep(ctx, '1s').then(() => finished.push(item));
  const results = collect(map(background, [1, 2, 3, 4, 5], work, { concurrency }));
  await vi.runAllTimersAsync();
  expect(finished).toEqual([1, 2, 3, 4, 5]);
  await results;
});
