import { expect, test } from 'vitest';
import { Notes } from './inline-weak-map.ts';

test('each Notes has its own value for each object, whatever that object is made from', () => {
  const [first, second, plain] = [new Notes<number>(), new Notes<number>(), {}];
  first.add(plain, 0);
  const keys = [plain, { ...plain }, Object.create(plain), Object.freeze({})];
  expect(keys.map((key) => first.get(key))).toEqual([0, undefined, undefined, undefined]);
  for (const [index, key] of keys.entries()) {
    if (index > 0) first.add(key, index);
    second.add(key, 10 + index);
  }
  expect(keys.flatMap((key) => [first.get(key), second.get(key)])).toEqual([
    0, 10, 1, 11, 2, 12, 3, 13,
  ]);
});
