import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path: string) =>
  readFileSync(new URL(path, import.meta.url), 'utf8').replaceAll('\r', '');

test('the page shows each recipe as tested, and no other code', () => {
  const files = readdirSync(new URL('../src', import.meta.url));
  const blocks = read('../../../docs/recipes.md').match(/(?<=```ts\n)[^]*?(?=```)/g);
  expect(blocks?.toSorted()).toEqual(files.map((file) => read(`../src/${file}`)).toSorted());
});
