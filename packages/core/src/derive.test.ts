import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { EndReason } from './scope/end-reason.ts';
import {
  background,
  CanceledError,
  createKey,
  DeadlineExceededError,
  done,
  onDone,
  remaining,
  todo,
  withCancel,
  withDeadline,
  withoutCancel,
  withSignal,
  withTimeout,
  withValue,
} from './index.ts';

const key = createKey('user');

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each([background, todo])('%s never ends and holds nothing', (root) => {
  expect(root.err).toBeUndefined();
  expect(root.deadline).toBeUndefined();
  expect(root.value(key)).toBeUndefined();
  expect(root.signal).toBe(root.signal);
  expect(root.signal.aborted).toBe(false);
  expect(remaining(root)).toBe(Infinity);
});

describe('withCancel', () => {
  test('a cancel reaches every descendant before cancel returns, and no parent', () => {
    const parent = withCancel(background);
    const ctx = withCancel(parent);
    const leaf = withCancel(withValue(ctx, key, 1));
    const { signal } = leaf;
    ctx.cancel('why');
    expect(signal).toBeInstanceOf(AbortSignal);
    expect(signal.reason).toBe(ctx.err);
    expect(leaf.err).toBe(ctx.err);
    expect(ctx.err).toBeInstanceOf(CanceledError);
    expect(ctx.err.cause).toBe('why');
    expect(parent.err).toBeUndefined();
  });

  test('an abort listener already sees the whole subtree ended', () => {
    const ctx = withCancel(background);
    const seen = [];
    ctx.signal.addEventListener('abort', () => seen.push(leaf.err, leaf.signal.aborted));
    const leaf = withCancel(ctx);
    onDone(leaf, () => {});
    ctx.cancel();
    expect(seen).toEqual([ctx.err, true]);
  });

  test('cancel works detached, and only the first call counts', () => {
    const ctx = withCancel(background);
    const { cancel } = ctx;
    cancel();
    cancel('late');
    expect(ctx.err).toBeInstanceOf(CanceledError);
    expect('cause' in ctx.err).toBe(false);
  });

  test('using cancels at the end of the block', () => {
    let escaped;
    {
      using ctx = withCancel(background);
      escaped = ctx;
      expect(ctx.err).toBeUndefined();
    }
    expect(escaped.err).toBeInstanceOf(CanceledError);
  });

  test('no error, signal or timer is made until asked for', () => {
    vi.useFakeTimers();
    const errors = vi.spyOn(EndReason.prototype, 'error', 'get');
    const controllers = vi.spyOn(globalThis, 'AbortController');
    const ctx = withTimeout(background, 100);
    expect(ctx.err).toBeUndefined();
    expect(vi.getTimerCount()).toBe(0);
    ctx.cancel();
    expect(controllers).not.toHaveBeenCalled();
    expect(errors).not.toHaveBeenCalled();
    expect(ctx.err).toBeInstanceOf(CanceledError);
    expect(errors).toHaveBeenCalledOnce();
  });

  test.each(['watched', 'unwatched'])('a %s chain of 100,000 works', (kind) => {
    const root = withCancel(withValue(background, key, 'root'));
    const other = createKey('other');
    let leaf = root;
    for (let depth = 0; depth < 100_000; depth++) {
      leaf = withValue(depth % 2 ? withCancel(leaf) : withTimeout(leaf, '1h'), other, depth);
      if (leaf.err) throw leaf.err;
    }
    expect(onDone(leaf, () => {})()).toBe(true);
    const signal = kind === 'watched' ? leaf.signal : undefined;
    root.cancel();
    expect(signal?.reason ?? leaf.err).toBe(root.err);
    expect(leaf.value(key)).toBe('root');
    expect(String(leaf)).toContain('context canceled');
  });
});

