// Prisma itself is tested in tools/orms.
import { background, withCancel } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchByContext } from './index.ts';

test("the calls of one tick are one context's, all of them, and in order", async () => {
  const { $allOperations } = batchByContext(current).query;
  const contexts = [undefined, withCancel(background), withCancel(background)];
  const property = fc.asyncProperty(fc.array(fc.constantFrom(0, 1, 2)), async (owners) => {
    const batches = [];
    let open;
    const query = async (index) => {
      expect(current()).toBe(contexts[owners[index]]);
      if (!open) process.nextTick(() => (open = undefined), batches.push((open = [])));
      open.push(index);
      return index;
    };
    const indexes = [...owners.keys()];
    const results = indexes.map((args) => {
      const [ctx, call] = [contexts[owners[args]], () => $allOperations({ args, query })];
      return ctx ? runWith(ctx, call) : call();
    });
    expect(await Promise.all(results)).toEqual(indexes);
    const ownedBy = (owner) => indexes.filter((index) => owners[index] === owner);
    expect(batches).toEqual([...new Set(owners)].map(ownedBy));
  });
  await fc.assert(property, { seed });
});

test('it takes only a function', () => {
  expect(() => batchByContext(background)).toThrow('expected a function that returns a context');
});
