import { background, type Context, type Cut, isOutcomeUnknown, throwIfDone } from '@ctx/core';
import { ignore } from '@ctx/internals';
import type { QueryResultRow } from 'pg';
import type { Db } from './db.ts';
import { createCutReporter } from './diagnostics.ts';
import { acquire, type Queue, runStatement, targetOf } from './dispatch.ts';
import { isPool } from './driver/pool.ts';
import type { PortalStep } from './driver/query.ts';
import { LoopTracker } from './lease/reentrancy.ts';
import { Transaction } from './lease/transaction.ts';
import { Sql } from './sql/sql.ts';
import { PortalStatement } from './statement/portal.ts';
import { assertValues } from './statement/query.ts';

interface Options {
  /** How many rows each round trip fetches. 100 by default. */
  batch?: number | undefined;
}

const DEFAULT_BATCH = 100;
/** The protocol sends the row count as a signed 32-bit integer. */
const MAX_BATCH = 2 ** 31 - 1;
const IN_OWN_LOOP =
  'the client is busy with the rows loop that this call is in: run both in a transaction, or use a pool';
let portals = 0;

/**
 * A portal is the protocol's cursor, and exists only inside a transaction.
 *
 * If the caller has a transaction open, the portal lives in that. The lease is then released at once,
 * and each fetch queues like any query, so that the loop's body can run queries between them.
 * Otherwise the portal begins a transaction of its own, and keeps the lease until the loop ends.
 */
class Portal {
  readonly #name = `ctx_rows_${++portals}`;
  readonly #lease: Transaction;
  readonly #isInCallersTransaction: boolean;
  readonly #queue: Queue;
  readonly #sql: Sql;
  #isOpened = false;

  constructor(lease: Transaction, text: string) {
    this.#lease = lease;
    this.#isInCallersTransaction = lease.inTransaction;
    this.#queue = this.#isInCallersTransaction ? (lease.parent as Queue) : lease;
    this.#sql = new Sql(text);
    if (this.#isInCallersTransaction) lease.releaseWhenDone();
    else lease.releaseOnFailure();
  }

  async fetch(batch: number, values: unknown): Promise<{ rows: unknown[]; hasMore: boolean }> {
    const { ctx } = this.#lease;
    const portal = this.#name;
    let step: PortalStep = { step: 'fetch', portal, batch };
    if (!this.#isOpened) {
      this.#isOpened = true;
      step = { step: 'open', portal, batch, text: this.#sql.text as string, values };
      if (!this.#isInCallersTransaction) await this.#lease.begin(ctx, 'BEGIN');
    }
    const { rows, command } = await runStatement(
      this.#queue,
      new PortalStatement(ctx, this.#sql, step),
    );
    return { rows, hasMore: !command && rows.length === batch };
  }

  async close(outcome: Cut['outcome']): Promise<void> {
    const lease = this.#lease;
    if (this.#isInCallersTransaction) {
      const step = { step: 'close', portal: this.#name } as const;
      const closed = runStatement(this.#queue, new PortalStatement(background, new Sql(''), step));
      await lease.connection?.withinGrace(closed.catch(ignore));
    } else if (outcome !== 'finished') await lease.release();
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
  const loop = new LoopTracker(IN_OWN_LOOP);

  async function* read(): AsyncGenerator<Row> {
    throwIfDone(ctx);
    const batch = options?.batch ?? DEFAULT_BATCH;
    if (typeof text !== 'string') throw new TypeError('expected SQL text');
    assertValues(values);
    if (!Number.isInteger(batch) || batch < 1 || batch > MAX_BATCH) {
      throw new RangeError(`batch must be a whole number from 1 to ${MAX_BATCH}, got ${batch}`);
    }
    const target = targetOf(db);
    const reporter = createCutReporter(ctx, 'rows');
    const lease = new Transaction(ctx);
    let phase = 'waiting for a connection';
    let outcome: Cut['outcome'] = 'finished';
    let portal: Portal | undefined;
    const recordAndRethrow = (error: unknown): never => {
      outcome = isOutcomeUnknown(error) ? 'unknown' : portal ? 'stopped' : 'withdrawn';
      throw error;
    };
    try {
      if (!isPool(target)) loop.start(lease);
      portal = new Portal(await acquire(target, lease), text);
      for (let hasMore = true; hasMore; ) {
        phase = 'fetching';
        const fetched = await portal.fetch(batch, values);
        hasMore = fetched.hasMore;
        // In the caller's transaction, what the query wrote is not undone here. So there, `ctx.err`
        // means only that reading stopped.
        for (const row of fetched.rows) {
          throwIfDone(ctx);
          phase = 'paused';
          yield row as Row;
        }
        if (hasMore) throwIfDone(ctx);
      }
    } catch (error) {
      recordAndRethrow(error);
    } finally {
      loop.end();
      if (!ctx.err) phase = 'closing';
      await portal
        ?.close(outcome)
        .catch(recordAndRethrow)
        .finally(() => reporter.reportIfCut(phase, outcome));
      if (!portal) reporter.reportIfCut(phase, outcome);
    }
  }

  return loop.trackLoopBody(read());
}
