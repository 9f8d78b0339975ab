import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { seed } from '@ctx/testing';
import { expect, test, vi } from 'vitest';
import { findActiveObjects } from './plain-data.ts';

/** What may still use the context. A result that could not be seen whole counts itself. */
function activeParts(result: object): object[] {
  const { active, isComplete } = findActiveObjects(result);
  return isComplete ? active : [...active, result];
}

class Row {
  id = 1;
}
class Download {
  readonly #body = new ReadableStream();
  open() {
    return this.#body;
  }
}
const cycle: unknown[] = [];
cycle.push({ cycle });

test.each<[string, object]>([
  ['dates and buffers', [new Date(), Buffer.alloc(1e6), new ArrayBuffer(1)]],
  ['maps and sets', new Map([[{}, new Set([[1]])]])],
  ['an instance without methods', new Row()],
  ['an object without a prototype', Object.create(null)],
  ['an error', { status: 'rejected', reason: new TypeError('failed') }],
  ["another realm's data", runInNewContext('({ rows: [{ id: 1 }] })')],
  ['a cycle', cycle],
])('%s is plain data', (_, value) => {
  expect(activeParts(value)).toEqual([]);
});

test.each<[string, object]>([
  ['a function', () => {}],
  ['a promise', Promise.resolve()],
  ['a stream', Readable.from([])],
  ['a response', new Response('')],
  ['an instance with methods', new Download()],
  ['an instance that inherits methods', new (class extends Download {})()],
  [
    'an array with methods',
    new (class extends Array {
      close() {}
    })(),
  ],
])('%s is found wherever it is', (_, part) => {
  const wrappers = fc.constantFrom<(inner: object) => object>(
    (inner) => [0, inner],
    (inner) => ({ data: inner, status: 200 }),
    (inner) => ({ [Symbol('hidden')]: inner }),
    (inner) => Object.defineProperty({}, 'raw', { value: inner }),
    (inner) => new Map([['key', inner]]),
    (inner) => new Set([inner]),
    (inner) => Object.assign(new Row(), { inner }),
    (inner) => Object.assign(new Error('failed'), { inner }),
  );
  const isFound = (layers: ((inner: object) => object)[]) =>
    activeParts(layers.reduce((inner, wrap) => wrap(inner), part)).includes(part);
  fc.assert(fc.property(fc.array(wrappers), isFound), { seed });
});

test('small JSON is plain data', () => {
  // Each value takes at least two characters, with its comma.
  const small = fc.jsonValue().filter((value) => JSON.stringify(value).length < 200);
  fc.assert(
    fc.property(small, (value) => activeParts([value]).length === 0),
    { seed },
  );
});

test('what cannot be inspected counts as active, and no getter is run', () => {
  const get = vi.fn();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [Object.defineProperty({}, 'body', { get }), [proxy], Array(101)]) {
    expect(activeParts(value).includes(value)).toBe(true);
  }
  expect(get).not.toHaveBeenCalled();
  expect(activeParts(Array(100))).toEqual([]);
});

test('a function is found beside a large array', () => {
  const text = () => '';
  expect(findActiveObjects({ rows: Array(1000), text })).toEqual({
    active: [text],
    isComplete: false,
  });
});

test('no more of a large result is read than of a small one', () => {
  let reads = 0;
  const row = () =>
    new Proxy({ id: 1, name: '' }, { ownKeys: (target) => (reads++, Reflect.ownKeys(target)) });
  const readsOf = (length: number) => {
    const result = { rows: Array.from({ length }, row) };
    reads = 0;
    return [activeParts(result).includes(result), reads];
  };
  expect(readsOf(10)).toEqual([false, 10]);
  expect(readsOf(1000)).toEqual([true, 0]);
});

test.each<[string, (body: object) => object]>([
  ["an error's cause", (body) => new Error('status 500', { cause: body })],
  ['a member of an AggregateError', (body) => new AggregateError([{ body }])],
  ["an array's named property", (body) => Object.assign([1], { body })],
])('a body is found as %s', (_, wrap) => {
  const body = Readable.from([]);
  expect(activeParts(wrap(body))).toEqual([body]);
});
