// The seam that @ctx/tx is built on. Not for users, but released versions of @ctx/tx rely on it.
import type { Context } from '@ctx/core';
import type { Db } from './db.ts';
import type { Lease } from './lease/seam.ts';
import { Transaction } from './lease/transaction.ts';
import { acquire, targetOf } from './route.ts';

export { report } from './diagnostics.ts';
export type { Lease } from './lease/seam.ts';

/** Takes a connection of `db`. An object whose `~target` is the lease works as a `Db`. */
export function lease(ctx: Context, db: Db): Promise<Lease> {
  const target = targetOf(db);
  return acquire(target, new Transaction(ctx));
}
