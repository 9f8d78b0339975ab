// What @ctx/tx is built on. Not for users, but released versions of @ctx/tx rely on it.
import type { Context } from '@ctx/core';
import type { Db } from './db.ts';
import type { Lease } from './lease/internal-lease.ts';
import { Transaction } from './lease/transaction.ts';
import { acquire, targetOf } from './dispatch.ts';

export { report } from './diagnostics.ts';
export type { Lease } from './lease/internal-lease.ts';

/**
 * Takes a connection of `db`. An object whose `~target` is the lease works as a `Db`. If `ctx` is
 * cancelled on any failure, pass its parent as `holder`, or the pool takes failures for overload.
 */
export function lease(ctx: Context, db: Db, holder: Context = ctx): Promise<Lease> {
  const target = targetOf(db);
  const transaction = new Transaction(ctx);
  transaction.holder = holder;
  return acquire(target, transaction);
}
