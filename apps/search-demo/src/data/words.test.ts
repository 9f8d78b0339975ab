import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined, nameWords, respellings, terms, words } from './words.ts';

test.each([
  ['Node.js', ['node', 'js']],
  ['C# and C++', ['csharp', 'and', 'cplusplus']],
  ['Revolution#9', ['revolution', '9']],
  ["d'Amélie", ['d', 'amelie']],
  ['Alien³', ['alien3']],
  ["' & ! :*", []],
])('the words of %s', (text, expected) => {
  expect(words(text)).toEqual(expected);
});

test('a name is among its own words, and no query can add an operator', () => {
  const quoted = /'[\p{L}\p{N}]{1,100}'(:\*)?/gu;
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.oneof(
          fc.constantFrom(...Array.from(" '\\&|!:*#+")),
          fc.string({ unit: 'binary' }),
        ),
      }),
      (text) => {
        if (joined(text)) expect(nameWords(text)).toContain(joined(text));
        expect(terms(text).nameQuery.replace(quoted, 'w')).toMatch(/^(w( [&|] w)*)?$/);
      },
    ),
    { seed },
  );
});

test.each(['pyhton', 'pythn', 'pythoon', 'pithon'])('%s is one slip from python', (word) => {
  expect(respellings(word)).toContain('python');
});
