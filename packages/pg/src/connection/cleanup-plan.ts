// Keeps one borrower of a pooled connection from passing its problems on to the next: a lock that
// it never freed, a setting that it never reset, or a connection that no longer works.
//
// This file only decides. `SessionHistory` records the facts, and `Lease` carries out the plan. The
// rules follow the two tables under "What the next borrower finds" in docs/architecture.md.
import type { SessionEffect } from '../sql/session-effect.ts';

/** What happened while one borrower had the connection. */
export interface CleanupFacts {
  /** Whether the borrower was kept from finishing, and so perhaps from undoing what it set up. */
  readonly wasInterrupted: boolean;
  /** Whether a query on a pool, a transaction or a savepoint failed. Locks outlast the rollback. */
  readonly hadFailure: boolean;
  /**
   * The first error that may be the connection's fault. `isConnectionHealthy` rules out the others.
   */
  readonly suspectError: Error | undefined;
  /** Whether the borrower's own code has decided what its errors mean. */
  readonly handlesErrors: boolean;
  /** Set if the borrower asked for the connection to be closed, with `release(error)`. */
  readonly releaseError: Error | undefined;
  /** Whether it may hold locks that its SQL does not show, such as one that a trigger took. */
  readonly mayHoldHiddenLocks: boolean;
  /** The worst effect of the statements that were, or may have been, committed. */
  readonly committedEffect: SessionEffect;
  /** The worst effect of the statements that were rolled back, or are about to be. */
  readonly rolledBackEffect: SessionEffect;
}

/**
 * What makes the connection safe for the next borrower, after any open transaction is rolled back.
 */
export interface CleanupPlan {
  /** Whether to send `pg_advisory_unlock_all()`. */
  readonly unlock: boolean;
  /** Why the connection is then closed, if it is. */
  readonly closeFor: 'error' | 'session state' | undefined;
}

export const REUSE: CleanupPlan = { unlock: false, closeFor: undefined };
const UNLOCK: CleanupPlan = { unlock: true, closeFor: undefined };
/**
 * A reset such as DISCARD ALL would also undo the pool's `onConnect`, so we close instead. Closing
 * frees the locks too, but the server would do that only after the borrower's call has settled.
 */
const UNLOCK_AND_CLOSE: CleanupPlan = { unlock: true, closeFor: 'session state' };

/** Decides what happens to a connection whose borrower is done with it. */
export function planCleanup(facts: CleanupFacts): CleanupPlan {
  const plan = planForSessionState(facts);
  return mustCloseForError(facts) ? { unlock: plan.unlock, closeFor: 'error' } : plan;
}

/** Whether the session may hold anything but locks once its open transaction is rolled back. */
export function hasStateAfterRollback(facts: CleanupFacts): boolean {
  return facts.committedEffect !== 'none' || facts.rolledBackEffect === 'lasting';
}

/** The table "After an error". Closing lets a pool recover from a migration or a failover. */
function mustCloseForError(facts: CleanupFacts): boolean {
  if (facts.releaseError) return true;
  return facts.suspectError !== undefined && !facts.handlesErrors;
}

/** The table "After a cancel". Reading an effect parses SQL, so the usual case reads none. */
function planForSessionState(facts: CleanupFacts): CleanupPlan {
  if (facts.wasInterrupted) {
    if (hasStateAfterRollback(facts)) return UNLOCK_AND_CLOSE;
    if (facts.rolledBackEffect !== 'none' || facts.mayHoldHiddenLocks) return UNLOCK;
    return REUSE;
  }
  // This borrower ran to its end, so it meant to leave whatever it committed. But the part that
  // failed may have taken a lock, or prepared a statement, and a rollback removes neither.
  if (facts.hadFailure) {
    if (facts.rolledBackEffect === 'lasting') return UNLOCK_AND_CLOSE;
    if (facts.rolledBackEffect !== 'none' || facts.committedEffect !== 'none') return UNLOCK;
    return REUSE;
  }
  // A borrower that finished with no failure has undone what it meant to undo.
  return REUSE;
}
