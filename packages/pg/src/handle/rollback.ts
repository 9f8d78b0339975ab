// An ORM sends ROLLBACK from its `catch` block, often after the context has ended or the connection
// has broken. If that ROLLBACK failed too, its error would hide the first one. So it succeeds
// whenever the rollback is certain: the statement ran, or the lease undoes its work, or the
// connection is destroyed.
import { type Context, isOutcomeUnknown } from '@ctx/core';
import type { QueryResult } from 'pg';
import { createCutReporter } from '../diagnostics.ts';
import { type Queue, runStatement } from '../dispatch.ts';
import { Lease } from '../lease/lease.ts';
import { Cleanup } from '../statement/control.ts';
import { type QueryCall, send } from './call-forms.ts';

/** Returns the result of a transaction command that took effect without being sent as written. */
export function resultOf(command: string): QueryResult {
  return { command, rowCount: null, oid: 0, fields: [], rows: [] };
}

/** Works like `send`, except that a rollback goes ahead even if `ctx` has ended. */
export function sendOrRollBack(ctx: Context, queue: Queue, call: QueryCall): Promise<QueryResult> {
  const isRollback = !call.isStream && call.sql.isOnlyRollback;
  return isRollback ? rollBack(ctx, queue, call) : send(ctx, queue, call);
}

const isOpen = (queue: Queue): boolean =>
  queue instanceof Lease ? queue.isOpen : !queue.connection.lost;

async function rollBack(ctx: Context, queue: Queue, call: QueryCall): Promise<QueryResult> {
  const rethrowOwnError = (error: unknown): undefined => {
    if (isOpen(queue) && error !== ctx.err && !isOutcomeUnknown(error)) throw error;
  };
  // While all is well, the rollback is an ordinary query.
  if (isOpen(queue) && !ctx.err) {
    const statement = call.createStatement(ctx, createCutReporter(ctx, call.operation));
    const result = await runStatement(queue, statement).catch(rethrowOwnError);
    if (result || statement.isSent) return result ?? resultOf('ROLLBACK');
  }
  // The context ended before it was sent, so we send it as a clean-up, which no context stops.
  const { connection } = queue;
  if (isOpen(queue) && connection) {
    const cleanup = runStatement(queue, new Cleanup(connection, call.sql.text as string));
    const result = await connection.withinGrace(cleanup).catch(rethrowOwnError);
    if (result) return result;
  }
  // A lease that has been released rolls back by itself, and we only wait for that.
  if (queue instanceof Lease && !queue.isHeld) await queue.release();
  return resultOf('ROLLBACK');
}
