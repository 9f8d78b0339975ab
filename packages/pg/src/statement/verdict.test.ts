import { expect, test } from 'vitest';
import { Sql } from '../sql/sql.ts';
import { hasEndedTransaction, judge, judgeWithoutResponse, type QueryResponse } from './verdict.ts';

const INSERT = 'INSERT INTO t VALUES (1)';
const response = (parts: Partial<QueryResponse>): QueryResponse => ({
  error: 'none',
  wasCancelSent: false,
  tags: [],
  completedCount: 0,
  hasReplicationWarning: false,
  status: 'I',
  ...parts,
});
const cancelled = (tags: string[] = [], status: QueryResponse['status'] = 'I') =>
  ({ error: 'cancel', wasCancelSent: true, tags, completedCount: tags.length, status }) as const;

// biome-ignore format: a table
test.each([
  // SQL, whether it was sent in a transaction, the server's response, the verdict
  [INSERT, false, {}, 'succeeded'],
  [INSERT, false, { wasCancelSent: true }, 'succeeded'],
  [INSERT, false, { error: 'other', wasCancelSent: true }, 'failed'],
  [INSERT, false, { error: 'cancel' }, 'failed'],
  [INSERT, false, { hasReplicationWarning: true }, 'unknown'],
  [INSERT, false, cancelled(), 'stopped'],
  [INSERT, false, cancelled(['INSERT 0 1']), 'succeeded'],
  [INSERT, false, { ...cancelled(['INSERT 0 1']), completedCount: 0 }, 'stopped'],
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
  ['COMMIT', true, { tags: ['COMMIT'], hasReplicationWarning: true }, 'unknown'],
] as const)('%s, in a transaction: %s, with the response %j: %s', (text, inTransaction, parts, verdict) => {
  expect(judge({ sql: new Sql(text), inTransaction }, response(parts))).toBe(verdict);
});

// biome-ignore format: a table
test.each([
  // SQL, what else is known, the verdict
  [INSERT, 'willRollBack', 'unknown'],
  [INSERT, 'inTransaction', 'unknown'],
  [INSERT, 'inTransaction willRollBack', 'stopped'],
  [`BEGIN; ${INSERT}`, 'willRollBack', 'stopped'],
  [`BEGIN; ${INSERT}; END`, 'willRollBack', 'unknown'],
  [`ROLLBACK; ${INSERT}`, 'inTransaction willRollBack', 'unknown'],
  ['COMMIT', 'inTransaction willRollBack', 'unknown'],
  [undefined, 'inTransaction willRollBack', 'unknown'],
  ['COPY t FROM STDIN', 'isCommitWithheld', 'stopped'],
  ['CALL p()', 'isCommitWithheld', 'unknown'],
])('%s, without a response, given %s: %s', (text, known, verdict) => {
  const facts = {
    sql: new Sql(text),
    inTransaction: known.includes('inTransaction'),
    willRollBack: known.includes('willRollBack'),
    isCommitWithheld: known.includes('isCommitWithheld'),
  };
  expect(judgeWithoutResponse(facts)).toBe(verdict);
});

test.each([
  ['SELECT 1', ['SELECT 1'], 'T', false],
  ['ROLLBACK TO a', ['ROLLBACK'], 'T', false],
  ['SELECT 1; COMMIT', ['SELECT 1', 'COMMIT'], 'I', true],
  ['SELECT 1; COMMIT AND CHAIN', ['SELECT 1', 'COMMIT'], 'T', true],
  ['SELECT 1; ROLLBACK; BEGIN', ['SELECT 1', 'ROLLBACK', 'BEGIN'], 'T', true],
] as const)('%s, with %j and status %s, ended its transaction: %s', (text, tags, status, ended) => {
  const facts = { sql: new Sql(text), inTransaction: true };
  expect(hasEndedTransaction(facts, response({ tags, status }))).toBe(ended);
});
