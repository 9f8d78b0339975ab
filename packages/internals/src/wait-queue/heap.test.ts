import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Heap } from './heap.ts';

test('the lowest rank comes out first, whatever went in between', () => {
  const steps = fc.array(fc.option(fc.nat(30), { freq: 3 }), { size: 'medium' });
  const property = fc.property(steps, (steps) => {
    const heap = new Heap<{ rank: number }>();
    const ranks: number[] = [];
    for (const rank of [...steps, ...steps.map(() => null)]) {
      if (rank === null) expect(heap.shift()?.rank).toBe(ranks.sort((a, b) => a - b).shift());
      else {
        heap.push({ rank });
        ranks.push(rank);
      }
    }
  });
  fc.assert(property, { seed, numRuns: 30 });
});
