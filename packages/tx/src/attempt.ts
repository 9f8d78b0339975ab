import { type Context, withCancel } from '@ctx/core';
import type { Db } from '@ctx/pg';
import { type Lease, lease } from '@ctx/pg/internal';
import { reportTransaction } from './cut.ts';
import type { Outcome } from './hooks.ts';
import { Scope } from './tx-handle.ts';
import type { Tx } from './tx.ts';

export type Callback<T> = (ctx: Context, tx: Tx) => T | PromiseLike<T>;

const ENDED = 'the transaction has ended';
let savepoints = 0;

const isUnknown = (error: unknown): boolean => (error as Error)?.name === 'OutcomeUnknownError';

function begin(ctx: Context, connection: Lease, sql: string, savepoint: string | undefined) {
  if (savepoint) {
    const undo = `ROLLBACK TO ${savepoint}; RELEASE ${savepoint}`;
    return connection.begin(ctx, `SAVEPOINT ${savepoint}`, undo);
  }
  if (!connection.inTransaction) return connection.begin(ctx, sql);
  throw new Error('the client is already in a transaction: pass a Tx to make a savepoint');
}

/**
 * Runs `fn` once, in a transaction begun by `sql`, or in a savepoint if `db` is a `Tx`.
 *
 * Invariant: COMMIT is sent only after `fn` has returned, with nothing of its work unfinished and
 * `ctx` live. On every other path the `Tx` is closed first and then rolled back, so the outcome
 * is known without hearing from the server.
 */
export async function attempt<T>(
  ctx: Context,
  db: Db,
  fn: Callback<T>,
  sql: string,
  startedAt: number,
): Promise<T> {
  const parent = db instanceof Scope ? Scope.effective(db) : undefined;
  const savepoint = parent && `ctx_${++savepoints}`;
  const inner = withCancel(ctx);
  let connection: Lease;
  try {
    connection = await lease(inner, db, ctx);
  } catch (error) {
    reportTransaction(ctx, 'waiting for a connection', 'withdrawn', startedAt);
    throw error;
  }
  let phase = 'beginning';
  const tx = new Scope(ctx, connection, parent);
  let outcome: Outcome = 'rolled back';
  let value: T;
  try {
    value = await new Promise<T>((resolve, reject) => {
      let failed = false;
      connection.onFail((reason) => {
        failed = true;
        if (isUnknown(reason)) outcome = 'unknown';
        reject(reason);
      });
      const call = (): T | PromiseLike<T> => connection.enter(() => fn(inner, tx));
      begin(inner, connection, sql, savepoint)
        .then(() => {
          if (failed || ctx.err) throw ctx.err;
          connection.guard();
          phase = 'running its callback';
          return parent ? Scope.enter(tx, call) : call();
        })
        .then(resolve, reject);
    });
    if (connection.busy) {
      throw (
        ctx.err ??
        new Error('the transaction was rolled back: its callback returned before its queries had')
      );
    }
    try {
      if (!ctx.err) phase = 'committing';
      await connection.commit(inner, savepoint ? `RELEASE ${savepoint}` : 'COMMIT');
    } catch (error) {
      if (isUnknown(error)) outcome = 'unknown';
      throw error;
    }
  } catch (error) {
    inner.cancel(error);
    connection.fail(inner.err as Error);
    await connection.release();
    await Scope.hooks(tx).settle(outcome);
    reportTransaction(ctx, phase, outcome === 'rolled back' ? 'stopped' : 'unknown', startedAt);
    throw error;
  }
  // In this order nothing watches the context as it ends, so no error need be made for it.
  void connection.release();
  inner.cancel(ENDED);
  if (parent) Scope.merge(tx, parent);
  else {
    const hooks = Scope.hooks(tx).settle('committed');
    if (hooks) await hooks;
  }
  reportTransaction(ctx, phase, 'finished', startedAt);
  return value;
}
