import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatGrpcTimeout } from './grpc-timeout.ts';

const UNITS: Record<string, number> = { H: 3_600_000, M: 60_000, S: 1000, m: 1, u: 0.001 };

test('a timeout has at most eight digits, never grows, and loses less than one unit', () => {
  const property = fc.property(fc.double({ min: 0, max: 9e12, noNaN: true }), (ms) => {
    const [, amount, unit] = /^(\d{1,8})([HMSmu])$/.exec(formatGrpcTimeout(ms)) ?? [];
    const size = UNITS[unit as string] as number;
    expect(ms / size - Number(amount)).toBeGreaterThanOrEqual(-1e-9);
    expect(ms / size - Number(amount)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed });
});

test.each([
  [0.25, '250u'],
  [1500.9, '1500m'],
  [100_000_000, '100000S'],
  [1e30, '99999999H'],
])('%d ms is %s', (ms, text) => {
  expect(formatGrpcTimeout(ms)).toBe(text);
});
