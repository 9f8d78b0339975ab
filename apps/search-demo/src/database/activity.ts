import type { Context } from '@ctx/core';
import { query } from '@ctx/pg';
import type pg from 'pg';

/** A replica call's query, as `pg_stat_activity` shows it. */
export interface RunningQuery {
  callId: string;
  pid: number;
  state: string;
  waitEvent: string | null;
  runningMs: number;
}

/** Only a UUID may go into a query's text. */
export function isCallId(text: unknown): text is string {
  return typeof text === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}

/** A comment to start a query with, since Postgres shows only the start of a long one. */
export function callTag(callId: string | undefined): string {
  return isCallId(callId) ? `/* call ${callId} */ ` : '';
}

/** Those of the calls that Postgres is running at this moment, whichever process sent them. */
export async function runningQueries(
  ctx: Context,
  pool: pg.Pool,
  callIds: string[],
): Promise<RunningQuery[]> {
  const { rows } = await query<RunningQuery>(
    ctx,
    pool,
    `SELECT id AS "callId", pid, state, wait_event AS "waitEvent",
       round(extract(epoch FROM clock_timestamp() - query_start) * 1000)::float8 AS "runningMs"
     FROM unnest($1::text[]) WITH ORDINALITY AS calls (id, position)
     JOIN pg_stat_activity ON starts_with(query, '/* call ' || id)
     WHERE state = 'active' AND backend_type = 'client backend'
     ORDER BY position`,
    [callIds],
  );
  return rows;
}
