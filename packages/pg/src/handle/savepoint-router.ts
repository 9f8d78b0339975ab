import { type ContextSource, resolveContext } from '@ctx/internals';
import type { QueryResult } from 'pg';
import { Transaction } from '../lease/transaction.ts';
import { enqueue, type Queue } from '../dispatch.ts';
import { type Command, send } from './call-forms.ts';
import type { Router } from './client.ts';
import { resultOf, sendOrRollBack } from './rollback.ts';

const PLAIN_BEGIN = /^(?:begin(?: work| transaction)?|start transaction)$/;
const STALL_CHECK = 500;
const STALLED =
  "the query was kept waiting by an ORM's transaction on the same Tx: inside one, use its own handle";

let savepoints = 0;

/** For a client of a `Tx`: an ORM's BEGIN, COMMIT and ROLLBACK become those of a savepoint. */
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

  run(command: Command): Promise<QueryResult> {
    const { sql, isStream } = command;
    const savepoint = this.#savepoint;
    this.#calls++;
    if (!isStream && sql.only === 'begin' && !savepoint?.open) return this.#begin(sql.heads[0]);
    if (!isStream && savepoint && sql.closesTransaction) {
      return sql.only === 'commit' ? this.#commit(savepoint) : this.#rollBack(savepoint);
    }
    const ctx = savepoint?.ctx ?? resolveContext(this.#source);
    // Any other ROLLBACK is for the guard to refuse.
    return (sql.kinds.includes('rollback') ? send : sendOrRollBack)(ctx, this.queue, command);
  }

  /** The client is released: a savepoint left open is rolled back after its queries. */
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
    savepoint.onFail(() => savepoint.releaseWhenDone());
    enqueue(this.#outer, savepoint);
    const begun = savepoint.begin(ctx, `SAVEPOINT ${name}`, `ROLLBACK TO ${name}; RELEASE ${name}`);
    savepoint.guard();
    await begun.catch((error: Error) => {
      savepoint.fail(error);
      throw error;
    });
    this.#refuseStalled(savepoint);
    return resultOf('BEGIN');
  }

  /** After a failure the savepoint stays ours, for the ROLLBACK that some ORMs then send. */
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
   * The transaction's other queries wait for a savepoint. The ORM calls its own callback, so one made
   * from inside that cannot be told from the rest, except that the savepoint then stands still.
   */
  #refuseStalled(savepoint: Transaction): void {
    let callsAtLastStall = -1;
    const timer = setInterval(() => {
      const stalled = savepoint.open && this.#outer.hasWaiting && !savepoint.busy;
      if (stalled && callsAtLastStall === this.#calls)
        this.#outer.refuseWaiting(new Error(STALLED));
      callsAtLastStall = stalled ? this.#calls : -1;
    }, STALL_CHECK);
    savepoint.onReleased(() => clearInterval(timer));
  }
}
