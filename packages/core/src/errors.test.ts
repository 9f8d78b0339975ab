import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import {
  background,
  CanceledError,
  DeadlineExceededError,
  isCanceled,
  isDeadlineExceeded,
  isOutcomeUnknown,
  OutcomeUnknownError,
  withTimeout,
} from './index.ts';

const verdicts = (error) => [isCanceled(error), isDeadlineExceeded(error)];

test('errors have the names that existing checks look for', () => {
  expect(String(new CanceledError())).toBe('AbortError: context canceled');
  expect(String(new DeadlineExceededError())).toBe('TimeoutError: context deadline exceeded');
  expect(new OutcomeUnknownError('lost', { cause: 1 })).toMatchObject({
    name: 'OutcomeUnknownError',
    message: 'lost',
    cause: 1,
  });
});

test('the first context error on the cause chain decides', () => {
  const canceled = new CanceledError(undefined, { cause: new DeadlineExceededError() });
  expect(verdicts(new Error('orm', { cause: canceled }))).toEqual([true, false]);
  expect(verdicts(new OutcomeUnknownError('', { cause: canceled.cause }))).toEqual([false, true]);
});

test("a deadline is recognised inside Node's own AbortError", async () => {
  const { signal } = withTimeout(background, 1);
  const error = await sleep(60_000, null, { signal }).catch((thrown) => thrown);
  expect(error.name).toBe('AbortError');
  expect(verdicts(error)).toEqual([false, true]);
});

/** What `using` throws when a disposal fails too. Before Node 24 the class is the compiler's. */
function suppressedError(error, suppressed) {
  try {
    using _ = {
      [Symbol.dispose]() {
        throw error;
      },
    };
    throw suppressed;
  } catch (both) {
    return both;
  }
}

const wrappers = {
  cause: (cause) => new Error('orm', { cause }),
  AggregateError: (error) => new AggregateError([new Error('other'), error]),
  'a SuppressedError, as thrown': (error) => suppressedError(error, new Error('other')),
  'a SuppressedError, as suppressed': (error) => suppressedError(new Error('other'), error),
  TypeORM: (driverError) => Object.assign(new Error('query failed'), { driverError }),
  MikroORM(error) {
    const copy = new Error(error.message);
    for (const name of Object.getOwnPropertyNames(error)) copy[name] = error[name];
    return Object.assign(copy, { name: 'DriverException' });
  },
  Sequelize: (error) =>
    Object.assign(new Error('query failed'), { parent: error, original: error }),
};

test.each(Object.keys(wrappers))('the predicates see through %s, at any depth', (name) => {
  const all = (error) => [...verdicts(error), isOutcomeUnknown(error)];
  for (const outer of Object.values(wrappers)) {
    // An ORM wraps the errors of its driver, which are never of this kind.
    if (outer === wrappers.MikroORM && name.includes('Suppressed')) continue;
    const wrap = (error) => outer(wrappers[name](error));
    const unknown = new OutcomeUnknownError(undefined, { cause: new CanceledError() });
    expect(all(wrap(new CanceledError()))).toEqual([true, false, false]);
    expect(all(wrap(new DeadlineExceededError()))).toEqual([false, true, false]);
    expect(all(wrap(new OutcomeUnknownError()))).toEqual([false, false, true]);
    expect(all(wrap(unknown))).toEqual([true, false, true]);
    expect(all(wrap(new CanceledError('', { cause: unknown })))).toEqual([true, false, true]);
    expect(all(wrap(new Error('plain')))).toEqual([false, false, false]);
  }
});

test('a long chain, and a getter that throws, do not break the search', () => {
  let error = new OutcomeUnknownError();
  for (let depth = 0; depth < 20_000; depth++) error = { cause: error };
  const hostile = new Proxy({}, { get: () => JSON.parse('') });
  expect(isOutcomeUnknown(new AggregateError([hostile, error]))).toBe(true);
});

test('cycles and other values are neither', () => {
  const cycle = new Error('a');
  cycle.cause = new Error('b', { cause: cycle });
  for (const value of [cycle, null, undefined, 'context canceled', 0, { cause: null }]) {
    expect(verdicts(value)).toEqual([false, false]);
  }
});

test("a context's error has no frames, and other errors keep theirs", () => {
  expect(withTimeout(background, 0).err.stack).toBe('TimeoutError: context deadline exceeded');
  expect(new CanceledError().stack).toContain('errors.test.ts');
});

test("a labelled deadline's stack tells it from others", () => {
  const { err } = withTimeout(background, 0, { label: 'the "search"\n' });
  expect(err.stack).toBe('TimeoutError: context deadline exceeded ("the \\"search\\"\\n", 0s)');
  expect(err.message).toBe('context deadline exceeded');
});

test("a context's error can be written on, copied and cloned like any other", () => {
  const { err } = withTimeout(background, 0, { label: 'search' });
  expect(Object.getPrototypeOf(DeadlineExceededError.prototype)).toBe(Error.prototype);
  expect(structuredClone(err)).toMatchObject({ message: err.message, stack: err.stack });
  // As winston and Boom do.
  Object.assign(err, { level: 'error', message: 'slow', errors: [] });
  expect(Object.fromEntries(Object.entries(err))).toEqual({
    label: 'search',
    timeout: '0s',
    level: 'error',
    errors: [],
  });
  expect(err.message).toBe('slow');
  expect(isDeadlineExceeded(err)).toBe(true);
});
