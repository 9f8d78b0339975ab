import type { Context } from '@ctx/core';
import { query } from '@ctx/pg';
import { transaction } from '@ctx/tx';
import type pg from 'pg';
import type { Mode } from '../model.ts';

/** Logs a search and counts it: both or, if `ctx` ends first, neither. */
export function recordSearch(
  ctx: Context,
  pool: pg.Pool,
  search: { query: string; mode: Mode; partial: boolean },
): Promise<void> {
  return transaction(ctx, pool, async (ctx, tx) => {
    await query(
      ctx,
      tx,
      'INSERT INTO search_demo.searches (query, mode, partial) VALUES ($1, $2, $3)',
      [search.query, search.mode, search.partial],
    );
    await query(
      ctx,
      tx,
      `INSERT INTO search_demo.popularity AS known VALUES ($1, 1)
       ON CONFLICT (query) DO UPDATE SET count = known.count + 1`,
      [search.query.toLowerCase()],
    );
  });
}

export async function popularQueries(ctx: Context, pool: pg.Pool): Promise<string[]> {
  const sql = 'SELECT query FROM search_demo.popularity ORDER BY count DESC, query LIMIT 8';
  return (await query<{ query: string }>(ctx, pool, sql)).rows.map((row) => row.query);
}
