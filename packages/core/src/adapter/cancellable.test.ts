import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cancellable, resolveContext } from '../adapter.ts';
import { background, OutcomeUnknownError, withCancel } from '../index.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

/** A call that the test settles. Its errors are the verdicts that they stand for. */
function begin(overrides = {}) {
  const ctx = withCancel(background);
  const work = {};
  const call = {
    adapter: 'printer',
    operation: 'print',
    start: () => new Promise((resolve, reject) => Object.assign(work, { resolve, reject })),
    cancel: vi.fn(),
    classify: (error) => error,
    ...overrides,
  };
  const answers = [];
  const record = (answer) => answers.push(answer);
  cancellable(ctx, call).then(record, record);
  return { ctx, work, call, answers };
}

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const unknown = (cause) => expect.objectContaining({ name: 'OutcomeUnknownError', cause });

test('an ended context starts nothing', async () => {
  const ctx = withCancel(background);
  ctx.cancel();
  const start = vi.fn();
  await expect(cancellable(ctx, { start, cancel() {}, classify() {} })).rejects.toBe(ctx.err);
  expect(start).not.toHaveBeenCalled();
});

test('a call that has settled is not cancelled, even by a context that ended just after', async () => {
  const { ctx, work, call, answers } = begin();
  work.resolve('done');
  ctx.cancel();
  await pass();
  expect(answers).toEqual(['done']);
  expect(call.cancel).not.toHaveBeenCalled();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['resolve', 'done', () => 'done', 'finished'],
  ['reject', 'withdrawn', (ctx) => ctx.err, 'withdrawn'],
  ['reject', 'stopped', (ctx) => ctx.err, 'stopped'],
  ['reject', 'failed', () => 'failed', 'finished'],
  ['reject', 'unknown', () => unknown('unknown'), 'unknown'],
  ['reject', 'no verdict', () => unknown('no verdict'), 'unknown'],
])('a cancelled call that %ss as %s', async (how, value, expected, outcome) => {
  const { ctx, work, call, answers } = begin({ phase: 'queued' });
  ctx.cancel();
  await pass(249);
  expect(call.cancel).toHaveBeenCalledExactlyOnceWith(ctx.err);
  call.phase = 'later';
  work[how](value);
  await pass();
  expect(answers).toEqual([expected(ctx)]);
  expect(ctx.err.cut).toEqual([expect.stringMatching(`^printer print, queued, .*: ${outcome}$`)]);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['stopped', 'stopped'],
  ['failed', 'failed'],
  ['unknown', unknown('unknown')],
])('on a live context, a failure that is %s', async (verdict, expected) => {
  const { work, answers } = begin();
  work.reject(verdict);
  await pass();
  expect(answers).toEqual([expected]);
});

test.each([
  ['is ignored', () => {}],
  ['rejects', () => Promise.reject(new Error('refused'))],
  ['throws', () => JSON.parse('')],
])('the outcome is unknown after grace if the cancel %s', async (_, cancel) => {
  const { ctx, work, answers } = begin({ grace: '1s', cancel });
  ctx.cancel();
  await pass(999);
  expect(answers).toEqual([]);
  await pass(3);
  expect(answers).toEqual([unknown(ctx.err)]);
  work.reject('stopped');
  await pass();
  expect(ctx.err.cut).toHaveLength(1);
});

test('a call that cannot take effect gets ctx.err after grace', async () => {
  const { ctx, answers } = begin({ mayTakeEffect: () => false });
  ctx.cancel();
  await pass(252);
  expect(answers[0]).toBe(ctx.err);
});

test('a classify that throws proves nothing', async () => {
  const { work, answers } = begin({ classify: (error) => error.code.trim() });
  work.reject(new Error('no code'));
  await pass();
  expect(answers[0]).toBeInstanceOf(OutcomeUnknownError);
});

test.each([
  [{ cancel: undefined }, 'start, cancel and classify'],
  [{ grace: -1 }, 'a grace from 0 to 24h'],
  [{ start: () => JSON.parse('') }, 'JSON'],
])('it rejects, and never throws, for %o', async (overrides, message) => {
  const { answers } = begin(overrides);
  await pass();
  expect(answers[0].message).toContain(message);
});

test('resolveContext takes a context or a function, and nothing else', () => {
  const ctx = withCancel(background);
  expect(resolveContext(ctx)).toBe(ctx);
  expect(resolveContext(() => ctx)).toBe(ctx);
  expect(resolveContext(() => undefined)).toBe(background);
  expect(() => resolveContext(undefined)).toThrow('expected a context');
  expect(() => resolveContext(() => 'ctx')).toThrow('must return a context or undefined');
});
