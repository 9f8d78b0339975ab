// Takes a statement or a lease to the queue where it must wait, for whatever the user passed as `db`.
import type { Context } from '@ctx/core';
import { type CutReporter, ignore } from '@ctx/internals';
import type { Pool, QueryResult } from 'pg';
import { ClientQueue } from './connection/client-queue.ts';
import type { Task } from './connection/task.ts';
import type { Db, TxLike } from './db.ts';
import { isClient } from './driver/client.ts';
import { isPool } from './driver/pool.ts';
import { Lease } from './lease/lease.ts';
import { leaseHeldByCaller } from './lease/reentrancy.ts';
import { checkOut } from './pool/pending-checkout.ts';
import { Control } from './statement/control.ts';
import { leftOpenError } from './statement/errors.ts';
import type { Statement } from './statement/statement.ts';

/** Where work on one particular connection waits. */
export type Queue = Lease | ClientQueue;
/** Where work can be sent. */
export type Target = Pool | Queue;

/** Returns the pool or queue behind a `Tx` or a bound view, and otherwise `db` itself. */
export function unwrap(db: Db): unknown {
  return (db as TxLike | undefined)?.['~target'] ?? db;
}

/** Returns where the work for `db` goes. Throws for anything that is not a database. */
export function targetOf(db: Db): Target {
  const target = unwrap(db);
  if (isPool(target)) return target;
  if (target !== db) return target as Queue;
  if (isClient(target)) return ClientQueue.of(target);
  throw new TypeError('expected a pg.Pool, a pg.Client or a Tx as the second argument');
}

export function poolOf(db: Db): Pool {
  const target = unwrap(db);
  if (!isPool(target)) throw new TypeError('expected a pg.Pool as the second argument');
  return target;
}

/**
 * Returns the error to reject new work with, if `ctx` has ended. The work may have been a borrower's
 * own clean-up, such as an unlock in a `finally` block, so a lease is marked as interrupted.
 */
export function checkContext(ctx: Context, target: Target): Error | undefined {
  const { err } = ctx;
  if (err && target instanceof Lease) target.markInterrupted();
  return err;
}

/** Runs `statement` on `target` when its turn comes. On a pool, it gets a lease to itself. */
export function runStatement(target: Target, statement: Statement): Promise<QueryResult> {
  const { ctx, caller, promise } = statement;
  if (!isPool(target)) {
    submit(target, statement);
  } else if (statement.sql.leavesTransactionOpen) {
    statement.reject(leftOpenError());
  } else {
    const lease = new Lease(ctx, caller);
    statement.isPoolQuery = true;
    lease.submit(statement);
    lease.releaseWhenDone();
    checkOut(target, lease);
  }
  return promise;
}

/** Queues `lease` for a connection of `target`. The lease's holder must release it. */
export function enqueueLease(target: Target, lease: Lease): void {
  const error = checkContext(lease.ctx, target);
  if (error) return lease.reject(error);
  if (isPool(target)) return checkOut(target, lease);
  // A lease must know whether the client's owner has a transaction open. An old pg does not keep
  // that status, so we send an empty statement, whose response carries it.
  if (target.connection && !target.connection.status) {
    runStatement(target, new Control(lease.ctx, ';')).catch(ignore);
  }
  submit(target, lease);
}

/** Queues `lease`, and resolves when it has its connection. */
export function acquire<L extends Lease>(target: Target, lease: L): Promise<L> {
  const started = lease.whenStarted();
  enqueueLease(target, lease);
  return started;
}

/** Acquires a connection of `pool`, and reports a cut if the context ends during the wait. */
export async function borrow<L extends Lease>(
  pool: Pool,
  lease: L,
  reporter: CutReporter,
): Promise<L> {
  try {
    return await acquire(pool, lease);
  } catch (error) {
    reporter.reportIfCut('waiting for a connection', 'withdrawn');
    throw error;
  }
}

/** Submits `task` to `target`, or to the lease inside it that the calling code holds. */
function submit(target: Queue, task: Task): void {
  let queue: Queue;
  try {
    queue = leaseHeldByCaller(target) ?? target;
  } catch (wouldDeadlock) {
    return task.reject(wouldDeadlock);
  }
  if (task instanceof Lease) task.parent = queue;
  queue.submit(task);
}
