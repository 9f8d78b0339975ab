import {
  background,
  type Context,
  createKey,
  done,
  isCanceled,
  OutcomeUnknownError,
  withCancel,
  withTimeout,
  withValue,
} from '@ctx/core';
import { current } from '@ctx/core/node';
import { resolveContext } from '@ctx/internals';
import { heapUsed } from '@ctx/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { consume } from './node.ts';
import { sleep } from './sleep.ts';

const bound = () => resolveContext(current);

/** A take that gives `jobs`, and then blocks until its context ends. */
function queueOf<T>(...jobs: T[]) {
  return vi.fn(async (ctx: Context) =>
    jobs.length ? jobs.shift() : await sleep(ctx, Infinity).then(() => null),
  );
}

afterEach(() => void vi.restoreAllMocks());

describe('with fake timers', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  /** Runs the clock until `worker` has resolved, and returns how long that took. */
  async function timeOf(worker: Promise<void>): Promise<number> {
    const start = Date.now();
    let end: number | undefined;
    void worker.then(() => (end = Date.now()));
    await vi.runAllTimersAsync();
    await worker;
    return (end as number) - start;
  }

  test.each([
    [undefined, 1],
    [3, 3],
  ])(
    'with a concurrency of %s, it takes %s jobs and then waits for room',
    async (concurrency, taken) => {
      const take = queueOf(1, 2, 3, 4, 5);
      await timeOf(
        consume(withTimeout(background, 500), take, (ctx) => sleep(ctx, '1s'), { concurrency }),
      );
      expect(take).toHaveBeenCalledTimes(taken);
    },
  );

  test('only null and undefined are no job', async () => {
    const seen: unknown[] = [];
    const take = queueOf<unknown>(0, null, '', undefined, false);
    await timeOf(consume(withTimeout(background, '1s'), take, (_, job) => seen.push(job)));
    expect(seen).toEqual([0, '', false]);
  });

  test('a job has the values of the context but not its deadline, and finishes after it', async () => {
    const key = createKey<string>('worker');
    const ctx = withTimeout(withValue(background, key, 'mail'), '1s');
    const seen: unknown[] = [];
    const work = async (own: Context) => {
      await sleep(own, '3s');
      seen.push(own.value(key), own.deadline, current() === own);
    };
    expect(await timeOf(consume(ctx, queueOf(1), work))).toBe(3000);
    expect(seen).toEqual(['mail', undefined, true]);
  });

  test.each([
    [undefined, 10_000],
    ['2s', 2000],
    [0, 0],
  ] as const)(
    'with a grace of %s, a job is cancelled %s ms after the end, and waited for',
    async (grace, ms) => {
      const onError = vi.fn();
      const work = () =>
        sleep(bound(), '1h').catch(async (error: unknown) => {
          await sleep(background, 7);
          throw error;
        });
      const worker = consume(withTimeout(background, '1s'), queueOf('slow'), work, {
        grace,
        onError,
      });
      expect(await timeOf(worker)).toBe(1000 + ms + 7);
      expect(onError.mock.calls).toEqual([[expect.toSatisfy(isCanceled), 'slow']]);
    },
  );

  test('a job that arrives after the end and the grace still runs', async () => {
    const finished: unknown[] = [];
    const take = (ctx: Context) =>
      done(ctx)
        .then(() => sleep(background, '1m'))
        .then(() => 'late');
    const work = (ctx: Context, job: string) => sleep(ctx, '1s').then(() => finished.push(job));
    await timeOf(consume(withTimeout(background, '1s'), take, work));
    expect(finished).toEqual(['late']);
  });

  test('a take on a bound client stops with the context, and that is no failure', async () => {
    const onError = vi.fn();
    const worker = consume(
      withTimeout(background, '1s'),
      () => sleep(bound(), '1h'),
      () => {},
      { onError },
    );
    expect(await timeOf(worker)).toBe(1000);
    expect(onError).not.toHaveBeenCalled();
  });

  test('an unknown outcome of the last take is reported', async () => {
    const onError = vi.fn();
    const take = (ctx: Context) =>
      done(ctx).then((cause) => Promise.reject(new OutcomeUnknownError('no reply', { cause })));
    await timeOf(consume(withTimeout(background, '1s'), take, () => {}, { onError }));
    expect(onError.mock.calls).toEqual([[expect.any(OutcomeUnknownError), undefined]]);
  });

  test('a failed take is tried again after a pause that grows, until one succeeds', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(1);
    const start = Date.now();
    const times: number[] = [];
    const take = () => {
      if (times.push(Date.now() - start) === 4) return 'job';
      throw new Error('down');
    };
    await timeOf(consume(withTimeout(background, 900), take, () => {}, { onError() {} }));
    expect(times).toEqual([0, 100, 300, 700, 700, 800]);
  });

  test('an empty queue is polled ten times a second in the end', async () => {
    const take = vi.fn(() => null);
    const worker = consume(withTimeout(background, '20s'), take, () => {});
    await vi.advanceTimersByTimeAsync(10_000);
    take.mockClear();
    await vi.advanceTimersByTimeAsync(1000);
    expect(take).toHaveBeenCalledTimes(10);
    await timeOf(worker);
  });

  test('a failed job is logged without the job, and disturbs no other', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const error = new Error('bad job');
    const finished: string[] = [];
    const work = (ctx: Context, job: string) => {
      if (job === 'bad') throw error;
      return sleep(ctx, 10).then(() => finished.push(job));
    };
    await timeOf(
      consume(withTimeout(background, '1s'), queueOf('a', 'bad', 'b'), work, { concurrency: 2 }),
    );
    expect(finished).toEqual(['a', 'b']);
    expect(log.mock.calls).toEqual([['A job failed:', error]]);
  });

  test('an onError that fails is logged, and the worker goes on', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const work = (_: Context, job: string) => Promise.reject(job);
    const onError = () => Promise.reject('broken');
    await timeOf(consume(withTimeout(background, '1s'), queueOf('a', 'b'), work, { onError }));
    expect(log.mock.calls.map(([error]) => error.errors)).toEqual([
      ['a', 'broken'],
      ['b', 'broken'],
    ]);
  });

  test('onError can use a bound client during the shutdown, and is waited for', async () => {
    const options = { grace: 0, onError: () => sleep(bound(), 50) };
    const worker = consume(
      withTimeout(background, '1s'),
      queueOf(1),
      (ctx) => sleep(ctx, '1h'),
      options,
    );
    expect(await timeOf(worker)).toBe(1050);
  });

  test('a bound call that a job left running is not cancelled by the shutdown', async () => {
    let call: Promise<void> | undefined;
    await timeOf(
      consume(withTimeout(background, '1s'), queueOf(1), () => void (call = sleep(bound(), '1m'))),
    );
    await expect(call).resolves.toBeUndefined();
  });
});

