import { expect, test } from 'vitest';
import { HeadStart } from './head-start.ts';

const [QUICK, SLOW, OLD] = [
  [0.2, 0.5],
  [0.2, 8],
  [500, 503],
];
const times = (count, ...queries) => Array.from({ length: count }, () => queries).flat();

test.each([
  ['nothing is known', [], 2],
  ['cancelled queries were quick', times(10, QUICK), 25],
  ['one in ten was late', times(20, ...times(9, QUICK), SLOW), 25],
  ['one in three was slow', times(100, QUICK, QUICK, SLOW), 2],
  ['they have turned slow', [...times(1000, QUICK), ...times(25, SLOW)], 2],
  ['long queries were cancelled beside quick ones', times(10, QUICK, OLD), 25],
])('when %s, the head start follows', (_, queries, ms) => {
  const pool = {};
  for (const [age, total] of queries) HeadStart.of(pool).learn(0, age, total, false);
  expect([HeadStart.of(pool).at(0), HeadStart.of({}).at(0)]).toEqual([ms, 2]);
});

test('young queries get a hundred requests a second, and old ones do not count', () => {
  const headStart = new HeadStart();
  for (const query of times(99, SLOW, OLD)) headStart.learn(0, ...query, true);
  expect(headStart.at(0)).toBe(2);
  headStart.learn(500, ...SLOW, true);
  expect([headStart.at(999), headStart.at(1000)]).toEqual([25, 2]);
});
