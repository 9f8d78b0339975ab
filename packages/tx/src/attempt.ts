import { type Context, withCancel } from '@ctx/core';
import type { Db } from '@ctx/pg';
import { lease as acquireLease, type Lease } from '@ctx/pg/internal';
import { reportIfCut } from './cut.ts';
import type { Outcome } from './hooks.ts';
import { TxHandle } from './tx-handle.ts';
import type { Tx } from './tx.ts';

export type Callback<T> = (ctx: Context, tx: Tx) => T | PromiseLike<T>;

const ENDED = 'the transaction has ended';
let savepoints = 0;

/** Unlike `isOutcomeUnknown`, this does not follow `cause`: only the lease's own error counts. */
const isUnknown = (error: unknown): boolean => (error as Error)?.name === 'OutcomeUnknownError';

function begin(ctx: Context, lease: Lease, sql: string, savepoint: string | undefined) {
  if (savepoint) {
    const undo = `ROLLBACK TO ${savepoint}; RELEASE ${savepoint}`;
    return lease.begin(ctx, `SAVEPOINT ${savepoint}`, undo);
  }
  if (!lease.inTransaction) return lease.begin(ctx, sql);
  throw new Error('the client is already in a transaction: pass a Tx to make a savepoint');
}

/**
 * Runs `fn` once, in a transaction begun by `sql`, or in a savepoint if `db` is a `Tx`.
 *
 * Invariant: COMMIT is sent only after `fn` has returned, with nothing of its work unfinished and
 * `ctx` live. On every other path the `Tx` is closed first and then rolled back, so the outcome
 * is known without a response from the server.
 */
export async function attempt<T>(
  ctx: Context,
  db: Db,
  fn: Callback<T>,
  sql: string,
  startedAt: number,
): Promise<T> {
  const parent = db instanceof TxHandle ? TxHandle.resolve(db) : undefined;
  const savepoint = parent && `ctx_${++savepoints}`;
  // The callback gets a context of its own, so that all its work stops when the transaction ends.
  const inner = withCancel(ctx);
  let lease: Lease;
  try {
    lease = await acquireLease(inner, db, ctx);
  } catch (error) {
    reportIfCut(ctx, 'waiting for a connection', 'withdrawn', startedAt);
    throw error;
  }
  let phase = 'beginning';
  const tx = new TxHandle(ctx, lease, parent);
  let outcome: Outcome = 'rolled back';
  let value: T;
  try {
    // The callback races against the lease's failure, so that a rollback never waits for it.
    value = await new Promise<T>((resolve, reject) => {
      let hasFailed = false;
      lease.onFail((reason) => {
        hasFailed = true;
        if (isUnknown(reason)) outcome = 'unknown';
        reject(reason);
      });
      const call = (): T | PromiseLike<T> => lease.enter(() => fn(inner, tx));
      begin(inner, lease, sql, savepoint)
        .then(() => {
          if (hasFailed || ctx.err) throw ctx.err;
          lease.guard();
          phase = 'running its callback';
          return parent ? TxHandle.runInSavepoint(tx, call) : call();
        })
        .then(resolve, reject);
    });
    if (lease.busy) {
      throw (
        ctx.err ??
        new Error('the transaction was rolled back: its callback returned before its queries had')
      );
    }
    try {
      if (!ctx.err) phase = 'committing';
      await lease.commit(inner, savepoint ? `RELEASE ${savepoint}` : 'COMMIT');
    } catch (error) {
      if (isUnknown(error)) outcome = 'unknown';
      throw error;
    }
  } catch (error) {
    inner.cancel(error);
    lease.fail(inner.err as Error);
    await lease.release();
    await TxHandle.hooksOf(tx).settle(outcome);
    reportIfCut(ctx, phase, outcome === 'rolled back' ? 'stopped' : 'unknown', startedAt);
    throw error;
  }
  // We release before we cancel. Nothing then listens to the context as it ends, so it need not
  // create an error object.
  void lease.release();
  inner.cancel(ENDED);
  if (parent) TxHandle.mergeIntoParent(tx, parent);
  else {
    const hooks = TxHandle.hooksOf(tx).settle('committed');
    if (hooks) await hooks;
  }
  reportIfCut(ctx, phase, 'finished', startedAt);
  return value;
}