test.each([
  ['no job', () => null],
  ['a job', () => 1],
])('a take that gives %s at once does not starve the event loop', async (_, take) => {
  const ctx = withCancel(background);
  setTimeout(ctx.cancel, 20);
  await expect(consume(ctx, take, () => {})).resolves.toBeUndefined();
});

test('on an ended context it takes nothing', async () => {
  const take = queueOf(1);
  await consume(withTimeout(background, 0), take, () => {});
  expect(take).not.toHaveBeenCalled();
});

test.each([
  [{ concurrency: 0 }, /concurrency to be a whole number/],
  [{ grace: -1 }, /grace to be zero or longer/],
  [{ grace: 'soon' }, /"soon"/],
  [{ onError: 'log' }, /onError to be a function/],
  [{ concurency: 2 }, /one of the options concurrency, grace, onError, got "concurency"/],
  [5, /an options object/],
])('the options %j are rejected before any job is taken', async (options, message) => {
  const take = queueOf(1);
  await expect(consume(background, take, () => {}, options as never)).rejects.toThrow(message);
  expect(take).not.toHaveBeenCalled();
});

test('its memory does not grow with the jobs done', async () => {
  const COUNT = 5000;
  using ctx = withTimeout(background, '1h');
  const heap: number[] = [];
  let taken = 0;
  const take = (own: Context) => (own.signal.aborted ? null : ++taken);
  await consume(ctx, take, async (own, job) => {
    own.signal.throwIfAborted();
    if (job % COUNT === 0 && heap.push(await heapUsed()) === 2) ctx.cancel();
  });
  expect(((heap[1] as number) - (heap[0] as number)) / COUNT).toBeLessThan(100);
});
