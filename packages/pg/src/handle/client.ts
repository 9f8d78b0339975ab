import type { Context } from '@ctx/core';
import type { PoolClient, QueryConfig, QueryResult, Submittable } from 'pg';
import type { Db } from '../db.ts';
import type { Lane } from '../lease/lease.ts';
import { query } from '../query.ts';
import { kindOf } from '../sql/sql.ts';
import { Cleanup } from '../statement/statement.ts';
import { submitStream } from '../statement/stream.ts';

type Callback<T> = (error: unknown, value?: T) => void;
type Request = string | QueryConfig;

/** A view of `target` in which `members` replace its own. The target is not touched. */
export function overlay<T extends object>(target: T, members: Record<string, unknown>): T {
  return new Proxy(target, {
    get: (object, key, receiver) =>
      Object.hasOwn(members, key) ? members[key as string] : Reflect.get(object, key, receiver),
  });
}

/** Calls back outside the promise chain, so that a callback that throws does so as usual. */
export function callBack<T>(promise: Promise<T>, callback: Callback<T>): undefined {
  promise.then(
    (value) => process.nextTick(callback, undefined, value),
    (error: unknown) => process.nextTick(callback, error),
  );
}

/** pg's `query(request, values?, callback?)` on top of `run`. */
export function queryMethod(run: (request: Request, values?: unknown[]) => Promise<QueryResult>) {
  return (request: Request, ...rest: unknown[]): Promise<QueryResult> | undefined => {
    const callback = rest.find((argument) => typeof argument === 'function');
    const result = run(request, rest[0] === callback ? undefined : (rest[0] as unknown[]));
    return callback ? callBack(result, callback as Callback<QueryResult>) : result;
  };
}

/**
 * ORMs roll back after the context has ended or the connection has broken, and an error from that
 * would hide the first one. The rollback is certain all the same: the statement runs, or the lane
 * undoes its work, or the connection is destroyed. So only the server's own refusal is passed on.
 */
async function rollBack(lane: Lane, text: string): Promise<QueryResult> {
  if (lane.open) {
    const statement = new Cleanup(text);
    const waited = lane.session.withinGrace(statement.promise);
    lane.submit(statement);
    await waited.catch((error: unknown) => {
      if (lane.open && (error as Error).name !== 'OutcomeUnknownError') throw error;
    });
  } else if (!lane.held) {
    await lane.release();
  }
  return { command: 'ROLLBACK', rowCount: null, oid: 0, fields: [], rows: [] };
}

/** The lane's client, whose `query` runs under `ctx` and is refused once the lane has closed. */
export function clientHandle(
  ctx: Context,
  lane: Lane,
  release: (destroy?: unknown) => void,
): PoolClient {
  const db: Db = { '~target': lane };
  const run = queryMethod((request, values) => {
    const text = typeof request === 'string' ? request : request?.text;
    const undoes = typeof text === 'string' && kindOf(text).startsWith('rollback');
    return undoes ? rollBack(lane, text) : query(ctx, db, request, values);
  });
  return overlay(lane.session.client as PoolClient, {
    ...db,
    release,
    query: (request: Request | Submittable, ...rest: unknown[]) =>
      typeof (request as Submittable | undefined)?.submit === 'function'
        ? submitStream(ctx, lane, request as Submittable, rest)
        : run(request as Request, ...rest),
  });
}
