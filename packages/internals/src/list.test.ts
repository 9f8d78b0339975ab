import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { List } from './list.ts';

test('a list behaves as an array does', () => {
  const step = fc.tuple(fc.constantFrom('push', 'unshift', 'shift', 'pop', 'remove'), fc.nat());
  const property = fc.property(fc.array(step), (steps) => {
    const list = new List();
    const entries = [];
    const array = [];
    for (const [action, pick] of steps) {
      if (action === 'push' || action === 'unshift') {
        array[action](entries.length);
        entries.push(list[action](entries.length));
      } else if (action !== 'remove') expect(list[action]()).toBe(array[action]());
      else if (entries.length) {
        const index = array.indexOf(pick % entries.length);
        expect(list.remove(entries[pick % entries.length])).toBe(index >= 0);
        if (index >= 0) array.splice(index, 1);
      }
      expect([...list]).toEqual(array);
      expect(list.size).toBe(array.length);
      expect(list.first?.value).toBe(array[0]);
      expect(list.last?.value).toBe(array.at(-1));
    }
  });
  fc.assert(property, { seed });
});

test("another list's entry is left alone", () => {
  const [one, other] = [new List(), new List()];
  expect(other.remove(one.push(1))).toBe(false);
  expect(one.size).toBe(1);
  expect(other.size).toBe(0);
});
