import type { Context } from '@ctx/core';
import { query } from '@ctx/pg';
import { type Tx, transaction } from '@ctx/tx';
import type pg from 'pg';
import { terms } from '../data/words.ts';
import { say } from '../log.ts';
import type { Mode } from '../model.ts';
import { matches } from './documents.ts';

const BATCH = 1000;

export interface SearchRecord {
  query: string;
  mode: Mode;
  partial: boolean;
  found: boolean;
}

/** Logs a search and counts it: both or, if `ctx` ends first, neither. */
export function recordSearch(ctx: Context, pool: pg.Pool, search: SearchRecord): Promise<void> {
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
      `INSERT INTO search_demo.popularity AS known (query, count, found) VALUES ($1, 1, $2)
       ON CONFLICT (query) DO UPDATE SET count = known.count + 1, found = known.found OR $2`,
      [search.query.toLowerCase(), search.found],
    );
  });
}

/** The most frequent queries that have had a hit. */
export async function popularQueries(ctx: Context, pool: pg.Pool): Promise<string[]> {
  const sql =
    'SELECT query FROM search_demo.popularity WHERE found ORDER BY count DESC, query LIMIT 8';
  return (await query<{ query: string }>(ctx, pool, sql)).rows.map((row) => row.query);
}

/** Works out `found` for the queries that were counted without it. */
export async function markFoundQueries(ctx: Context, tx: Tx): Promise<void> {
  const unmarked = 'SELECT query FROM search_demo.popularity WHERE found IS NULL';
  const { rows } = await query<{ query: string }>(ctx, tx, unmarked);
  for (let start = 0; start < rows.length; start += BATCH) {
    const batch = rows.slice(start, start + BATCH).map((row) => ({ ...row, ...terms(row.query) }));
    await query(
      ctx,
      tx,
      // A count, because for EXISTS the planner would rather read the whole table than an index.
      `UPDATE search_demo.popularity AS known
       SET found = (SELECT count(*) > 0 FROM search_demo.documents
                    WHERE ${matches('past.text', 'past."nameQuery"')})
       FROM json_to_recordset($1) AS past (query text, text text, "nameQuery" text)
       WHERE known.query = past.query`,
      [JSON.stringify(batch)],
    );
    say(`checking past queries for hits: ${start + batch.length} of ${rows.length}`);
  }
}
