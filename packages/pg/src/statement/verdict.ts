// Prevents a false report about a write. `ctx.err` promises that a statement did not take effect and
// never will, but a cancel can arrive after a commit, and one text can commit several times. These
// pure functions decide what the facts prove. Whatever they do not prove is `unknown`.
import type { TransactionStatus } from '../driver/client.ts';
import { isOrdinary } from '../sql/session-effect.ts';
import type { Sql } from '../sql/sql.ts';

/**
 * What became of a statement.
 *
 * - `succeeded`: it took effect.
 * - `failed`: it met an error of its own, which the caller gets as from pg.
 * - `stopped`: it was interrupted, and has not taken effect and never will.
 * - `not committed`: it is a COMMIT, and an earlier error had aborted the transaction.
 * - `left open`: it began a transaction that nobody can go on with, and which is rolled back.
 * - `unknown`: nothing proves any of these.
 */
export type Verdict =
  'succeeded' | 'failed' | 'stopped' | 'not committed' | 'left open' | 'unknown';

/** What the server said about a statement, up to its ReadyForQuery. */
export interface QueryResponse {
  /** `cancel` is the error that a cancel request raises. `statement_timeout` raises the same one. */
  readonly error: 'none' | 'cancel' | 'other';
  /** Whether we tried to stop the statement in a way that may have reached the server. */
  readonly wasCancelSent: boolean;
  /** The command tags, such as `INSERT 0 1` or `COMMIT`. */
  readonly tags: readonly string[];
  /** In the simple protocol, how many statements were completed before the error. */
  readonly completedCount: number;
  /** Whether the server warned that a commit may not have reached the synchronous standby. */
  readonly hasReplicationWarning: boolean;
  readonly status: TransactionStatus | undefined;
}

/** What is known about a statement when it is sent. */
export interface StatementFacts {
  readonly sql: Sql;
  /** Whether a transaction was already open. */
  readonly inTransaction: boolean;
  /** Whether the connection goes back to a pool, which rolls back any transaction left open. */
  readonly isPooled?: boolean;
  /**
   * Whether the statement was given to a pool, so that its connection goes back straight after it.
   */
  readonly isPoolQuery?: boolean;
  /** Whether the statement has a name, under which pg keeps it prepared on the connection. */
  readonly isPrepared?: boolean;
}

/** What is known about a statement that the server has not responded to. */
export interface NoResponseFacts extends StatementFacts {
  /** Whether a transaction that is open on the connection can only be rolled back. */
  readonly willRollBack: boolean;
  /** Whether the statement is a cursor or COPY whose last message will never be sent. */
  readonly isCommitWithheld: boolean;
}

/**
 * The SQLSTATEs of conflicts, aborted transactions, busy locks, timeouts and the application's own
 * exceptions. Code that holds a connection meets these daily, and with pg they cost it nothing.
 */
const ROUTINE_ERROR = /^(?:40001|40P01|25P02|55P03|57014|P0)/;
const DATA_EXCEPTION_CLASS = '22';
const CONSTRAINT_VIOLATION_CLASS = '23';

const isCommitTag = (tag: string): boolean => tag === 'COMMIT' || tag === 'PREPARE TRANSACTION';

/** Whether a part of the statement may have been committed, although it did not reach its end. */
export function mayHaveCommittedPart(facts: StatementFacts, { tags }: QueryResponse): boolean {
  if (tags.some(isCommitTag)) return true;
  const ranOutsideTransaction = !facts.inTransaction || tags.includes('ROLLBACK');
  return ranOutsideTransaction && facts.sql.mayCommitMidway;
}

/** Whether the statement ended the transaction that it was sent in, even if it then began another. */
export function hasEndedTransaction(facts: StatementFacts, response: QueryResponse): boolean {
  const { tags, status } = response;
  if (!facts.inTransaction) return false;
  if (status === 'I' || tags.some(isCommitTag)) return true;
  // ROLLBACK TO has the same tag as ROLLBACK, so only the text can tell them apart.
  return tags.includes('ROLLBACK') && facts.sql.mayEndTransaction;
}

export function judge(facts: StatementFacts, response: QueryResponse): Verdict {
  if (response.hasReplicationWarning) return 'unknown';
  if (response.error === 'none') return judgeCompleted(facts, response);
  return response.error === 'cancel' ? judgeCancelled(facts, response) : 'failed';
}

function judgeCompleted(facts: StatementFacts, { tags, status }: QueryResponse): Verdict {
  const { sql } = facts;
  // If a transaction is open and the text has no BEGIN, an earlier user of the pool leaked it. An
  // old pg keeps no status, so this can be the first sign of that.
  const hasNewTransaction = facts.isPooled && !facts.inTransaction && status === 'T';
  if (hasNewTransaction && sql.count !== undefined && !sql.kinds.includes('begin')) {
    return 'unknown';
  }
  if (facts.isPoolQuery && status === 'T') return tags.some(isCommitTag) ? 'unknown' : 'left open';
  // In an aborted transaction, COMMIT raises no error: it completes with the tag ROLLBACK.
  const wasRolledBack = tags.includes('ROLLBACK') && !tags.some(isCommitTag);
  return wasRolledBack && sql.kinds[0] === 'commit' ? 'not committed' : 'succeeded';
}

function judgeCancelled(facts: StatementFacts, response: QueryResponse): Verdict {
  const { sql } = facts;
  // A cancel that arrives during a commit can be raised after it, when the server logs the
  // statement. The simple protocol completes its last statement only once that has committed.
  const mayHaveFinished = response.completedCount > 0 && response.status === 'I';
  if (mayHaveFinished && response.completedCount === sql.count) return 'succeeded';
  if (!response.wasCancelSent) return 'failed';
  if (mayHaveFinished && sql.count === undefined) return 'unknown';
  return mayHaveCommittedPart(facts, response) ? 'unknown' : 'stopped';
}

/** Without a response, a statement counts as stopped only if nothing can make it commit any more. */
export function judgeWithoutResponse(facts: NoResponseFacts): 'stopped' | 'unknown' {
  const { sql, inTransaction } = facts;
  if (facts.isCommitWithheld && sql.count === 1 && (inTransaction || !sql.mayCommitMidway)) {
    return 'stopped';
  }
  const runsInTransaction = inTransaction || sql.kinds[0] === 'begin';
  return runsInTransaction && facts.willRollBack && !sql.mayCommitTransaction
    ? 'stopped'
    : 'unknown';
}

/**
 * Whether a failed statement's connection is known to be as good as a new one. An error can also come
 * from a stale prepared statement, or from a server that has become a standby, and would then fail
 * the connection's later users too. `code` is the SQLSTATE, if the error is the server's.
 */
export function isConnectionHealthy(
  facts: StatementFacts,
  response: QueryResponse,
  code = '',
): boolean {
  if (!facts.isPoolQuery && (!code || ROUTINE_ERROR.test(code))) return true;
  // A prepared statement keeps the types of its values, and so can reject what a new one accepts.
  const isAboutData =
    code.startsWith(CONSTRAINT_VIOLATION_CLASS) ||
    (code.startsWith(DATA_EXCEPTION_CLASS) && !facts.isPrepared);
  return isAboutData && isOrdinary(facts.sql) && !mayHaveCommittedPart(facts, response);
}
