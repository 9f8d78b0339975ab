import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sessionEffectOf } from './session-effect.ts';
import { Sql } from './sql.ts';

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
    (blank, [text, kind]) => new Sql(blank + text).kinds[0] === kind,
  );
  fc.assert(property, { seed });
});

test('a comment in front changes the kinds of no text', () => {
  const words = fc.constantFrom(...`select WITH update commit begin ; ' \\' ( 1`.split(' '));
  const property = fc.property(fc.array(words), (parts) => {
    const text = parts.join(' ');
    expect(new Sql(text).kinds).toEqual(new Sql(`/**/${text}`).kinds);
  });
  fc.assert(property, { seed, numRuns: 1000 });
});

test('semicolons in quotes and comments do not separate statements', () => {
  const value = fc.constantFrom("'a;''b'", "E'\\';'", '$$;$$', '$t$ $$; $t$', '1 AS "a;b"', 'a$b$');
  const statements = fc.array(fc.tuple(blanks, value, blanks));
  const property = fc.property(statements, blanks, (parts, tail) => {
    const text = parts.map(([before, value, after]) => `${before}SELECT ${value}${after};`);
    return new Sql(text.join('') + tail).count === parts.length;
  });
  fc.assert(property, { seed });
});

test.each([
  ['CREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT 1; SELECT CASE WHEN a THEN 1 END; END', 1],
  ['CREATE OR REPLACE PROCEDURE p() BEGIN ATOMIC END; SELECT 1', 2],
  ['CREATE RULE r AS ON INSERT TO t DO (DELETE FROM a; DELETE FROM b); SELECT 1', 2],
  ['CREATE VIEW v AS SELECT begin atomic FROM t; COMMIT', 2],
  ["SELECT 1 WHERE a LIKE b ESCAPE '\\'", 1],
  ["SELECT 'a\\'; COMMIT; --'", undefined],
  [' ; ; ', 0],
])('%s has %s statements', (text, count) => expect(new Sql(text).count).toBe(count));

test('only text that proves it counts as unable to commit midway', () => {
  const atomic = [
    '(SELECT f())',
    'WITH a AS (DELETE FROM t RETURNING 1) TABLE a',
    'CREATE INDEX ON t (a)',
    'REFRESH MATERIALIZED VIEW CONCURRENTLY v',
    'DO $$ BEGIN INSERT INTO t VALUES (1) ON CONFLICT DO NOTHING; END $$',
  ];
  const doubtful = [
    '/* a */ create unique index concurrently on t (a)',
    'ALTER TABLE t DETACH PARTITION p CONCURRENTLY',
    'DROP DATABASE d',
    'CALL p()',
    'VACUUM',
    'REINDEX DATABASE d',
    'DO $$ BEGIN COMMIT; END $$',
    'DO $$ BEGIN CALL p(); END $$',
    'DO $$ spi_commit() $$ LANGUAGE plperl',
    "DO E'BEGIN \\x63ommit; END'",
    'SOMETHING NEW',
    undefined,
  ];
  expect([...atomic, ...doubtful].filter((text) => new Sql(text).mayCommitMidway)).toEqual(
    doubtful,
  );
});

test.each([
  ['SET ROLE reader', 'settings'],
  ["-- why\nSET app.tenant = 'a'", 'settings'],
  ["SELECT 1; SET app.tenant = 'a'", 'settings'],
  ['SELECT pg_try_advisory_lock(1)', 'settings'],
  ['SELECT become /* a */ (1)', 'settings'],
  ['SELECT "Become"(1)', 'settings'],
  ['SELECT mine.count(1)', 'settings'],
  ['SELECT 1 INTO TEMP t', 'settings'],
  ['CALL p()', 'settings'],
  [`UPDATE "pg_settings" SET setting = 'a' WHERE name = 'search_path'`, 'settings'],
  ['PREPARE q AS SELECT 1', 'lasting'],
  [undefined, 'lasting'],
  ['SET   LOCAL ROLE reader', 'none'],
  ['UPDATE t\nSET a = 1', 'none'],
  ['SELECT pg_advisory_xact_lock(1)', 'none'],
  ['BEGIN; INSERT INTO "s"."t" (a) VALUES (now()) ON CONFLICT (a) DO NOTHING', 'none'],
  ["SELECT count(*) FROM t WHERE a IN ('set_config(')", 'none'],
])('the effect of %j on its session is %s', (text, effect) => {
  expect(sessionEffectOf(new Sql(text))).toBe(effect);
});

test('any text is read without error, in linear time', () => {
  const pieces = fc.constantFrom(
    ...`' " $$ $a$ /* */ -- ; \\ ( ) e end atomic begin`.split(' '),
    '\n',
  );
  const property = fc.property(fc.array(pieces), (parts) => {
    const sql = new Sql(parts.join(''));
    return sql.kinds.length === sql.heads.length && sessionEffectOf(sql) !== undefined;
  });
  fc.assert(property, { seed });
  expect(new Sql(`SELECT '${'a;'.repeat(3e6)}'; SELECT ${'1,'.repeat(3e5)}1`).count).toBe(2);
});
