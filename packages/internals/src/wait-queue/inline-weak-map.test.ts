import { expect, test } from 'vitest';
import { InlineWeakMap } from './inline-weak-map.ts';

test('each map has its own value for each object, whatever that object is made from', () => {
  const [first, second, plain] = [new InlineWeakMap<number>(), new InlineWeakMap<number>(), {}];
  first.add(plain, 0);
  const keys = [plain, { ...plain }, Object.create(plain), Object.freeze({})];
  expect(keys.map((key) => first.get(key))).toEqual([0, undefined, undefined, undefined]);
  for (const [index, key] of keys.entries()) {
    if (index > 0) first.add(key, index);
    second.add(key, 10 + index);
  }
  expect(keys.map((key) => first.get(key))).toEqual([0, 1, 2, 3]);
  expect(keys.map((key) => second.get(key))).toEqual([10, 11, 12, 13]);
});
