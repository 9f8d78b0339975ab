import { getEventListeners } from 'node:events';
import { background, type Context, createKey, withCancel, withTimeout, withValue } from '@ctx/core';
import { describe, expect, test, vi } from 'vitest';
import * as lib from '../src/index.ts';
import { collect, count } from './tasks.ts';

type Task = lib.Task<unknown>;
const boom = new Error('boom');
const fail = () => {
  throw boom;
};

/** Every function that runs tasks, reduced to running one and giving its result or its error. */
const runners: Record<string, (ctx: Context, task: Task) => Promise<unknown>> = {
  all: async (ctx, task) => (await lib.all(ctx, [task]))[0],
  first: (ctx, task) =>
    lib.first(ctx, [task]).catch((error) => Promise.reject(error.errors?.[0] ?? error)),
  gather: async (ctx, task) => {
    const [only] = await lib.gather(ctx, [task]);
    return only.status === 'fulfilled' ? only.value : Promise.reject(only.reason);
  },
  group: async (ctx, task) => {
    const tasks = lib.group(ctx);
    tasks.go(task);
    await tasks.wait();
  },
  map: async (ctx, task) => (await collect(lib.map(ctx, [0], task)))[0],
  once: async (ctx, task) => lib.once(task)(ctx),
  retry: (ctx, task) => lib.retry(ctx, task, { attempts: 1, attemptTimeout: '1h' }),
  singleflight: async (ctx, task) => lib.singleflight(task)(ctx, 0),
};

