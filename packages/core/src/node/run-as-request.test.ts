import { getEventListeners } from 'node:events';
import { REQUEST, sharedKey } from '@ctx/protocol';
import { expect, test, vi } from 'vitest';
import * as core from '../index.ts';
import { current, currentSignal, runAsRequest, runWith } from '../node.ts';

const { background, done, reportCut, withCancel, withTimeout, withValue } = core;
const requestKey = sharedKey('request', REQUEST);

test("the context is current, has its parent's values, and ends when the function settles", async () => {
  const key = core.createKey('user');
  const seen = await runAsRequest(withValue(background, key, 'ada'), async (ctx) => {
    await Promise.resolve();
    return { ctx, current: current(), err: ctx.err };
  });
  expect(seen.current).toBe(seen.ctx);
  expect(seen.ctx.value(key)).toBe('ada');
  expect(seen.err).toBeUndefined();
  expect(seen.ctx.err.cause.code).toBe('REQUEST_FINISHED');
  expect(current()).toBeUndefined();
});

test('a lazy query that the function returns starts inside the request', async () => {
  // oxlint-disable-next-line no-thenable
  const lazy = (ctx) => ({ then: (resolve) => resolve(current() === ctx) });
  expect(await runAsRequest(background, lazy)).toBe(true);
});

test('a nested request has an identity of its own', async () => {
  const identity = (ctx) => ctx.value(requestKey).response;
  const both = async (ctx) => [identity(ctx), await runAsRequest(ctx, identity)];
  const [outer, inner] = await runAsRequest(background, both);
  expect(inner).not.toBe(outer);
});

test.each([{}, { signal: new AbortController().signal }])(
  'bound calls outlive a normal return, whether they start before or after it (%#)',
  async (options) => {
    const [ctx, before] = await runAsRequest(background, (ctx) => [ctx, currentSignal()], options);
    expect(before.aborted).toBe(false);
    expect(runWith(ctx, currentSignal).aborted).toBe(false);
  },
);

test.each([
  ['a throw', () => Promise.reject(new Error('bug')), 'AbortError'],
  ['a timeout', done, 'TimeoutError'],
  ["the parent's cancel", (_, { parent }) => parent.cancel(), 'AbortError'],
  ['an abort', (_, { controller }) => controller.abort(), 'AbortError'],
])('bound calls stop after %s', async (_, end, name) => {
  const parent = withCancel(background);
  const controller = new AbortController();
  let request, before;
  const job = (ctx) => {
    [request, before] = [ctx, currentSignal()];
    return end(ctx, { parent, controller });
  };
  const timeout = end === done ? 100 : '1h';
  await runAsRequest(parent, job, { timeout, signal: controller.signal }).catch(() => {});
  expect(before.reason.name).toBe(name);
  expect(runWith(request, currentSignal).reason).toBe(request.err);
});

test("bound calls of an unfinished request stop when an outer request's return ends it", async () => {
  let signal;
  await runAsRequest(background, (outer) => {
    void runAsRequest(outer, (ctx) => ((signal = currentSignal()), done(ctx)));
  });
  expect(signal.aborted).toBe(true);
});

test('a function that ignores its timeout is waited for, and its result is kept', async () => {
  const late = (ctx) => done(ctx).then(() => new Promise((r) => setTimeout(r, 5, 'written')));
  expect(await runAsRequest(background, late, { timeout: 100 })).toBe('written');
});

test('nothing starts on an ended context, an aborted signal or a spent timeout', async () => {
  const fn = vi.fn();
  const ended = withTimeout(background, 0);
  await expect(runAsRequest(ended, fn)).rejects.toBe(ended.err);
  const signal = AbortSignal.abort('why');
  await expect(runAsRequest(background, fn, { signal })).rejects.toMatchObject({ cause: 'why' });
  await expect(runAsRequest(background, fn, { timeout: 0 })).rejects.toThrow('deadline exceeded');
  expect(fn).not.toHaveBeenCalled();
});

test('no listener is left on a long-lived signal', async () => {
  const { signal } = new AbortController();
  await runAsRequest(background, currentSignal, { signal });
  await runAsRequest(background, currentSignal, { signal, timeout: 0 }).catch(() => {});
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test.each([
  [[undefined, () => {}], 'expected a context'],
  [[background, 'job'], 'expected a function'],
  [[background, () => {}, '5s'], 'options such as { timeout: "30s" }, got "5s"'],
  [[background, () => {}, AbortSignal.abort()], 'got [object AbortSignal]'],
  [[background, () => {}, { timout: 5 }], 'the option timeout or signal, got "timout"'],
  [[background, () => {}, { timeout: '5' }], 'its unit is missing'],
  [[background, () => {}, { signal: new AbortController() }], 'expected an AbortSignal'],
])('a bad argument rejects (%#)', async (args, message) => {
  await expect(runAsRequest(...args)).rejects.toThrow(message);
});

test('a request hears of a call that was cut under a child, or in a nested request', async () => {
  const onCut = vi.fn();
  const request = withValue(background, requestKey, { endedAfterAnswer: () => false, onCut });
  const cut = { adapter: 'pg', operation: 'query', phase: 'running', outcome: 'stopped' };
  const cutChild = (ctx) => {
    const child = withTimeout(ctx, 0);
    reportCut(child, cut);
    return child.err;
  };
  reportCut(request, cut);
  const errors = [cutChild(request), await runAsRequest(request, cutChild)];
  expect(onCut.mock.calls).toEqual(errors.map((err) => [cut, err]));
});
