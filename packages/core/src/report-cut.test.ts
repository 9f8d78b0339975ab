import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { inspect } from 'node:util';
import pino from 'pino';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import * as core from './index.ts';
import { current, runWith } from './node.ts';

const { background, reportCut, withCancel, withDeadline, withTimeout } = core;
const call = { adapter: 'pg', operation: 'query', phase: 'waiting for a connection' };
const cut = (ctx, startedAt = performance.now()) =>
  reportCut(ctx, { ...call, outcome: 'withdrawn', startedAt });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function listen() {
  const messages = [];
  const listener = (message) => messages.push({ ...message, current: current() });
  subscribe('ctx.cut', listener);
  onTestFinished(() => void unsubscribe('ctx.cut', listener));
  return messages;
}

test('a timeout says which deadline it was and what it cut, to the console and to pino', () => {
  const ctx = withTimeout(withTimeout(background, 300, { label: 'search' }), '1s', { label: 'db' });
  vi.advanceTimersByTime(10);
  const startedAt = performance.now();
  vi.advanceTimersByTime(293);
  cut(ctx, startedAt);
  const line = 'pg query, waiting for a connection, after 290ms: withdrawn';
  expect(pino.stdSerializers.err(ctx.err)).toMatchObject({
    type: 'DeadlineExceededError',
    message: 'context deadline exceeded',
    label: 'search',
    timeout: '300ms',
    cut: [line],
  });
  for (const part of ["'search'", "'300ms'", line]) expect(inspect(ctx.err)).toContain(part);
});

test('a deadline shows the time it allowed, and a label must be text', () => {
  const ctx = withDeadline(background, Date.now() + 1500, { label: 'batch' });
  vi.advanceTimersByTime(1500);
  expect(JSON.stringify(ctx.err)).toBe('{"label":"batch","timeout":"1.5s"}');
  expect(withTimeout(background, -Infinity).err.timeout).toBe('0s');
  expect(() => withTimeout(background, 1, { label: 7 })).toThrow('a label such as "search", got 7');
});

test("the channel gets the same facts, in the caller's async context", () => {
  const messages = listen();
  const ctx = withCancel(background);
  const startedAt = performance.now();
  cut(ctx);
  vi.advanceTimersByTime(20);
  ctx.cancel();
  vi.advanceTimersByTime(3);
  runWith(ctx, () => cut(ctx, startedAt));
  const facts = { ...call, outcome: 'withdrawn', startedAt, elapsed: 20, delay: 3 };
  expect(messages).toEqual([{ ...facts, ctx, error: ctx.err, current: ctx }]);
});

test('the list is bounded, and the channel publishes every call', () => {
  const messages = listen();
  const ctx = withTimeout(background, 0);
  for (let count = 0; count < 1000; count++) cut(ctx);
  expect(ctx.err.cut).toHaveLength(9);
  expect(ctx.err.cut.at(-1)).toBe('992 more');
  expect(messages).toHaveLength(1000);
});

test("a hand-written context's error is published, and not written on", () => {
  const messages = listen();
  const err = new core.CanceledError();
  cut({ err, deadline: undefined, signal: AbortSignal.abort(err), value() {} });
  expect(Object.keys(err)).toEqual([]);
  expect(messages[0].error).toEqual(err);
});
