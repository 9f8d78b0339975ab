import { background, type Context, type Cut, isOutcomeUnknown, throwIfDone } from '@ctx/core';
import type { QueryResultRow } from 'pg';
import type { Db } from './db.ts';
import { Call } from './diagnostics.ts';
import { isPool } from './driver/pool.ts';
import type { PortalStep } from './driver/query.ts';
import { LoopHold } from './lease/reentrancy.ts';
import { Transaction } from './lease/transaction.ts';
import { acquire, type Queue, run, targetOf } from './dispatch.ts';
import { Sql } from './sql/sql.ts';
import { PortalStatement } from './statement/portal.ts';
import { checkValues } from './statement/query.ts';

interface Options {
  /** How many rows each round trip fetches. 100 by default. */
  batch?: number | undefined;
}

const LARGEST_BATCH = 2 ** 31 - 1;
const IN_OWN_LOOP =
  'the client is busy with the rows loop that this call is in: run both in a transaction, or use a pool';
let portals = 0;

/** A portal, and the transaction that it lives in: the caller's if there is one, or else its own. */
class Portal {
  readonly #name = `ctx_rows_${++portals}`;
  readonly #lease: Transaction;
  readonly #shared: boolean;
  readonly #queue: Queue;
  readonly #sql: Sql;
  #opened = false;

  constructor(lease: Transaction, text: string) {
    this.#lease = lease;
    this.#shared = lease.inTransaction;
    this.#queue = this.#shared ? (lease.parent as Queue) : lease;
    this.#sql = new Sql(text);
    if (this.#shared) lease.releaseWhenDone();
    else lease.onFail(() => lease.releaseWhenDone());
  }

  async fetch(batch: number, values: unknown): Promise<{ rows: unknown[]; more: boolean }> {
    const { ctx } = this.#lease;
    const portal = this.#name;
    let step: PortalStep = { step: 'fetch', portal, batch };
    if (!this.#opened) {
      this.#opened = true;
      step = { step: 'open', portal, batch, text: this.#sql.text as string, values };
      if (!this.#shared) await this.#lease.begin(ctx, 'BEGIN');
    }
    const { rows, command } = await run(this.#queue, new PortalStatement(ctx, this.#sql, step));
    return { rows, more: !command && rows.length === batch };
  }

  async close(failed: boolean): Promise<void> {
    const lease = this.#lease;
    if (this.#shared) {
      const step = { step: 'close', portal: this.#name } as const;
      const closed = run(this.#queue, new PortalStatement(background, new Sql(''), step));
      await lease.connection?.withinGrace(closed.catch(() => {}));
    } else if (failed) await lease.release();
    else await lease.commit(lease.ctx, 'COMMIT').finally(() => lease.releaseWhenDone());
  }
}

/**
 * Streams a query's rows through a cursor, a batch at a time. Nothing is sent until the loop
 * starts. When `ctx` ends the query is cancelled, the connection is freed even if the loop is
 * paused, and the loop throws `ctx.err`.
 *
 * @example
 * for await (const user of rows<User>(ctx, pool, 'SELECT * FROM users')) await send(user);
 */
export function rows<Row extends QueryResultRow = QueryResultRow>(
  ctx: Context,
  db: Db,
  text: string,
  values?: readonly unknown[],
  options?: Options,
): AsyncIterable<Row> {
  const hold = new LoopHold(IN_OWN_LOOP);

  async function* read(): AsyncGenerator<Row> {
    throwIfDone(ctx);
    const batch = options?.batch ?? 100;
    if (typeof text !== 'string') throw new TypeError('expected SQL text');
    checkValues(values);
    if (!Number.isInteger(batch) || batch < 1 || batch > LARGEST_BATCH) {
      throw new RangeError(`batch must be a whole number from 1 to ${LARGEST_BATCH}, got ${batch}`);
    }
    const target = targetOf(db);
    const call = new Call(ctx, 'rows');
    const lease = new Transaction(ctx);
    let phase = 'waiting for a connection';
    let outcome: Cut['outcome'] = 'finished';
    let portal: Portal | undefined;
    const note = (error: unknown): never => {
      outcome = isOutcomeUnknown(error) ? 'unknown' : portal ? 'stopped' : 'withdrawn';
      throw error;
    };
    try {
      if (!isPool(target)) hold.start(lease);
      portal = new Portal(await acquire(target, lease), text);
      for (let more = true; more; ) {
        phase = 'fetching';
        const fetched = await portal.fetch(batch, values);
        more = fetched.more;
        // In the caller's transaction a write stays, so `ctx.err` then says only that reading stopped.
        for (const row of fetched.rows) {
          throwIfDone(ctx);
          phase = 'paused';
          yield row as Row;
        }
        if (more) throwIfDone(ctx);
      }
    } catch (error) {
      note(error);
    } finally {
      hold.end();
      if (!ctx.err) phase = 'closing';
      await portal
        ?.close(outcome !== 'finished')
        .catch(note)
        .finally(() => call.reportIfCut(phase, outcome));
      if (!portal) call.reportIfCut(phase, outcome);
    }
  }

  return hold.marking(read());
}
