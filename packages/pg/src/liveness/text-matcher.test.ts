import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTextMatcher } from './text-matcher.ts';

test.each([
  ['SELECT 1;', "SELECT 1 /*traceparent='00-1'*/;", true],
  ['\n  SELECT 1\n', '/* service=a */ SELECT 1 -- b', true],
  ["SELECT '\ud83d'", "SELECT '\ufffd'", true],
  [undefined, 'SELECT 1', true],
  ['SELECT 1', 'SELECT 1, pg_sleep(9)', false],
  ['SELECT 10', 'SELECT 1', false],
  ['SELECT 1', 'SELECT WHERE EXISTS (SELECT 1)', false],
  ['BEGIN', 'DO $$ BEGIN END $$', false],
  ['SELECT FROM "a"', 'SELECT FROM "b"', false],
])('%j is shown as %j: %s', (text, query, expected) => {
  expect(createTextMatcher(text)({ query, partial: false })).toBe(expected);
});

test('a statement is found wherever the server truncates it, and another is not', () => {
  const pieces = fc.array(fc.constantFrom(...`a 1 ' é ; ( /*c*/ --c\n`.split(' '), ' '));
  const property = fc.property(pieces, fc.nat(80), (parts, length) => {
    const text = `SELECT ${parts.join('')}`;
    const query = `/* a */ ${text} /* b */`.slice(0, length);
    return createTextMatcher(text)({ query, partial: true });
  });
  fc.assert(property, { seed });
  expect(createTextMatcher('SELECT a, b')({ query: 'SELECT c, b', partial: true })).toBe(false);
});
