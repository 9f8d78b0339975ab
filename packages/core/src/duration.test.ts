import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDuration, parseDuration } from './index.ts';

test.each([
  ['0', 0],
  ['-0', 0],
  ['+5s', 5000],
  ['.5s', 500],
  ['5.s', 5000],
  ['1.1s', 1100],
  ['-1.5h', -5_400_000],
  ['1h30m', 5_400_000],
  ['1m1ms', 60_001],
  ['1us1µs1μs', 0.003],
  ['7ns', 0.000_007],
  [250, 250],
])('%s is %d ms', (text, ms) => {
  expect(parseDuration(text)).toBe(ms);
});

test.each(['', '-', '5', 's', '.s', '1d', '1 s', ' 1s', '1S', '1e3s', '1s-1s', '1s\n', '3000000h'])(
  '%j throws',
  (text) => {
    expect(() => parseDuration(text)).toThrow(RangeError);
  },
);

test.each(['250', '-1.5', '1m30'])('%j throws for its missing unit', (text) => {
  expect(() => parseDuration(text)).toThrow(`got "${text}": its unit is missing`);
});

test('a bare number is shown with the unit that it most likely has', () => {
  expect(() => parseDuration('5000')).toThrow('write "5000ms"');
  expect(() => parseDuration('1m30')).toThrow(/unit is missing$/);
});

test('a huge malformed text throws with a short message', () => {
  expect(() => parseDuration('9'.repeat(1_000_000))).toThrow(/^.{50,200}$/);
});

test.each([
  [0, '0s'],
  [0.000_001, '1ns'],
  [0.0015, '1.5µs'],
  [250, '250ms'],
  [999.999_999_9, '1s'],
  [-1500, '-1.5s'],
  [60_000, '1m0s'],
  [5_400_000, '1h30m0s'],
  [3_600_000.000_001, '1h0m0.000000001s'],
])('%d ms prints as %s', (ms, text) => {
  expect(formatDuration(ms)).toBe(text);
});

test.each([Number.NaN, Infinity, '1s'])('%s cannot be printed', (value) => {
  expect(() => formatDuration(value)).toThrow(/such as 1500, got/);
});

test('what is printed reads back the same', () => {
  const nanoseconds = fc.oneof(fc.integer(), fc.integer({ min: -1e14, max: 1e14 }));
  const roundTrips = (ns) => parseDuration(formatDuration(ns / 1e6)) === ns / 1e6;
  fc.assert(fc.property(nanoseconds, roundTrips), { seed, numRuns: 5000 });
});
