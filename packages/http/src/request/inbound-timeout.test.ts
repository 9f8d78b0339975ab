import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inboundTimeout } from './inbound-timeout.ts';

test.each([
  ['1H', 3_600_000],
  ['2M', 120_000],
  ['3S', 3000],
  ['4m', 4],
  ['500u', 0.5],
  ['250000n', 0.25],
  ['0S', 0],
  ['99999999H', 2 ** 31 - 1],
])('grpc-timeout %s is %d ms', (text, ms) => {
  expect(inboundTimeout({ 'grpc-timeout': text })).toBe(ms);
});

test.each([
  ...['', '5', '5s', '-5S', '1.5S', '123456789m', '1S, 2S'].map((text) => ['grpc-timeout', text]),
  ...['', '1e3', '0x10', '12345678901'].map((text) => ['connect-timeout-ms', text]),
  ['x-envoy-expected-rq-timeout-ms', '0'],
])('%s: "%s" sets no timeout', (name, text) => {
  expect(inboundTimeout({ [name]: text })).toBe(Infinity);
});

test('whatever is sent, the result is the shortest of the headers, and fits a timer', () => {
  const text = fc.oneof(fc.string(), fc.stringMatching(/^\d{1,12}[HMSmun]?$/));
  const names = ['grpc-timeout', 'connect-timeout-ms', 'x-envoy-expected-rq-timeout-ms'];
  const property = fc.property(fc.dictionary(fc.constantFrom(...names), text), (headers) => {
    const ms = inboundTimeout(headers);
    const alone = Object.entries(headers).map(([name, value]) => inboundTimeout({ [name]: value }));
    expect(ms).toBe(Math.min(...alone));
    expect(ms === Infinity || (ms >= 0 && ms < 2 ** 31)).toBe(true);
  });
  fc.assert(property, { seed, numRuns: 500 });
});