describe.each(Object.entries(runners))('%s', (name, run) => {
  test('starts nothing on an ended context', async () => {
    const ctx = withTimeout(background, 0);
    const task = vi.fn();
    await expect(run(ctx, task)).rejects.toBe(ctx.err);
    expect(task).not.toHaveBeenCalled();
  });

  test('takes a synchronous throw as a failed task', async () => {
    await expect(run(background, fail)).rejects.toBe(boom);
  });

  test('passes a cancel on, and rejects with the very ctx.err', async () => {
    const ctx = withCancel(background);
    let stopped: Promise<unknown> | undefined;
    const error = await run(ctx, (own) => {
      setImmediate(ctx.cancel);
      return (stopped = lib.sleep(own, '1h'));
    }).catch((reason) => reason);
    expect(error).toBe(ctx.err);
    await expect(stopped).rejects.toThrow('context canceled');
  });

  test("gives the task the caller's values, and ends its context afterwards", async () => {
    const key = createKey<number>('id');
    const task = vi.fn<Task>();
    await run(withValue(background, key, 7), task);
    const own = task.mock.calls[0]?.[0];
    expect(own?.value(key)).toBe(7);
    expect(own?.err?.cause).toMatchObject({ message: expect.stringContaining('has settled') });
  });

  test('leaves no listener on its context, though the task read its signal', async () => {
    const { signal } = new AbortController();
    const parent = { deadline: undefined, err: undefined, signal, value: () => undefined };
    let listeners = 0;
    await run(parent, (own) => {
      own.signal.throwIfAborted();
      listeners = getEventListeners(signal, 'abort').length;
    });
    await run(parent, (own) => own.signal && fail()).catch(() => {});
    expect(listeners).toBe(1);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  test('rejects a wrong context or task with a TypeError that says what to pass', async () => {
    await expect(run(undefined as never, fail)).rejects.toThrow(/expected a context/);
    await expect(run(background, Promise.resolve() as never)).rejects.toThrow(/to be a function/);
  });

  if (['group', 'once', 'singleflight'].includes(name)) return;

  test.each([
    ['a response', () => new Response('text')],
    ['a stream', () => new ReadableStream()],
  ])('keeps the context of %s live until the caller ends', async (_, make) => {
    const ctx = withCancel(background);
    const task = vi.fn<Task>(make);
    await run(ctx, task);
    expect(task.mock.calls[0]?.[0].err).toBeUndefined();
    ctx.cancel();
    expect(task.mock.calls[0]?.[0].err).toBe(ctx.err);
  });
});

test.each<[string, (ctx: Context) => Promise<unknown>]>([
  ['sleep', (ctx) => lib.sleep(ctx, 1)],
  ['ticker', (ctx) => lib.ticker(ctx, 1).next()],
  ['yieldNow', lib.yieldNow],
  ['guard', (ctx) => lib.guard(ctx, Promise.reject(boom))],
  ['acquire', (ctx) => new lib.Semaphore(1).acquire(ctx)],
])('%s rejects, without throwing, on an ended or wrong context', async (_, call) => {
  const ctx = withTimeout(background, 0);
  await expect(call(ctx)).rejects.toBe(ctx.err);
  await expect(call({} as never)).rejects.toThrow(/expected a context/);
});

describe.each([0, -1, 1.5, Number.NaN, '2' as never])('a limit of %j', (limit) => {
  test.each<[string, () => Promise<unknown>]>([
    ['limit', () => lib.all(background, [], { limit })],
    ['limit', async () => lib.group(background, { limit })],
    ['concurrency', () => lib.map(background, [], fail, { concurrency: limit }).next()],
    ['attempts', () => lib.retry(background, fail, { attempts: limit })],
    ['size', async () => new lib.Semaphore(limit)],
  ])('is a RangeError that names %s', async (name, call) => {
    await expect(call()).rejects.toBeInstanceOf(RangeError);
    await expect(call()).rejects.toThrow(name);
  });
});

test.each<[string, () => Promise<unknown>]>([
  ['hedge to be zero or longer', () => lib.first(background, [fail], { hedge: -1 })],
  ['backoff to be zero or longer', () => lib.retry(background, fail, { backoff: '-1s' })],
  ['attemptTimeout to be longer', () => lib.retry(background, fail, { attemptTimeout: 0 })],
  ['grace to be zero or longer', () => lib.first(background, [fail], { grace: -1 })],
  ['grace to be zero or longer', () => lib.gather(background, [fail], { grace: '-1s' })],
  ['discard to be a function', () => lib.first(background, [fail], { discard: 1 as never })],
  ['timeout to be longer', async () => lib.singleflight(fail, { timeout: 0 })],
  ['the source to be iterable', () => lib.map(background, () => 5 as never, fail).next()],
  ['a finite period', () => lib.ticker(background, 0).next()],
  ['a duration', () => lib.sleep(background, 'soon')],
  ['an array of tasks', () => lib.gather(background, fail as never)],
  ['an options object', () => lib.retry(background, fail, 5 as never)],
  ['the source to be iterable', () => lib.map(background, 5 as never, fail).next()],
  ['ordered to be', () => lib.map(background, [], fail, { ordered: 0 as never }).next()],
])('bad input is refused with "expected %s"', async (message, call) => {
  await expect(call()).rejects.toThrow(`expected ${message}`);
});

async function forever(step: () => Promise<unknown>): Promise<never> {
  for (;;) await step();
}

const spin = () => {
  for (const until = performance.now() + 1; performance.now() < until; );
};

test.each<[string, (ctx: Context) => Promise<unknown>]>([
  ['all', (ctx) => lib.all(ctx, Array(100_000).fill(spin), { limit: 1 })],
  [
    'first',
    (ctx) =>
      lib.first(
        ctx,
        Array(100_000).fill(() => (spin(), fail())),
        { hedge: '1h' },
      ),
  ],
  ['guard', (ctx) => forever(() => lib.guard(ctx, 1))],
  [
    'a group that feeds itself',
    (ctx) => {
      const { go, wait } = lib.group(ctx, { limit: 1 });
      const again = () => go(again);
      again();
      return wait();
    },
  ],
])('%s notices a deadline though its tasks settle at once', async (_, call) => {
  const ctx = withTimeout(background, 20);
  const error = await call(ctx).catch((reason) => reason);
  expect(error).toBe(ctx.err);
});

test.each<[string, (ctx: Context) => Promise<unknown>]>([
  ['map', (ctx) => collect(lib.map(ctx, count(), () => 0))],
  ['unbounded map', (ctx) => collect(lib.map(ctx, count(), () => 0, { concurrency: Infinity }))],
  ['retry', (ctx) => lib.retry(ctx, fail, { attempts: Infinity, backoff: 0 })],
  ['sleep', (ctx) => forever(() => lib.sleep(ctx, 0))],
  ['ticker', (ctx) => collect(lib.ticker(ctx, '1ns'))],
])(
  'an endless %s lets the timer that cancels it run, and notices a deadline',
  async (name, call) => {
    const ctx = withCancel(background);
    setTimeout(ctx.cancel, 20);
    const error = await call(ctx).catch((reason) => reason);
    expect(error).toBe(ctx.err);
    const message = name === 'retry' ? /boom|deadline/ : /deadline/;
    await expect(call(withTimeout(background, 20))).rejects.toThrow(message);
  },
);
