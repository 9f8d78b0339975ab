import { inspect } from 'node:util';
// What `current()` is inside a task. tools/examples and tools/orms test this with real clients.
import { getEventListeners } from 'node:events';
import {
  background,
  type Context,
  createKey,
  done,
  isDeadlineExceeded,
  onDone,
  withCancel,
  withoutCancel,
  withTimeout,
  withValue,
} from '@ctx/core';
import { current, currentSignal, runAsRequest, runWith } from '@ctx/core/node';
import { resolveContext } from '@ctx/internals';
import { heapUsed, rejection } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import {
  all,
  first,
  gather,
  group,
  map,
  once,
  retry,
  singleflight,
  sleep,
  type Task,
} from '../src/index.ts';
import { collect } from './tasks.ts';

const user = createKey<string>('user');
/** The context that an adapter would use for a call that is made now. */
const bound = () => resolveContext(current);
const fail = () => sleep(background, 1).then(() => Promise.reject(new Error('sibling')));

type Run = (ctx: Context, task: Task<unknown>) => Promise<unknown>;

function inGroup(ctx: Context, tasks: Task<unknown>[]) {
  const { go, wait } = group(ctx);
  for (const task of tasks) go(task);
  return wait();
}

/** Each runs a task, and cancels it soon afterwards for a reason of its own. */
const cancelling: [string, Run][] = [
  ['all', (ctx, task) => all(ctx, [task, fail])],
  ['first', (ctx, task) => first(ctx, [task, (own) => sleep(own, 1)])],
  ['gather', (ctx, task) => gather(withTimeout(ctx, 30), [task, (own) => done(own)])],
  ['group', (ctx, task) => inGroup(ctx, [task, fail])],
  [
    'map',
    (ctx, task) => collect(map(ctx, [task, fail], (own, each) => each(own), { concurrency: 2 })),
  ],
  ['retry', (ctx, task) => retry(ctx, task, { attempts: 1, attemptTimeout: 30 })],
  ['singleflight', (ctx, task) => singleflight(task, { timeout: 30 })(ctx, 'key')],
  ['once', (ctx, task) => once(task)(withTimeout(ctx, 30))],
];
const sharing = cancelling.slice(-2);

const callers: [string, (fn: (ctx: Context) => Promise<unknown>) => Promise<unknown>][] = [
  ['runWith', (fn) => runWith(withCancel(background), () => fn(current() as Context))],
  ['a request', (fn) => runAsRequest(background, fn)],
];

describe.each(callers)('under %s', (_, enter) => {
  test.each(cancelling)("a bound call in %s stops with its task's own error", async (_, run) => {
    await enter(async (ctx) => {
      let ends: Promise<unknown[]> | undefined;
      await run(ctx, (own) => (ends = Promise.all([done(own), done(bound())]))).catch(() => {});
      const [taskError, callError] = (await ends) ?? [];
      expect(callError).toBeInstanceOf(Error);
      expect(callError).toBe(taskError);
      expect(current()?.err).toBeUndefined();
    });
  });

  test.each(cancelling)('a bound call that a task of %s left running goes on', async (_, run) => {
    await enter(async (ctx) => {
      const signals: (AbortSignal | undefined)[] = [];
      await run(ctx, () => void signals.push(currentSignal())).catch(() => {});
      await sleep(background, 40);
      expect(signals.map((signal) => signal?.aborted)).toEqual([false]);
    });
  });

  test('an inner task stops with an outer one', async () => {
    await enter(async (ctx) => {
      const inner = () => all(background, [() => sleep(bound(), '1h')]);
      const error = await rejection(retry(ctx, inner, { attempts: 1, attemptTimeout: 20 }));
      expect(error).toMatchObject({ label: 'retry attempt' });
    });
  });

  test('a call stays cancelled after its task has settled, though nothing listened', async () => {
    await enter(async (ctx) => {
      const task = (own: Context) => done(own).then(() => ({ call: bound(), err: own.err }));
      const { call, err } = await retry(ctx, task, { attemptTimeout: 20 });
      expect(call.err).toBe(err);
    });
  });
});

test.each(cancelling)("a task of %s sees the values of the caller's current()", async (_, run) => {
  let seen: unknown;
  const read = () => void (seen = current()?.value(user));
  await runWith(withValue(background, user, 'ann'), () => run(background, read)).catch(() => {});
  expect(seen).toBe('ann');
});

