import { looksLikeCleanUp, type SessionEffect, sessionEffectOf } from '../sql/session-effect.ts';
import type { Sql } from '../sql/sql.ts';
import type { CleanupFacts } from './cleanup-plan.ts';

/**
 * Records what happens while one borrower has a pooled connection, for `planCleanup` to decide from.
 * Other files report events through the methods, and never set a field. `CleanupFacts` explains the
 * fields.
 */
export class SessionHistory implements CleanupFacts {
  wasInterrupted = false;
  hadFailure = false;
  suspectError: Error | undefined;
  handlesErrors = false;
  releaseError: Error | undefined;
  mayHoldHiddenLocks = false;
  /** The statements since the last commit or rollback. */
  readonly #uncommitted = new Effects();
  readonly #committed = new Effects();
  #rolledBack: Effects | undefined;

  get committedEffect(): SessionEffect {
    return this.#committed.worst;
  }

  /** Uncommitted statements count as rolled back, because the clean-up begins with a ROLLBACK. */
  get rolledBackEffect(): SessionEffect {
    return worseOf(this.#uncommitted.worst, this.#rolledBack?.worst ?? 'none');
  }

  onSent(sql: Sql): void {
    this.#uncommitted.add(sql);
  }

  /** The statements sent so far were, or may have been, committed. */
  onCommit(): void {
    this.#committed.takeFrom(this.#uncommitted);
  }

  onRollback(): void {
    (this.#rolledBack ??= new Effects()).takeFrom(this.#uncommitted);
  }

  /** Some of the borrower's work was cancelled, abandoned or never started, or its callback threw. */
  onInterrupted(): void {
    this.wasInterrupted = true;
  }

  /**
   * `sql` was not sent, because its context had ended. If it is a clean-up such as RESET, then there
   * is something to clean up, even if we never saw the statement that set it.
   */
  onRejected(sql: Sql): void {
    this.onInterrupted();
    if (looksLikeCleanUp(sql)) this.#committed.add(sql);
  }

  /** A query on a pool, a transaction or a savepoint has failed, and its work is rolled back. */
  onFailure(): void {
    this.hadFailure = true;
  }

  /** A statement has failed with an error that may be the connection's fault. */
  onSuspectError(error: Error | undefined): void {
    this.suspectError ??= error;
  }

  /** The borrower came through `connect()`. As in pg, it says at `release` whether to close. */
  onLentByConnect(): void {
    this.handlesErrors = true;
  }

  /** The borrower has called `release(error)` or `release(true)`. */
  onReleasedWithError(error: Error): void {
    this.releaseError = error;
  }

  /**
   * `withClient` is calling its callback. It exists for session locks, so we assume there are some.
   */
  onCallbackStarted(): void {
    this.mayHoldHiddenLocks = true;
  }

  /** The callback of `withClient` has returned normally, so it has caught any query's error. */
  onCallbackReturned(): void {
    this.handlesErrors = true;
  }
}

const MAX_UNPARSED = 16;
const NO_STATEMENTS: readonly Sql[] = [];

function worseOf(a: SessionEffect, b: SessionEffect): SessionEffect {
  return a === 'lasting' || b === 'none' ? a : b;
}

/**
 * The worst effect of a set of statements. Parsing every statement would slow every query, and the
 * result matters only after a failure. So statements are kept unparsed until `worst` is read, or
 * until there are too many to keep.
 */
class Effects {
  /** Copied on write: most borrowers send one statement, and `push` would allocate room for many. */
  #unparsed = NO_STATEMENTS;
  #worstParsed: SessionEffect = 'none';

  get worst(): SessionEffect {
    this.#parse();
    return this.#worstParsed;
  }

  add(sql: Sql): void {
    for (const { text } of this.#unparsed) if (text === sql.text) return;
    this.#unparsed = this.#unparsed === NO_STATEMENTS ? [sql] : [...this.#unparsed, sql];
    if (this.#unparsed.length > MAX_UNPARSED) this.#parse();
  }

  /** Moves the statements of `other` into this set. */
  takeFrom(other: Effects): void {
    this.#worstParsed = worseOf(this.#worstParsed, other.#worstParsed);
    if (this.#unparsed === NO_STATEMENTS) this.#unparsed = other.#unparsed;
    else for (const sql of other.#unparsed) this.add(sql);
    other.#worstParsed = 'none';
    other.#unparsed = NO_STATEMENTS;
  }

  #parse(): void {
    for (const sql of this.#unparsed) {
      if (this.#worstParsed === 'lasting') break;
      this.#worstParsed = worseOf(this.#worstParsed, sessionEffectOf(sql));
    }
    this.#unparsed = NO_STATEMENTS;
  }
}
