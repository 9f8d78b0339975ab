import { looksLikeCleanUp, type SessionEffect, sessionEffectOf } from '../sql/session-effect.ts';
import type { Sql } from '../sql/sql.ts';

/** What makes a connection fit for its next borrower. */
export type Remedy = 'none' | 'unlock' | 'close';

const MOST_UNREAD = 16;
const NONE: readonly Sql[] = [];

/** The worst effect of some statements. Their text is read late, and usually never. */
class Effects {
  /** Replaced, never changed: most borrowers send one statement, and a push makes room for many. */
  #unread = NONE;
  #worst: SessionEffect = 'none';

  get worst(): SessionEffect {
    for (const sql of this.#unread) {
      if (this.#worst !== 'lasting') this.#raise(sessionEffectOf(sql));
    }
    this.#unread = NONE;
    return this.#worst;
  }

  add(sql: Sql): void {
    for (const { text } of this.#unread) if (text === sql.text) return;
    this.#unread = this.#unread === NONE ? [sql] : [...this.#unread, sql];
    if (this.#unread.length > MOST_UNREAD) this.#raise(this.worst);
  }

  takeFrom(other: Effects): void {
    this.#raise(other.#worst);
    if (this.#unread === NONE) this.#unread = other.#unread;
    else for (const sql of other.#unread) this.add(sql);
    other.#worst = 'none';
    other.#unread = NONE;
  }

  #raise(effect: SessionEffect): void {
    if (effect !== 'none' && this.#worst !== 'lasting') this.#worst = effect;
  }
}

/**
 * What one borrower may have left on a pooled connection. One that finishes has undone what it
 * meant to undo. One that is cut short may not have, and must pass nothing on.
 *
 * The connection is closed rather than reset, since a reset would also undo the pool's `onConnect`.
 */
export class SessionState {
  cutShort = false;
  /** Set when a statement, transaction or savepoint has failed: its locks may outlast its rollback. */
  hadFailure = false;
  /** Set when locks are to be freed whatever the SQL shows. */
  mayHoldLocks = false;
  /** An error that casts doubt on the connection, which is closed when it is handed back. */
  unfit: Error | undefined;
  readonly #open = new Effects();
  readonly #committed = new Effects();
  #rolledBack: Effects | undefined;

  onSent(sql: Sql): void {
    this.#open.add(sql);
  }

  /** `sql` was refused. A clean-up shows that there is something to clean, whoever left it. */
  onRefused(sql: Sql): void {
    this.cutShort = true;
    if (looksLikeCleanUp(sql)) this.#committed.add(sql);
  }

  /** What was sent so far has, or may have, been committed. */
  onCommit(): void {
    this.#committed.takeFrom(this.#open);
  }

  onRollback(): void {
    (this.#rolledBack ??= new Effects()).takeFrom(this.#open);
  }

  /** Whether anything may be left once an open transaction is rolled back, apart from locks. */
  get mayRemain(): boolean {
    return this.#committed.worst !== 'none' || this.#uncommitted.includes('lasting');
  }

  get remedy(): Remedy {
    const { cutShort } = this;
    if (!cutShort && !this.hadFailure) return 'none';
    if (cutShort ? this.mayRemain : this.#uncommitted.includes('lasting')) return 'close';
    const ranMore = [...this.#uncommitted, this.#committed.worst].some(
      (effect) => effect !== 'none',
    );
    return ranMore || (cutShort && this.mayHoldLocks) ? 'unlock' : 'none';
  }

  get #uncommitted(): SessionEffect[] {
    return [this.#open.worst, this.#rolledBack?.worst ?? 'none'];
  }
}
