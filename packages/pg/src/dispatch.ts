import type { Context } from '@ctx/core';
import type { Pool, QueryResult } from 'pg';
import { ClientQueue } from './connection/client-queue.ts';
import type { Task } from './connection/task.ts';
import type { Db, TxLike } from './db.ts';
import { isClient } from './driver/client.ts';
import { isPool } from './driver/pool.ts';
import { heldInside } from './lease/reentrancy.ts';
import { Lease } from './lease/lease.ts';
import { checkOut } from './pool/pending-checkout.ts';
import { Control } from './statement/control.ts';
import { leftOpenError } from './statement/errors.ts';
import type { Statement } from './statement/statement.ts';

/** Where work on one connection is queued. */
export type Queue = Lease | ClientQueue;
export type Target = Pool | Queue;

/** The pool or queue behind one of our handles, or else `db` itself. */
export function unwrap(db: Db): unknown {
  return (db as TxLike | undefined)?.['~target'] ?? db;
}

/** Where the work for `db` goes. Throws for anything that is not a database. */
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

function submit(target: Queue, task: Task): void {
  let queue: Queue;
  try {
    queue = heldInside(target) ?? target;
  } catch (refusal) {
    return task.refuse(refusal);
  }
  if (task instanceof Lease) task.parent = queue;
  queue.submit(task);
}

/** Runs `statement` on `target`, in its turn. */
export function run(target: Target, statement: Statement): Promise<QueryResult> {
  const { ctx, caller, promise } = statement;
  if (!isPool(target)) {
    submit(target, statement);
  } else if (statement.sql.leavesTransactionOpen) {
    statement.refuse(leftOpenError());
  } else {
    const lease = new Lease(ctx, caller);
    statement.alone = true;
    lease.submit(statement);
    lease.releaseWhenDone();
    checkOut(target, lease);
  }
  return promise;
}

/** The error of `ctx` if it has ended. What is refused for it may have been the borrower's clean-up. */
export function refusalOf(ctx: Context, target: Target): Error | undefined {
  const { err } = ctx;
  if (err && target instanceof Lease) target.cutShort();
  return err;
}

/** Queues `lease` for a connection of `target`. Its holder must release it. */
export function enqueue(target: Target, lease: Lease): void {
  const refusal = refusalOf(lease.ctx, target);
  if (refusal) return lease.refuse(refusal);
  if (isPool(target)) return checkOut(target, lease);
  // An empty statement tells whether the client's owner has a transaction open.
  if (target.connection && !target.connection.status) {
    run(target, new Control(lease.ctx, ';')).catch(() => {});
  }
  submit(target, lease);
}

/** As `enqueue`, and resolves when the lease has its connection. */
export function acquire<L extends Lease>(target: Target, lease: L): Promise<L> {
  const turn = lease.turn();
  enqueue(target, lease);
  return turn;
}
