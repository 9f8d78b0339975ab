import type { Context } from '@ctx/core';
import { query } from '@ctx/pg';
import type { Tx } from '@ctx/tx';
import type pg from 'pg';
import { say } from '../log.ts';
import { type Hit, type Kind, kinds } from '../model.ts';
import { sources } from './sources.ts';

const BATCH = 10_000;

/** Drops accents, so that "cafe" and "café" find each other. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
}

/** Fills the documents table, unless that has been done. */
export async function loadDocuments(ctx: Context, tx: Tx): Promise<void> {
  if ((await query(ctx, tx, 'SELECT FROM search_demo.documents LIMIT 1')).rowCount) return;
  for (const kind of kinds) {
    say(`reading the ${kind} data`);
    const documents = await sources[kind]();
    for (let start = 0; start < documents.length; start += BATCH) {
      const batch = documents.slice(start, start + BATCH).map(({ aliases, ...hit }) => ({
        ...hit,
        names: fold(`${hit.title} ${aliases}`),
        body: fold(hit.snippet),
      }));
      await query(
        ctx,
        tx,
        `INSERT INTO search_demo.documents (kind, title, snippet, icon, words)
         SELECT $1, title, snippet, icon,
           setweight(to_tsvector('english', names), 'A') || to_tsvector('english', body)
         FROM json_to_recordset($2) AS (title text, snippet text, icon json, names text, body text)`,
        [kind, JSON.stringify(batch)],
      );
      say(`loading ${kind}: ${start + batch.length} of ${documents.length}`);
    }
  }
  say('indexing');
  // Until its pending entries are merged, every search would read through them.
  await query(ctx, tx, `SELECT gin_clean_pending_list('search_demo.documents_words_idx')`);
  await query(ctx, tx, 'ANALYZE search_demo.documents');
}

/**
 * The best matches for all the words of `text`; quotes and operators are plain text. The query
 * first sleeps for `stallMs` on the server, so that cancelling a slow replica stops real work.
 */
export async function findDocuments(
  ctx: Context,
  pool: pg.Pool,
  kind: Kind,
  text: string,
  stallMs: number,
): Promise<Hit[]> {
  const title = text.replaceAll('\0', ' ');
  const { rows } = await query<{ hits: Hit[] | null }>(
    ctx,
    pool,
    `SELECT (
       SELECT json_agg(hit) FROM (
         SELECT title, snippet, icon FROM search_demo.documents
         WHERE kind = $1
           AND (words @@ plainto_tsquery('english', $2) OR lower(title) IN (lower($2), lower($3)))
         ORDER BY lower(title) IN (lower($2), lower($3)) DESC,
           ts_rank(words, plainto_tsquery('english', $2), 1) DESC, title, snippet
         LIMIT 6
       ) AS hit
     ) AS hits
     FROM pg_sleep($4)`,
    [kind, fold(title), title, stallMs / 1000],
  );
  return rows[0]?.hits ?? [];
}
