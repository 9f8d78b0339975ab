import { expect, test } from 'vitest';
import { Sql } from '../sql/sql.ts';
import { type Answer, endedTransaction, judge, judgeSilence } from './verdict.ts';

const INSERT = 'INSERT INTO t VALUES (1)';
const answer = (parts: Partial<Answer>): Answer => ({
  error: 'none',
  ours: false,
  tags: [],
  completed: 0,
  unreplicated: false,
  status: 'I',
  ...parts,
});
const cancelled = (tags: string[] = [], status: Answer['status'] = 'I') =>
  ({ error: 'cancel', ours: true, tags, completed: tags.length, status }) as const;

// biome-ignore format: a table
test.each([
  // SQL, whether it was sent in a transaction, the server's answer, the verdict
  [INSERT, false, {}, 'succeeded'],
  [INSERT, false, { ours: true }, 'succeeded'],
  [INSERT, false, { error: 'other', ours: true }, 'failed'],
  [INSERT, false, { error: 'cancel' }, 'failed'],
  [INSERT, false, { unreplicated: true }, 'unknown'],
  [INSERT, false, cancelled(), 'stopped'],
  [INSERT, false, cancelled(['INSERT 0 1']), 'succeeded'],
  [INSERT, false, { ...cancelled(['INSERT 0 1']), completed: 0 }, 'stopped'],
  [INSERT, true, cancelled(['INSERT 0 1'], 'E'), 'stopped'],
  [`${INSERT}; SELECT 1`, false, cancelled(['INSERT 0 1']), 'stopped'],
  [`${INSERT}; COMMIT; SELECT 1`, false, cancelled(['INSERT 0 1', 'COMMIT']), 'unknown'],
  [`${INSERT}; SELECT 1; COMMIT`, true, cancelled(['INSERT 0 1'], 'E'), 'stopped'],
  ['COMMIT AND CHAIN; SELECT 1', true, cancelled(['COMMIT'], 'E'), 'unknown'],
  ["SELECT 'a\\'; SELECT 1; --'", false, cancelled(['SELECT 1']), 'unknown'],
  ['CREATE INDEX ON t (a)', false, cancelled(), 'stopped'],
  ['CREATE INDEX CONCURRENTLY ON t (a)', false, cancelled(), 'unknown'],
  ['CALL p()', false, cancelled(), 'unknown'],
  ['CALL p()', true, cancelled([], 'E'), 'stopped'],
  ['ROLLBACK; CALL p()', true, cancelled(['ROLLBACK']), 'unknown'],
  [undefined, false, cancelled(), 'unknown'],
  ['COMMIT', true, { tags: ['COMMIT'] }, 'succeeded'],
  ['COMMIT', true, { tags: ['SET', 'ROLLBACK'] }, 'not committed'],
  ['COMMIT', true, { error: 'other', tags: ['SET'] }, 'failed'],
  ['COMMIT', true, { tags: ['COMMIT'], unreplicated: true }, 'unknown'],
] as const)('%s, in a transaction: %s, answered %j: %s', (text, inTransaction, parts, verdict) => {
  expect(judge({ sql: new Sql(text), inTransaction }, answer(parts))).toBe(verdict);
});

// biome-ignore format: a table
test.each([
  // SQL, what else is known, the verdict
  [INSERT, 'rollbackFollows', 'unknown'],
  [INSERT, 'inTransaction', 'unknown'],
  [INSERT, 'inTransaction rollbackFollows', 'stopped'],
  [`BEGIN; ${INSERT}`, 'rollbackFollows', 'stopped'],
  [`BEGIN; ${INSERT}; END`, 'rollbackFollows', 'unknown'],
  [`ROLLBACK; ${INSERT}`, 'inTransaction rollbackFollows', 'unknown'],
  ['COMMIT', 'inTransaction rollbackFollows', 'unknown'],
  [undefined, 'inTransaction rollbackFollows', 'unknown'],
  ['COPY t FROM STDIN', 'withheld', 'stopped'],
  ['CALL p()', 'withheld', 'unknown'],
])('%s, unanswered, with %s: %s', (text, known, verdict) => {
  const silence = {
    sql: new Sql(text),
    inTransaction: known.includes('inTransaction'),
    rollbackFollows: known.includes('rollbackFollows'),
    withheld: known.includes('withheld'),
  };
  expect(judgeSilence(silence)).toBe(verdict);
});

test.each([
  ['SELECT 1', ['SELECT 1'], 'T', false],
  ['ROLLBACK TO a', ['ROLLBACK'], 'T', false],
  ['SELECT 1; COMMIT', ['SELECT 1', 'COMMIT'], 'I', true],
  ['SELECT 1; COMMIT AND CHAIN', ['SELECT 1', 'COMMIT'], 'T', true],
  ['SELECT 1; ROLLBACK; BEGIN', ['SELECT 1', 'ROLLBACK', 'BEGIN'], 'T', true],
] as const)('%s, with %j and status %s, ended its transaction: %s', (text, tags, status, ended) => {
  const facts = { sql: new Sql(text), inTransaction: true };
  expect(endedTransaction(facts, answer({ tags, status }))).toBe(ended);
});
