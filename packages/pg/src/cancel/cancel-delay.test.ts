import { expect, test } from 'vitest';
import { CancelDelay } from './cancel-delay.ts';

test("young queries get a hundred of a pool's requests, then five a second, and old ones do not count", () => {
  const pool = {};
  const delay = CancelDelay.of(pool);
  for (let round = 0; round < 99; round++) for (const age of [0.2, 500]) delay.spend(0, age);
  expect(delay.minAgeAt(0)).toBe(2);
  for (let round = 0; round < 1000; round++) delay.spend(0, 0.2);
  expect(CancelDelay.of(pool).minAgeAt(199)).toBe(25);
  expect(delay.minAgeAt(200)).toBe(2);
  expect(CancelDelay.of({}).minAgeAt(0)).toBe(2);
  delay.spend(200, 0.2);
  expect(delay.minAgeAt(399)).toBe(25);
  expect(delay.minAgeAt(400)).toBe(2);
});
