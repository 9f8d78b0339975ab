import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { background, type Context, withCancel, withTimeout } from '@ctx/core';
import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { outcome, useFakeClock } from '../test/tasks.ts';
import { type Permit, Semaphore } from './semaphore.ts';
import { sleep } from './sleep.ts';

useFakeClock();

test('releasing twice frees one place', async () => {
  const semaphore = new Semaphore(1);
  {
    using permit = await semaphore.acquire(background);
    permit.release();
  }
  await semaphore.acquire(background);
  const ctx = withTimeout(background, 10);
  expect(await outcome(semaphore.acquire(ctx))).toEqual({ error: ctx.err, at: 10 });
});

test('a waiter cancelled just before a release is passed over', async () => {
  const semaphore = new Semaphore(1);
  const permit = await semaphore.acquire(background);
  const ctx = withCancel(background);
  const waiters = [semaphore.acquire(ctx), semaphore.acquire(background)];
  ctx.cancel();
  permit.release();
  expect(await Promise.allSettled(waiters)).toMatchObject([
    { reason: ctx.err },
    { status: 'fulfilled' },
  ]);
});

test('a waiter cancelled just after a release has the permit', async () => {
  const semaphore = new Semaphore(1);
  const permit = await semaphore.acquire(background);
  const ctx = withTimeout(background, '1h');
  const waiter = semaphore.acquire(ctx);
  permit.release();
  expect(vi.getTimerCount()).toBe(0);
  ctx.cancel();
  expect(await waiter).toHaveProperty('release');
});

/** Names each waiter as it is let in, and releases its permit only when told to. */
function recorder(semaphore: Semaphore) {
  const held = new Map<string, Permit>();
  return {
    ask: (name: string, weight: number, ctx: Context = background) => {
      semaphore.acquire(ctx, weight).then(
        (permit) => held.set(name, permit),
        () => {},
      );
    },
    holders: async (release = '') => {
      held.get(release)?.release();
      held.delete(release);
      await vi.advanceTimersByTimeAsync(0);
      return [...held.keys()];
    },
  };
}

describe.each(['fifo', 'adaptive'] as const)('in %s order', (order) => {
  test('small requests do not overtake a large one', async () => {
    const semaphore = new Semaphore(3, { order });
    const { ask, holders } = recorder(semaphore);
    ask('first', 1);
    ask('large', 3);
    ask('one', 1);
    ask('two', 2);
    expect(await holders()).toEqual(['first']);
    expect(semaphore.tryAcquire()).toBeUndefined();
    expect(await holders('first')).toEqual(['large']);
    expect(await holders('large')).toEqual(['one', 'two']);
  });

  test('a large request that gives up lets in those behind it', async () => {
    const { ask, holders } = recorder(new Semaphore(3, { order }));
    const ctx = withCancel(background);
    ask('first', 1);
    ask('large', 3, ctx);
    ask('small', 2);
    ctx.cancel();
    expect(await holders()).toEqual(['first', 'small']);
  });

  test('places are never overdrawn or lost, and every call settles', async () => {
    const call = fc.record({
      after: fc.nat(10),
      weight: fc.nat(4),
      patience: fc.oneof(fc.nat(80), fc.constant(Infinity)),
      holds: fc.nat(30),
    });
    const property = fc.asyncProperty(fc.array(call, { size: 'medium' }), async (calls) => {
      const semaphore = new Semaphore(4, { order });
      let used = 0;
      let most = 0;
      const run = async (ctx: Context, weight: number, holds: number) => {
        using _permit = await semaphore.acquire(ctx, weight);
        most = Math.max(most, (used += weight));
        await sleep(background, holds);
        used -= weight;
      };
      const runs = [];
      for (const { after, weight, patience, holds } of calls) {
        await vi.advanceTimersByTimeAsync(after);
        const ctx = withTimeout(background, patience);
        runs.push(
          run(ctx, weight, holds).then(
            () => true,
            (error) => error === ctx.err,
          ),
        );
      }
      expect((await outcome(Promise.all(runs))).value).toEqual(calls.map(() => true));
      expect(most).toBeLessThanOrEqual(4);
      expect(semaphore.tryAcquire(4)).toBeDefined();
    });
    await fc.assert(property, { seed, numRuns: 25 });
  });
});

test('tryAcquire takes only what is free, and a waiter who has given up is not in its way', async () => {
  const semaphore = new Semaphore(3);
  const permit = semaphore.tryAcquire(2);
  expect(semaphore.tryAcquire(2)).toBeUndefined();
  const ctx = withCancel(background);
  const waiter = semaphore.acquire(ctx, 3);
  ctx.cancel();
  expect(semaphore.tryAcquire()).toBeDefined();
  permit?.release();
  expect(semaphore.tryAcquire(2)).toBeDefined();
  expect(semaphore.tryAcquire()).toBeUndefined();
  await expect(waiter).rejects.toBe(ctx.err);
});