test.each(cancelling)('without a current(), a task of %s has none', async (_, run) => {
  let seen: unknown = 'not run';
  await run(background, () => void (seen = current())).catch(() => {});
  expect(seen).toBeUndefined();
});

test("current() has the caller's deadline, and not the attempt's", async () => {
  using caller = withTimeout(background, '1h');
  const read = () => retry(caller, () => current()?.deadline, { attemptTimeout: '1m' });
  expect(await runWith(caller, read)).toBe(caller.deadline);
});

test('a call that was left running still stops with the caller', async () => {
  const caller = withCancel(background);
  const start = () => ({ ended: done(bound()), signal: currentSignal() });
  const { ended, signal } = await runWith(caller, () => retry(background, start));
  await heapUsed();
  caller.cancel();
  expect(await ended).toBe(caller.err);
  expect(signal?.reason).toBe(caller.err);
});

test("a thenable that a task returns starts under the task's current()", async () => {
  // oxlint-disable-next-line no-thenable -- An ORM's query builder is such an object.
  const lazy: PromiseLike<void> = { then: (...both) => sleep(bound(), '1h').then(...both) };
  const run = () => retry(background, () => lazy, { attempts: 1, attemptTimeout: 20 });
  expect(isDeadlineExceeded(await rejection(runWith(background, run)))).toBe(true);
});

test("a request's normal end stops no bound call of a task that still runs", async () => {
  let outcome: Promise<unknown> | undefined;
  const twoCalls = () => sleep(bound(), 10).then(() => sleep(bound(), 1));
  await runAsRequest(background, (ctx) => void (outcome = all(ctx, [twoCalls])));
  await expect(outcome).resolves.toEqual([undefined]);
});

test('attemptTimeout stops a bound call of work that outlives its request', async () => {
  let outcome: Promise<unknown> | undefined;
  const options = { attempts: 2, backoff: 0, attemptTimeout: 20 };
  await runAsRequest(background, (ctx) => {
    outcome = rejection(retry(withoutCancel(ctx), () => sleep(bound(), '1h'), options));
  });
  expect(await outcome).toMatchObject({ label: 'retry attempt' });
});

test("after its request's normal end, a task's bound calls have no deadline", async () => {
  let deadlines: Promise<unknown[]> | undefined;
  const task = async () => [
    bound().deadline,
    await sleep(background, 1).then(() => bound().deadline),
  ];
  const start = (ctx: Context) => void (deadlines = retry(withoutCancel(ctx), task));
  await runAsRequest(background, start, { timeout: '1h' });
  expect(await deadlines).toEqual([expect.any(Number), undefined]);
});

test.each(sharing)("a run of %s does not end with its first caller's current()", async (_, run) => {
  const caller = withTimeout(background, '1h');
  const task = () => (caller.cancel(), [current()?.err, current()?.deadline]);
  expect(await runWith(caller, () => run(background, task))).toEqual([undefined, undefined]);
});

test('a finished call leaves no listener on the caller', async () => {
  const { signal } = new AbortController();
  const caller = { err: undefined, deadline: undefined, signal, value: () => undefined };
  await runWith(caller, () => retry(background, () => void onDone(bound(), () => {})()));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

describe.each(callers)('under a long-lived context of %s', (_, enter) => {
  const COUNT = 3000;

  test('the signals of tasks do not pile up', async () => {
    await enter(async (ctx) => {
      const run = async () => {
        for (let i = 0; i < COUNT; i++) await retry(ctx, () => currentSignal()?.aborted);
        await heapUsed();
        return await heapUsed();
      };
      const before = await run();
      expect(((await run()) - before) / COUNT).toBeLessThan(500);
    });
  });

  test('tasks that each start the next form no chain', async () => {
    await enter(async (ctx) => {
      const { go, wait } = group(ctx);
      let left = 20_000;
      const step = async () => {
        await Promise.resolve();
        // On a chain this long, reading `err` would overflow the stack.
        if (--left > 0) go(step);
        else expect(bound().err).toBeUndefined();
      };
      go(step);
      await wait();
    });
  });
});

test("loggers print a task's current() as they print any context", async () => {
  const printed = await runWith(background, () =>
    retry(background, () => [JSON.stringify(current()), inspect(current())]),
  );
  expect(printed).toEqual(['"task of background"', 'task of background']);
});
