import { expect, test } from 'vitest';
import { HeadStart } from './head-start.ts';

const [QUICK, SLOW, OLD] = [
  [0.2, 0.5],
  [0.2, 8],
  [500, 503],
];
const times = (count, ...queries) => Array.from({ length: count }, () => queries).flat();

test.each([
  ['nothing is known', [], 3],
  ['cancelled queries were quick', times(10, QUICK), 25],
  ['one in ten was late', times(20, ...times(9, QUICK), SLOW), 25],
  ['one in three was slow', times(100, QUICK, QUICK, SLOW), 3],
  ['they have turned slow', [...times(1000, QUICK), ...times(25, SLOW)], 3],
  ['long queries were cancelled beside quick ones', times(10, QUICK, OLD), 25],
])('when %s, the head start follows', (_, queries, ms) => {
  const pool = {};
  for (const [age, total] of queries) HeadStart.of(pool).learn(age, total);
  expect([HeadStart.of(pool).ms, HeadStart.of({}).ms]).toEqual([ms, 3]);
});