test.each([4, -1, 1.5, Number.NaN, Infinity, '1', null])('a weight of %o throws', async (bad) => {
  const semaphore = new Semaphore(3);
  const message = /^expected weight to be a whole number from 0 to the semaphore's size, 3, got/;
  expect(() => semaphore.tryAcquire(bad as number)).toThrow(message);
  await expect(semaphore.acquire(background, bad as number)).rejects.toThrow(message);
  expect(semaphore.tryAcquire(3)).toBeDefined();
});

test('an unknown order throws', () => {
  expect(() => new Semaphore(1, { order: 'lifo' as never })).toThrow('"adaptive", got "lifo"');
  expect(() => new Semaphore(1, 'adaptive' as never)).toThrow('an options object');
});

test('a waiter wakes, and a cut wait is reported, in its own async context', async () => {
  const storage = new AsyncLocalStorage<string>();
  const cuts: unknown[] = [];
  const listen = (cut: unknown) => cuts.push({ ...(cut as object), in: storage.getStore() });
  subscribe('ctx.cut', listen);
  onTestFinished(() => void unsubscribe('ctx.cut', listen));

  const semaphore = new Semaphore(1);
  const permit = await semaphore.acquire(background);
  const ctx = withCancel(background);
  const wait = (ctx: Context) => semaphore.acquire(ctx).then(whose, whose);
  const whose = () => storage.getStore();
  const woken = [storage.run('leaver', wait, ctx), storage.run('stayer', wait, background)];
  storage.run('other', ctx.cancel);
  storage.run('other', permit.release);
  expect(await Promise.all(woken)).toEqual(['leaver', 'stayer']);
  await wait(ctx);
  expect(cuts).toMatchObject([
    { adapter: 'semaphore', phase: 'waiting for a permit', outcome: 'withdrawn', in: 'leaver' },
  ]);
});

describe('under overload', () => {
  /** Five places, turns of 40 ms and deadlines of 300 ms. The share of 2 s spent on answers. */
  async function usefulShare(semaphore: Semaphore, gap: number, meanwhile = async () => {}) {
    let answers = 0;
    const call = async () => {
      using ctx = withTimeout(background, 300);
      using _permit = await semaphore.acquire(ctx);
      await sleep(ctx, 40);
      answers++;
    };
    const offerFor = async (ms: number) => {
      for (let now = 0; now < ms; now += gap) {
        call().catch(() => {});
        await vi.advanceTimersByTimeAsync(gap);
      }
    };
    await offerFor(2000);
    answers = 0;
    void meanwhile();
    await offerFor(2000);
    const share = answers / 250;
    vi.clearAllTimers();
    return share;
  }

  // With a call every 7 ms nobody leaves the queue: each is let in too late, and cut while it runs.
  test.each([7, 4])(
    'with a call every %d ms, only the adaptive order keeps working',
    async (gap) => {
      expect(await usefulShare(new Semaphore(5), gap)).toBeLessThan(0.3);
      expect(await usefulShare(new Semaphore(5, { order: 'adaptive' }), gap)).toBeGreaterThan(0.9);
    },
  );

  test('requests that have had a permit go first, the earliest begun first', async () => {
    const semaphore = new Semaphore(1, { order: 'adaptive' });
    const { ask, holders } = recorder(semaphore);
    const [atOnce, waited] = [withCancel(background), withCancel(background)];
    ask('at once', 1, atOnce);
    ask('waited', 1, waited);
    await holders();
    await holders('at once');
    for (let leavers = 0; leavers < 10; leavers++) ask('leaver', 1, withTimeout(background, 100));
    await vi.advanceTimersByTimeAsync(100);
    ask('old', 1, withCancel(background));
    ask('at once', 1, withTimeout(atOnce, 1000));
    ask('waited again', 1, waited);
    ask('new', 1, withCancel(background));
    const order = ['waited'];
    while (order.length < 5) order.push(String(await holders(order.at(-1))));
    expect(order).toEqual(['waited', 'at once', 'waited again', 'new', 'old']);
  });

  test('a caller with a long deadline gets every place at once within a second', async () => {
    const semaphore = new Semaphore(5, { order: 'adaptive' });
    let waited = Infinity;
    await usefulShare(semaphore, 4, async () => {
      const start = performance.now();
      using _permit = await semaphore.acquire(background, 5);
      waited = performance.now() - start;
    });
    expect(waited).toBeLessThan(1000);
  });
});

test('an abort listener may release a permit while another is being handed over', async () => {
  const semaphore = new Semaphore(3);
  const [one, other] = [semaphore.tryAcquire(), semaphore.tryAcquire()];
  const ctx = withTimeout(background, 10);
  ctx.signal.addEventListener('abort', () => other?.release());
  const last = semaphore.tryAcquire();
  const { ask, holders } = recorder(semaphore);
  ask('expired', 1, ctx);
  ask('large', 3);
  // The deadline passes, and its timer is late.
  const late = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 20);
  one?.release();
  late.mockRestore();
  expect(await holders()).toEqual([]);
  last?.release();
  expect(await holders()).toEqual(['large']);
});
