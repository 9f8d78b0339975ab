import { setImmediate } from 'node:timers/promises';
import type { Context } from '@ctx/core';
import { query } from '@ctx/pg';
import type { Tx } from '@ctx/tx';
import { type SourceDocument, sources } from '../data/sources.ts';
import { joined, nameWords, words } from '../data/words.ts';
import { say } from '../log.ts';
import { kinds } from '../model.ts';
import { markFoundQueries } from './history.ts';

const BATCH = 10_000;

const INSERT = `
  INSERT INTO search_demo.documents (kind, title, snippet, icon, prominence, names, name_words, words)
  SELECT $1, title, snippet, icon, prominence, string_to_array(names, ' '), parts,
    setweight(to_tsvector('english', heading), 'A') || to_tsvector('english', body)
  FROM json_to_recordset($2) AS (title text, snippet text, icon json, prominence real,
    names text, parts tsvector, heading text, body text)`;

/** Fills the documents table from the data packages, unless it is filled in today's form. */
export async function loadDocuments(ctx: Context, tx: Tx): Promise<void> {
  const loaded = 'SELECT FROM search_demo.documents WHERE names IS NOT NULL LIMIT 1';
  if ((await query(ctx, tx, loaded)).rowCount) return;
  await query(ctx, tx, 'TRUNCATE search_demo.documents');
  // Building an index at the end is much faster than keeping it up row by row.
  const { rows: indexes } = await query<{ name: string; definition: string }>(
    ctx,
    tx,
    `SELECT indexrelid::regclass::text AS name, pg_get_indexdef(indexrelid) AS definition
     FROM pg_index WHERE indrelid = 'search_demo.documents'::regclass AND NOT indisunique`,
  );
  for (const { name } of indexes) await query(ctx, tx, `DROP INDEX ${name}`);

  for (const kind of kinds) {
    say(`reading the ${kind} data`);
    const documents = await sources[kind]();
    const batchAt = (start: number) =>
      JSON.stringify(documents.slice(start, start + BATCH).map(toRow));
    let batch = batchAt(0);
    for (let end = BATCH; batch !== '[]'; end += BATCH) {
      // The next batch is made while Postgres works on this one.
      [, batch] = await Promise.all([
        query(ctx, tx, INSERT, [kind, batch]),
        setImmediate(end).then(batchAt),
      ]);
      say(`loading ${kind}: ${Math.min(end, documents.length)} of ${documents.length}`);
    }
  }

  say('indexing');
  for (const { definition } of indexes) await query(ctx, tx, definition);
  await query(ctx, tx, 'ANALYZE search_demo.documents (kind, words, name_words)');
  await markFoundQueries(ctx, tx);
}

/** Lists of words go as text with spaces, which Postgres reads faster than JSON arrays. */
function toRow({ title, snippet, icon, prominence, aliases }: SourceDocument) {
  const names = [title, ...aliases];
  return {
    title,
    snippet,
    icon,
    prominence,
    names: names.map(joined).join(' '),
    parts: names.map((name) => nameWords(name).join(' ')).join(' '),
    heading: words(names.join(' ')).join(' '),
    body: words(snippet).join(' '),
  };
}
