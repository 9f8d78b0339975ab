import { expect, test } from 'vitest';
import { readSettings } from '../settings.ts';
import { simulateSlowness } from './slowness.ts';

const stalls = (replica, env) =>
  Array.from({ length: 2000 }, simulateSlowness(replica, readSettings(env)));

test('the seed and the replica fix which calls stall, at the set rate', () => {
  const sequence = stalls('web 1', { SLOW_RATE: '0.1', SLOW_DELAY: '1s' });
  expect(sequence.filter((ms) => ms === 1000).length / 2000).toBeCloseTo(0.1, 1);
  expect(stalls('web 1', {})).toEqual(stalls('web 1', {}));
  expect(stalls('web 1', {})).not.toEqual(stalls('web 2', {}));
  expect(stalls('web 1', {})).not.toEqual(stalls('web 1', { SLOW_SEED: '2' }));
  expect(Math.max(...stalls('web 1', { SLOW_RATE: '0' }))).toBe(0);
});
