import { type ContextSource, resolveContext } from '@ctx/internals';
import type { QueryResult } from 'pg';
import { enqueueLease, type Queue } from '../dispatch.ts';
import { Transaction } from '../lease/transaction.ts';
import { type QueryCall, send } from './call-forms.ts';
import type { Router } from './client.ts';
import { resultOf, sendOrRollBack } from './rollback.ts';

const PLAIN_BEGIN = /^(?:begin(?: work| transaction)?|start transaction)$/;
const STALL_CHECK_MS = 500;
const STALLED =
  "the query was kept waiting by an ORM's transaction on the same Tx: inside one, use its own handle";

let savepoints = 0;

/**
 * Routes the calls of a client from `bind(ctx, tx)`. An ORM does not know that it is already inside a
 * transaction, and its COMMIT would end ours. So its BEGIN, COMMIT and ROLLBACK act on a savepoint.
 */
export class SavepointRouter implements Router {
  readonly #source: ContextSource;
  readonly #outer: Transaction;
  #savepoint: Transaction | undefined;
  #name = '';
  #calls = 0;

  constructor(source: ContextSource, outer: Transaction) {
    this.#source = source;
    this.#outer = outer;
  }

  get queue(): Queue {
    return this.#savepoint ?? this.#outer;
  }

  run(call: QueryCall): Promise<QueryResult> {
    const { sql, isStream } = call;
    const savepoint = this.#savepoint;
    this.#calls++;
    if (!isStream && sql.singleKind === 'begin' && !savepoint?.isOpen) {
      return this.#begin(sql.heads[0]);
    }
    if (!isStream && savepoint && sql.closesTransaction) {
      return sql.singleKind === 'commit' ? this.#commit(savepoint) : this.#rollBack(savepoint);
    }
    const ctx = savepoint?.ctx ?? resolveContext(this.#source);
    // Any other ROLLBACK would end the outer transaction. It must reach `Transaction.submit`, which
    // rejects it, and not be treated as a rollback that always succeeds.
    return (sql.kinds.includes('rollback') ? send : sendOrRollBack)(ctx, this.queue, call);
  }

  /** Call this when the client is released. An open savepoint is rolled back after its queries. */
  close(): void {
    this.#savepoint?.releaseWhenDone();
  }

  async #begin(head = ''): Promise<QueryResult> {
    if (!PLAIN_BEGIN.test(head)) {
      throw new TypeError('a savepoint takes no options: set them on the outermost transaction');
    }
    const ctx = resolveContext(this.#source);
    const name = (this.#name = `ctx_orm_${++savepoints}`);
    const savepoint = (this.#savepoint = new Transaction(ctx));
    savepoint.releaseOnFailure();
    enqueueLease(this.#outer, savepoint);
    const begun = savepoint.begin(ctx, `SAVEPOINT ${name}`, `ROLLBACK TO ${name}; RELEASE ${name}`);
    savepoint.guard();
    await begun.catch((error: Error) => {
      savepoint.fail(error);
      throw error;
    });
    this.#watchForDeadlock(savepoint);
    return resultOf('BEGIN');
  }

  /** If the commit fails, `#savepoint` stays set, since some ORMs then send a ROLLBACK for it. */
  async #commit(savepoint: Transaction): Promise<QueryResult> {
    try {
      await savepoint.commit(savepoint.ctx, `RELEASE ${this.#name}`);
    } finally {
      await savepoint.release();
    }
    if (this.#savepoint === savepoint) this.#savepoint = undefined;
    return resultOf('COMMIT');
  }

  async #rollBack(savepoint: Transaction): Promise<QueryResult> {
    this.#savepoint = undefined;
    await savepoint.release();
    return resultOf('ROLLBACK');
  }

  /**
   * Breaks this deadlock, in which the query waits for the savepoint and the savepoint for the query:
   *
   *   await db.transaction(() => query(ctx, tx, sql));
   *
   * The ORM calls its own callback, so we cannot mark that code as reentrancy.ts does. The only sign
   * is that the savepoint stands still while queries wait for it. If two checks in a row find that,
   * with no call between them, the waiting queries are rejected.
   */
  #watchForDeadlock(savepoint: Transaction): void {
    let callsAtLastStall: number | undefined;
    const timer = setInterval(() => {
      const isStalled = savepoint.isOpen && this.#outer.hasWaitingTasks && !savepoint.busy;
      if (isStalled && callsAtLastStall === this.#calls) {
        this.#outer.rejectWaitingTasks(new Error(STALLED));
      }
      callsAtLastStall = isStalled ? this.#calls : undefined;
    }, STALL_CHECK_MS);
    savepoint.onReleased(() => clearInterval(timer));
  }
}
