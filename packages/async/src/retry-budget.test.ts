import { background, type Context, OutcomeUnknownError, withCancel, withTimeout } from '@ctx/core';
import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { after, outcome, useFakeClock } from '../test/tasks.ts';
import { first } from './first.ts';
import { retry } from './retry.ts';
import { RetryBudget } from './retry-budget.ts';

useFakeClock();
const refused = new Error('refused');
const spent = () => new RetryBudget({ ratio: 0, minPerSecond: 0 });

/** Starts `count` requests over `ms`, and waits for them all. */
async function requests<T>(count: number, ms: number, request: (index: number) => Promise<T>) {
  const all = Array.from({ length: count }, (_, index) =>
    new Promise((start) => setTimeout(start, (index * ms) / count)).then(() => request(index)),
  );
  const settled = Promise.allSettled(all);
  await vi.runAllTimersAsync();
  return settled;
}

/** How many times a task that always fails is retried, with no time passing. */
async function retriesLeft(budget: RetryBudget): Promise<number> {
  const task = after(0, refused);
  await outcome(retry(background, task, { budget, attempts: 1000, backoff: 0 }));
  return task.runs.length - 1;
}

describe('with retry', () => {
  test.each([0, 10_000])(
    'an outage of 1,000 requests in %d ms, through three retries, makes at most 1,700 calls',
    async (ms) => {
      const options = { budget: new RetryBudget() };
      const call = after(0, refused);
      const retried = (task: (ctx: Context) => unknown) => (ctx: Context) =>
        retry(ctx, task, options);
      const results = await requests(1000, ms, () => retried(retried(retried(call)))(background));
      expect(results).toEqual(Array(1000).fill({ status: 'rejected', reason: refused }));
      expect(call.runs.length).toBeGreaterThan(1300);
      expect(call.runs.length).toBeLessThanOrEqual(1700);
    },
  );

  test('rare failures are all retried, with nothing in reserve too', async () => {
    const budget = new RetryBudget({ minPerSecond: 0 });
    const results = await requests(600, 30_000, (index) => {
      let failures = index % 20 === 19 ? 1 : 0;
      return retry(background, () => (failures-- > 0 ? Promise.reject(refused) : 'ok'), { budget });
    });
    expect(results.filter(({ status }) => status === 'rejected')).toEqual([]);
  });

  test('when it is spent, the first attempt is made, and its error is thrown at once', async () => {
    const task = after(5, refused);
    const result = await outcome(retry(background, task, { budget: spent() }));
    expect(result).toEqual({ error: refused, at: 5 });
    expect(task.runs).toHaveLength(1);
  });

  test('a retry that is ruled out for another reason costs nothing', async () => {
    const budget = new RetryBudget({ ratio: 0, minPerSecond: 0.1 });
    const fails = after(0, refused);
    await outcome(retry(background, fails, { budget, attempts: 1 }));
    await outcome(retry(background, after(0, new OutcomeUnknownError()), { budget }));
    await outcome(retry(withTimeout(background, 10), fails, { budget }));
    const ctx = withCancel(background);
    setTimeout(ctx.cancel, 10);
    await outcome(retry(ctx, fails, { budget }));
    expect(await retriesLeft(budget)).toBe(1);
  });

  test('retries that all wait for one moment are limited when it comes', async () => {
    const options = { budget: new RetryBudget(), attempts: 2, backoff: () => 30_000 - Date.now() };
    const call = after(0, refused);
    await requests(300, 30_000, () => retry(background, call, options));
    const retries = call.runs.filter(({ start }) => start === 30_000);
    expect(retries.length).toBeGreaterThan(100);
    expect(retries.length).toBeLessThanOrEqual(110);
  });

  test('a call on an ended context earns nothing', async () => {
    const budget = new RetryBudget({ ratio: 1, minPerSecond: 0 });
    const ctx = withCancel(background);
    ctx.cancel();
    await outcome(retry(ctx, () => {}, { budget }));
    await outcome(first(ctx, [() => {}], { budget }));
    expect(await retriesLeft(budget)).toBe(1);
  });
});

