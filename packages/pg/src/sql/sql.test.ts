import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countStatements, kindOf, leavesState } from './sql.ts';

const blanks = fc
  .array(fc.constantFrom(' ', '\n', '-- commit; \n', '/* a; /* end */ */'))
  .map((parts) => parts.join(''));

test('the kind of a statement does not depend on the blanks and comments before it', () => {
  const samples = fc.constantFrom(
    ...Object.entries({
      'start transaction read only': 'begin',
      End: 'commit',
      'ABORT;': 'rollback',
      'rollback work to a': 'rollback to',
      'RELEASE a': 'savepoint',
      "ROLLBACK PREPARED 'a'": 'plain',
      'PREPARE q AS SELECT 1': 'plain',
      'SELECT 1; COMMIT': 'plain',
    }),
  );
  const property = fc.property(
    blanks,
    samples,
    (blank, [text, kind]) => kindOf(blank + text) === kind,
  );
  fc.assert(property, { seed });
});

test('semicolons in quotes and comments do not separate statements', () => {
  const value = fc.constantFrom("'a;''b'", "E'\\';'", '$$;$$', '$t$ $$; $t$', '1 AS "a;b"', 'a$b$');
  const statements = fc.array(fc.tuple(blanks, value, blanks));
  const property = fc.property(statements, blanks, (parts, tail) => {
    const text = parts.map(([before, value, after]) => `${before}SELECT ${value}${after};`);
    return countStatements(text.join('') + tail) === parts.length;
  });
  fc.assert(property, { seed });
});

test('only SQL that can outlast a rollback counts as session state', () => {
  expect(leavesState('SET ROLE reader', false)).toBe(true);
  expect(leavesState('SELECT pg_try_advisory_lock(1)', true)).toBe(true);
  expect(leavesState('SET   LOCAL ROLE reader', false)).toBe(false);
  expect(leavesState('UPDATE t\nSET a = 1', false)).toBe(false);
  expect(leavesState('SELECT pg_advisory_xact_lock(1)', false)).toBe(false);
});
