import { type Context, isOutcomeUnknown } from '@ctx/core';
import type { QueryResult } from 'pg';
import { Lease } from '../lease/lease.ts';
import { type Queue, run } from '../dispatch.ts';
import { Cleanup } from '../statement/control.ts';
import { type Command, send } from './call-forms.ts';

/** The result of a transaction command that had its effect without being sent as written. */
export function resultOf(command: string): QueryResult {
  return { command, rowCount: null, oid: 0, fields: [], rows: [] };
}

const isOpen = (queue: Queue): boolean =>
  queue instanceof Lease ? queue.open : !queue.connection.lost;

async function rollBack(ctx: Context, queue: Queue, command: Command): Promise<QueryResult> {
  const certainAnyway = (error: unknown): undefined => {
    if (isOpen(queue) && error !== ctx.err && !isOutcomeUnknown(error)) throw error;
  };
  if (isOpen(queue) && !ctx.err) {
    const statement = command.statement(ctx, true);
    const result = await run(queue, statement).catch(certainAnyway);
    if (result || statement.sent) return result ?? resultOf('ROLLBACK');
  }
  const { connection } = queue;
  if (isOpen(queue) && connection) {
    const cleanup = run(queue, new Cleanup(connection, command.sql.text as string));
    const result = await connection.withinGrace(cleanup).catch(certainAnyway);
    if (result) return result;
  }
  if (queue instanceof Lease && !queue.held) await queue.release();
  return resultOf('ROLLBACK');
}

/**
 * As `send`, except for a rollback. ORMs roll back after the context has ended or the connection has
 * broken, and an error from that would hide the first one. The rollback is certain all the same: the
 * statement runs, or the lease undoes its work, or the connection is destroyed.
 */
export function sendOrRollBack(ctx: Context, queue: Queue, command: Command): Promise<QueryResult> {
  const undoes = !command.isStream && command.sql.onlyUndoes;
  return undoes ? rollBack(ctx, queue, command) : send(ctx, queue, command);
}