describe('with first', () => {
  test('a replica that hangs is replaced when its own timeout passes', async () => {
    const hung = (ctx: Context) => after(60_000, 'late')(withTimeout(ctx, 200));
    const race = first(background, [hung, after(5, 'page')], { hedge: 20, budget: spent() });
    expect(await outcome(race)).toEqual({ value: 'page', at: 205 });
  });

  test.each([20, undefined])(
    'with every replica slow, a hedge of %s adds at most a third',
    async (hedge) => {
      const budget = new RetryBudget();
      const slow = after(200, 'page');
      const results = await requests(1000, 5000, () =>
        first(background, [slow, slow, slow], { hedge, budget }),
      );
      expect(results).toEqual(Array(1000).fill({ status: 'fulfilled', value: 'page' }));
      expect(slow.runs.length).toBeGreaterThan(1150);
      expect(slow.runs.length).toBeLessThanOrEqual(1333);
    },
  );

  test('a hedge is started while the budget lasts, and paid for only then', async () => {
    const options = { hedge: 20, budget: new RetryBudget({ ratio: 0, minPerSecond: 0.1 }) };
    const race = async (ms: number) =>
      (await outcome(first(background, [after(ms, 'first'), after(1, 'hedge')], options))).value;
    expect(await race(5)).toBe('first');
    expect(await race(100)).toBe('hedge');
    expect(await race(100)).toBe('first');
  });

  test.each([20, 0, Infinity])(
    'a task that fails is replaced even so (hedge %d)',
    async (hedge) => {
      const tasks = [after(50, refused), after(50, refused), after(50, 'third')];
      const options = { hedge, budget: spent() };
      expect(await outcome(first(background, tasks, options))).toEqual({ value: 'third', at: 150 });
      const { error } = await outcome(first(background, tasks.slice(0, 2), options));
      expect(error).toMatchObject({ name: 'AggregateError', errors: [refused, refused] });
    },
  );
});

test('what is spent, and what is earned, is forgotten after ten seconds', async () => {
  const budget = new RetryBudget({ ratio: 0.29, minPerSecond: 1 });
  const earn = (count: number) => requests(count, 0, () => retry(background, () => {}, { budget }));
  await earn(99);
  expect(await retriesLeft(budget)).toBe(39);
  expect(vi.getTimerCount()).toBe(0);
  vi.advanceTimersByTime(9900);
  expect(await retriesLeft(budget)).toBe(0);
  vi.advanceTimersByTime(100);
  expect(await retriesLeft(budget)).toBe(10);
  await earn(100);
  vi.advanceTimersByTime(60_000);
  expect(await retriesLeft(budget)).toBe(10);
});

test('a budget that an earlier test spent is whole under a new fake clock', async () => {
  const budget = new RetryBudget({ minPerSecond: 1 });
  vi.advanceTimersByTime(5000);
  await retriesLeft(budget);
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  expect(await retriesLeft(budget)).toBe(10);
});

test('it decides as a log of every attempt would', () => {
  const step = fc.tuple(fc.boolean(), fc.constantFrom(0, 0, 0, 100, 2500, 9900, 10_000));
  const property = fc.property(fc.nat(6), fc.nat(2), fc.array(step), (quarters, halves, steps) => {
    const budget = new RetryBudget({ ratio: quarters / 4, minPerSecond: halves / 2 });
    let log: { at: number; worth: number }[] = [];
    for (const [isFirst, pause] of steps) {
      const at = (vi.advanceTimersByTime(pause), performance.now());
      log = log.filter((entry) => at - entry.at < 10_000);
      const allowed = log.reduce((sum, { worth }) => sum + worth, 5 * halves) >= 1;
      if (isFirst) budget.earn();
      else expect(budget.trySpend()).toBe(allowed);
      if (isFirst || allowed) log.push({ at, worth: isFirst ? quarters / 4 : -1 });
    }
  });
  fc.assert(property, { seed });
});

test.each([-0.1, Number.NaN, Infinity, '0.1', null])('a rate of %o throws', (bad) => {
  for (const name of ['ratio', 'minPerSecond']) {
    const make = () => new RetryBudget({ [name]: bad });
    expect(make).toThrow(`expected ${name} to be a finite number, zero or more, got`);
    expect(make).toThrow(typeof bad === 'number' ? RangeError : TypeError);
  }
});

test('a bare ratio, and options in place of a budget, are rejected before any attempt', async () => {
  expect(() => new RetryBudget(0.1 as never)).toThrow('an options object');
  const task = after(0, 'ok');
  const options = { budget: { ratio: 0.1 } as never };
  await expect(retry(background, task, options)).rejects.toThrow('budget to be a RetryBudget');
  await expect(first(background, [task], options)).rejects.toThrow('budget to be a RetryBudget');
  expect(task.runs).toEqual([]);
});
