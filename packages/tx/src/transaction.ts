import { type Context, throwIfDone } from '@ctx/core';
import type { Db } from '@ctx/pg';
import { attempt, type Callback } from './attempt.ts';
import { beginStatement, type Options } from './options.ts';
import { retryOnConflict } from './retry.ts';
import { TxHandle } from './tx-handle.ts';

function runSavepoint<T>(ctx: Context, tx: TxHandle, fn: Callback<T>): Promise<T> {
  const outer = tx['~target'];
  const result: Promise<T> = attempt(ctx, tx, fn, '', performance.now()).catch((error: unknown) => {
    // An outer transaction that is rollback-only reports the failure itself. So a savepoint that
    // nobody awaited need not also crash Node with an unhandled rejection.
    if (outer.doomed) result.catch(() => {});
    throw error;
  });
  return result;
}

/**
 * Runs `fn` in a transaction, or in a savepoint when given a `Tx`. It commits when `fn` returns
 * on a live context. It rolls back when `fn` throws, and as soon as `ctx` ends, without waiting
 * for `fn`. It rejects with `OutcomeUnknownError` if COMMIT gets no sure reply, or if SQL in
 * `fn` ends the transaction by itself. The context of `fn` ends with the transaction.
 *
 * Savepoints that start together run one after another, and the transaction's other queries wait.
 *
 * @example
 * await transaction(ctx, pool, async (ctx, tx) => {
 *   await query(ctx, tx, 'UPDATE accounts SET balance = balance - 10 WHERE id = $1', [from]);
 *   await query(ctx, tx, 'UPDATE accounts SET balance = balance + 10 WHERE id = $1', [to]);
 * });
 */
export function transaction<T>(
  ctx: Context,
  db: Db,
  fn: Callback<T>,
  options?: Options,
): Promise<T> {
  try {
    throwIfDone(ctx);
    if (typeof fn !== 'function') throw new TypeError('expected a function such as (ctx, tx) => …');
    const sql = beginStatement(options);
    const retries = options?.retries;
    if (db instanceof TxHandle) {
      if (sql === 'BEGIN' && !retries) return runSavepoint(ctx, db, fn);
      throw new TypeError('a savepoint takes no options: set them on the outermost transaction');
    }
    const startedAt = performance.now();
    const run = (): Promise<T> => attempt(ctx, db, fn, sql, startedAt);
    return retries ? retryOnConflict(ctx, retries, run, startedAt) : run();
  } catch (error) {
    return Promise.reject(error);
  }
}
