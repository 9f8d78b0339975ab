import { expect, test } from 'vitest';
import { mendDate, mendTitle } from './films.ts';
import { sources } from './sources.ts';

test.each([
  ["Le Fabuleux destin d'AmÈlie Poulain", "Le Fabuleux destin d'Amélie Poulain"],
  ['DÈj‡ Vu', 'Déjà Vu'],
  ['Die F‰lscher', 'Die Fälscher'],
  ['Per qualche dollaro in pi˘', 'Per qualche dollaro in più'],
  ["I Love You Ö Don't Touch Me!", "I Love You … Don't Touch Me!"],
  ['Alien³', 'Alien³'],
  ['Ri¢hie Ri¢h', 'Ri¢hie Ri¢h'],
  ['Secret, The', 'The Secret'],
  ['The Helix...  Loaded', 'The Helix... Loaded'],
])('the title %s is %s', (title, mended) => {
  expect(mendTitle(title)).toBe(mended);
});

test.each([
  ['Gone with the Wind', 'Dec 15 2039', 'Dec 15 1939'],
  ['The Birth of a Nation', 'Feb 08 2015', 'Feb 08 1915'],
  ['Duel in the Sun', 'Dec 31 2046', 'Dec 31 1946'],
  ['Tintin', 'Dec 23 2011', 'Dec 23 2011'],
  ['Casablanca', 'Dec 31 1941', '1942'],
  ['Defiance', 'Dec 31 2008', 'Dec 31 2008'],
  ["Barney's Version", 'Dec 31 1969', undefined],
])('%s, dated %s, is from %s', (_, date, mended) => {
  expect(mendDate(date)).toBe(mended);
});

test('no film keeps a misread letter or a date in the future', async () => {
  const films = await sources.video();
  const text = films.map(({ title, snippet }) => `${title} ${snippet}`).join('\n');
  expect(new Set(text.match(/[^\n -~]/g))).toEqual(new Set('·…½³¢àáäèéêëóôù'));
  expect(text).toContain('The Naked Gun 2½');
  expect(films.filter(({ snippet }) => /\b20(1[2-9]|[2-9]\d)\b/.test(snippet))).toEqual([]);
});
