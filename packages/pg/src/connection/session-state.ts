import { leavesState } from '../sql/sql.ts';

const MOST_UNREAD = 32;

/**
 * Whether a borrower has left locks or settings on its connection, going by the SQL it sent. That
 * matters only after a cancellation, so the SQL is read late, and usually never.
 */
export class SessionState {
  #unread: { text: string; inTransaction: boolean }[] = [];
  #found = false;

  note(text: string, inTransaction: boolean): void {
    if (this.#unread.push({ text, inTransaction }) > MOST_UNREAD) this.exists();
  }

  exists(): boolean {
    this.#found ||= this.#unread.some(({ text, inTransaction }) =>
      leavesState(text, inTransaction),
    );
    this.#unread = [];
    return this.#found;
  }
}
