import { getEventListeners } from 'node:events';
import { PARENT } from '@ctx/protocol';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as core from '../index.ts';

vi.resetModules();
const copy = await import('../index.ts');
const key = core.createKey('user');

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Each makes a context that expires in 100 ms and holds a value, and returns it and its cancel. */
const makers = {
  'a second copy of core'() {
    const ctx = copy.withTimeout(copy.withValue(copy.background, key, 'ada'), 100);
    return [ctx, ctx.cancel];
  },
  'a hand-written wrapper'() {
    const inner = core.withTimeout(core.background, 100);
    const ctx = {
      deadline: inner.deadline,
      get err() {
        return inner.err;
      },
      get signal() {
        return inner.signal;
      },
      value: (asked) => (asked === key ? 'ada' : undefined),
    };
    return [ctx, inner.cancel];
  },
  'an object that inherits from a context'() {
    const inner = core.withTimeout(core.background, 100);
    return [Object.create(inner, { value: { value: () => 'ada' } }), inner.cancel];
  },
};

describe.each(Object.entries(makers))('under %s', (_, make) => {
  test('a child has its values and deadline, and arms nothing', () => {
    const [parent] = make();
    const child = core.withTimeout(parent, '1h');
    expect(child.value(key)).toBe('ada');
    expect(child.deadline).toEqual(parent.deadline);
    expect(core.remaining(child)).toBe(100);
    expect(core.remaining(parent)).toBe(100);
    expect(core.withoutCancel(child).value(key)).toBe('ada');
    expect(child.err).toBeUndefined();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('its end is pushed to a watched child and pulled by an unwatched one', () => {
    const [parent, cancel] = make();
    const { signal } = core.withCancel(parent);
    const unwatched = core.withValue(parent, key, 'x');
    cancel();
    expect(signal.reason).toBe(parent.err);
    expect(unwatched.err).toBe(parent.err);
    expect(core.isCanceled(unwatched.err)).toBe(true);
  });

  test('its deadline wakes a waiter', async () => {
    const [parent] = make();
    const waiting = core.done(parent);
    vi.advanceTimersByTime(100);
    expect(await waiting).toBe(parent.err);
    expect(core.isDeadlineExceeded(parent.err)).toBe(true);
  });

  test('the earliest reason wins, however late it is read', () => {
    const [parent, cancel] = make();
    const [early, late] = [core.withTimeout(parent, 10), core.withTimeout(parent, 30)];
    const cancelledLater = core.withCancel(parent);
    vi.advanceTimersByTime(20);
    cancel();
    vi.advanceTimersByTime(20);
    cancelledLater.cancel();
    expect(early.err.name).toBe('TimeoutError');
    expect(late.err).toBe(parent.err);
    expect(cancelledLater.err).toBe(parent.err);
  });
});

test('watching a second copy can be undone', () => {
  expect(copy.CanceledError).not.toBe(core.CanceledError);
  const stop = core.onDone(core.withCancel(copy.withTimeout(copy.background, 100)), () => {});
  expect(vi.getTimerCount()).toBe(1);
  stop();
  expect(vi.getTimerCount()).toBe(0);
});

test('children of a hand-written context share one listener, and only while watched', async () => {
  const controller = new AbortController();
  const parent = { deadline: undefined, err: undefined, signal: controller.signal, value() {} };
  const stops = Array.from({ length: 50 }, () => core.onDone(core.withCancel(parent), () => {}));
  expect(getEventListeners(parent.signal, 'abort')).toHaveLength(1);
  for (const stop of stops) stop();
  expect(getEventListeners(parent.signal, 'abort')).toHaveLength(0);

  const waiting = core.done(core.withCancel(parent));
  parent.err = new core.CanceledError();
  controller.abort(parent.err);
  expect(await waiting).toBe(parent.err);
});

test('a lineage can be followed through another copy to its root', () => {
  const external = copy.withoutCancel(copy.background);
  const lineage = [];
  for (let ctx = core.withCancel(external); ctx; ctx = ctx[PARENT]) lineage.push(ctx);
  expect(lineage.indexOf(external)).toBe(2);
  expect(lineage.indexOf(copy.background)).toBe(3);
  expect(lineage).toHaveLength(4);
});
