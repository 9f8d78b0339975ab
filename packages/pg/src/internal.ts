// @ctx/tx is built on this entry point. It is not for users, but released versions of @ctx/tx rely on
// it, so it must stay compatible.
import type { Context } from '@ctx/core';
import type { Db } from './db.ts';
import { acquire, targetOf } from './dispatch.ts';
import type { Lease } from './lease/internal-lease.ts';
import { Transaction } from './lease/transaction.ts';

export { report } from './diagnostics.ts';
export type { Lease } from './lease/internal-lease.ts';

/**
 * Takes a connection of `db`. An object whose `~target` is the lease works as a `Db`.
 *
 * A pool's queue takes callers whose contexts end as a sign of overload. So if you cancel `ctx` on
 * any failure, pass its parent as `holder`, and the queue looks at that instead.
 */
export function lease(ctx: Context, db: Db, holder: Context = ctx): Promise<Lease> {
  const target = targetOf(db);
  const transaction = new Transaction(ctx);
  transaction.holderContext = holder;
  return acquire(target, transaction);
}