describe('deadlines', () => {
  test("a child's deadline is never later than its parent's", () => {
    vi.useFakeTimers({ now: 1000 });
    const parent = withTimeout(background, '1s', { cause: 'parent' });
    const children = [
      withTimeout(parent, '1h'),
      withTimeout(parent, Infinity),
      withDeadline(parent, new Date(2000), { cause: 'child' }),
    ];
    expect(children.map((child) => child.deadline)).toEqual([2000, 2000, 2000]);
    expect(withDeadline(parent, 1500).deadline).toBe(1500);
    vi.advanceTimersByTime(1000);
    for (const child of children) expect(child.err).toBe(parent.err);
    expect(parent.err.cause).toBe('parent');
  });

  test.each([0, -5, '0', '-1s', -Infinity])('a timeout of %s has already expired', (timeout) => {
    const ctx = withTimeout(background, timeout);
    expect(ctx.err).toBeInstanceOf(DeadlineExceededError);
    expect(remaining(ctx)).toBe(0);
  });

  test('a busy loop sees its deadline, and a later cancel does not replace it', () => {
    const start = performance.now();
    const parent = withCancel(background);
    const unread = withTimeout(parent, 5);
    const polled = withTimeout(parent, 5);
    while (!polled.err);
    expect(performance.now() - start).toBeGreaterThanOrEqual(5);
    parent.cancel();
    expect(unread.err).toBeInstanceOf(DeadlineExceededError);
  });

  test('a deadline never fires early', async () => {
    const waits = Array.from({ length: 300 }, async (_, index) => {
      await sleep(index % 7);
      const timeout = 1 + (index % 11) / 3;
      const start = performance.now();
      await done(withTimeout(background, timeout));
      return performance.now() - start - timeout;
    });
    expect(Math.min(...(await Promise.all(waits)))).toBeGreaterThanOrEqual(0);
  });

  test('30 days do not overflow the timer', () => {
    vi.useFakeTimers();
    const { signal } = withTimeout(background, '720h');
    vi.advanceTimersByTime(720 * 3_600_000 - 1);
    expect(signal.aborted).toBe(false);
    vi.advanceTimersByTime(1);
    expect(signal.aborted).toBe(true);
  });

  test.each([3_600_000, -3_600_000])('a wall clock jump of %i ms moves nothing', (jump) => {
    vi.useFakeTimers();
    const contexts = [withTimeout(background, 100), withDeadline(background, Date.now() + 100)];
    vi.setSystemTime(Date.now() + jump);
    contexts.push(withTimeout(contexts[0], 200));
    vi.advanceTimersByTime(99);
    expect(contexts.map(remaining)).toEqual([1, 1, 1]);
    expect(contexts.some((ctx) => ctx.err)).toBe(false);
    vi.advanceTimersByTime(1);
    for (const ctx of contexts) expect(ctx.err).toBeInstanceOf(DeadlineExceededError);
  });
});

describe('withSignal', () => {
  test('an aborted signal ends the context, with its reason as the cause', () => {
    const ctx = withSignal(background, AbortSignal.abort('why'));
    expect(ctx.err).toBeInstanceOf(CanceledError);
    expect(ctx.err.cause).toBe('why');
  });

  test('a TimeoutError reason is a deadline', async () => {
    const signal = AbortSignal.timeout(1);
    const err = await done(withSignal(background, signal));
    expect(err).toBeInstanceOf(DeadlineExceededError);
    expect(err.cause).toBe(signal.reason);
  });

  test('contexts on one signal share a listener, which goes with the last', () => {
    const { signal } = new AbortController();
    const contexts = Array.from({ length: 50 }, () => withSignal(background, signal));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    for (const ctx of contexts) ctx.cancel();
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });
});

describe('values', () => {
  test('the nearest value wins, even undefined, and keys are compared by identity', () => {
    const outer = withValue(background, key, 'outer');
    expect(withValue(withCancel(outer), key, 'inner').value(key)).toBe('inner');
    expect(withValue(outer, key, undefined).value(key)).toBeUndefined();
    expect(outer.value(key)).toBe('outer');
    expect(outer.value(createKey('user'))).toBeUndefined();
  });

  test('a value context cannot cancel its parent', () => {
    expect(withValue(withCancel(background), key, 1)).not.toHaveProperty('cancel');
  });

  test('withoutCancel keeps values and drops the deadline and the cancellation', () => {
    const ctx = withoutCancel(withTimeout(withValue(background, key, 'kept'), 0));
    expect(ctx.value(key)).toBe('kept');
    expect(ctx.deadline).toBeUndefined();
    expect(ctx.err).toBeUndefined();
    expect(withTimeout(ctx, '1h').err).toBeUndefined();
  });
});

test.each([
  [() => withCancel(), TypeError, /context as the first argument.*background.*got undefined/],
  [() => withCancel(AbortSignal.abort()), TypeError, /background.*got \[object AbortSignal]/],
  [() => withTimeout('1s'), TypeError, /background.*got "1s"/],
  [() => withTimeout(background), TypeError, /"1\.5s".*got undefined/],
  [() => withTimeout(background, Number.NaN), RangeError, /"1\.5s".*got NaN/],
  [() => withTimeout(background, '500'), RangeError, /"1\.5s".*got "500"/],
  [() => withDeadline(background, new Date('x')), RangeError, /Date\.now.*got Invalid Date/],
  [() => withDeadline(background, '1s'), TypeError, /Date\.now.*got "1s"/],
  [() => withSignal(background, new AbortController()), TypeError, /controller\.signal.*got/],
  [() => withValue(background, 'user', 1), TypeError, /createKey\("user"\), got "user"/],
  [() => background.value(Symbol('user')), TypeError, /createKey.*got Symbol\(user\)/],
  [() => createKey(), TypeError, /"user", got undefined/],
  [() => onDone(background), TypeError, /function such as.*got undefined/],
])('%s is refused with the value and an example', (call, Kind, message) => {
  expect(call).toThrow(Kind);
  expect(call).toThrow(message);
});
