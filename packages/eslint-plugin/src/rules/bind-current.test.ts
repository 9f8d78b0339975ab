import { expect, test } from 'vitest';
import { rule } from '../../test/lint.ts';

const { mended, reports } = rule('bind-current');
const imports = (from = 'pg') =>
  `import { current } from '@ctx/core/node'; import { bind } from '@ctx/${from}';`;

test.each([
  ['pg', 'current()'],
  ['redis', 'current()!'],
  ['postgres-js', 'current() ?? background'],
])('replaces the argument of the bind of %s, %s', (from, argument) => {
  const code = (given) => `${imports(from)} export const db = wrap(bind(${given}, client));`;
  expect(mended(code(argument))).toEqual([code('current')]);
});

test.each([
  'const db = bind(current, pool);',
  'const db = () => bind(current(), pool);',
  'class Repository { db = bind(current(), pool); }',
  'const db = other.bind(current(), pool);',
  'const db = bind(start(), pool);',
])('allows %s', (code) => expect(reports(imports() + code)).toEqual([]));
