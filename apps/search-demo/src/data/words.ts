// How a text becomes words. Documents and queries both pass through here, so that they agree.

// Longer than any real name, and far below Postgres's limit on a word.
const LONGEST_WORD = 100;
const SHORTEST_PREFIX = 3;

/** Lower-case words of letters and digits, without accents. "C#" and "C++" keep their meaning. */
export function words(text: string): string[] {
  // Nearly all of the data is ASCII, for which the Unicode rules are slow and change nothing.
  const ascii = !/[^ -~]/.test(text);
  const plain = (ascii ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();
  const spelled = /[#+]/.test(plain)
    ? plain.replace(/(?<=[a-z])#(?![a-z\d])/g, 'sharp').replace(/(?<=[a-z])\+\+/g, 'plusplus')
    : plain;
  return (spelled.match(ascii ? /[a-z\d]+/g : /[\p{L}\p{N}]+/gu) ?? []).map(shorten);
}

/** A whole name as one word, so that "Node.js", "node js" and "nodejs" are the same. */
export function joined(name: string): string {
  return shorten(words(name).join(''));
}

function shorten(word: string): string {
  return word.length > LONGEST_WORD ? Array.from(word).slice(0, LONGEST_WORD).join('') : word;
}

/** The words that find a name: "Spider-Man 2" has spider, man, 2, spiderman and spiderman2. */
export function nameWords(name: string): string[] {
  const parts = words(name);
  if (parts.length < 2) return parts;
  return [...parts, ...name.split(' ').map(joined).filter(Boolean), shorten(parts.join(''))];
}

const plurals: [RegExp, string][] = [
  [/([^s])s$/, '$1'],
  [/([sxzho])es$/, '$1'],
  [/ies$/, 'y'],
  [/ves$/, 'f'],
  [/ives$/, 'ife'],
  [/men$/, 'man'],
  [/(ct|ng|cle|mul|adi|umn)i$/, '$1us'],
  [/(y|ri|the)ses$/, '$1sis'],
  [/(ind|ert)ices$/, '$1ex'],
  [/(tr|end)ices$/, '$1ix'],
  [/^([ml])ice$/, '$1ouse'],
  [/(f|t|g)ee(t|th|se)$/, '$1oo$2'],
  [/^(child|ox)r?en$/, '$1'],
];

/** What `word` may be the plural of. Postgres's stemmer knows only the regular ones. */
function singulars(word: string): string[] {
  if (word.length < 4) return [];
  return plurals.flatMap(([ending, one]) => (ending.test(word) ? word.replace(ending, one) : []));
}

export interface Terms {
  /** The words, for Postgres to stem. */
  text: string;
  /** The query as a whole name. */
  name: string;
  /** The names that it may be the plural of. */
  singulars: string[];
  /** A `tsquery` for `name_words`: one of those names, or a name with words that start like these. */
  nameQuery: string;
}

export function terms(query: string): Terms {
  const all = words(query);
  const name = joined(query);
  const others = singulars(name);
  // Quotes are enough, since a word holds only letters and digits.
  const prefixes = all.map((word) => `'${word}'${word.length < SHORTEST_PREFIX ? '' : ':*'}`);
  const choices = [...[name, ...others].map((each) => `'${each}'`), prefixes.join(' & ')];
  return { text: all.join(' '), name, singulars: others, nameQuery: name && choices.join(' | ') };
}

/** The words that one slip of the finger turns into `word`. None for a very short or long one. */
export function respellings(word: string): string[] {
  if (!/^[a-z\d]{4,24}$/.test(word)) return [];
  const found = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    found.add(head + tail.slice(1));
    found.add(head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2));
    for (const letter of 'abcdefghijklmnopqrstuvwxyz') {
      found.add(head + letter + tail).add(head + letter + tail.slice(1));
    }
  }
  found.delete(word);
  return [...found];
}
