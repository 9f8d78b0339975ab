import { readdir, readFile } from 'node:fs/promises';
import type { Context } from '@ctx/core';
import { query } from '@ctx/pg';
import type { Tx } from '@ctx/tx';

const folder = new URL('../../migrations/', import.meta.url);

/** Applies the numbered migrations that this database lacks. A released one is never edited. */
export async function migrate(ctx: Context, tx: Tx): Promise<void> {
  await query(
    ctx,
    tx,
    `CREATE SCHEMA IF NOT EXISTS search_demo;
     CREATE TABLE IF NOT EXISTS search_demo.migrations (version integer PRIMARY KEY)`,
  );
  const applied = (await query(ctx, tx, 'TABLE search_demo.migrations')).rows.length;
  const files = (await readdir(folder)).filter((file) => file.endsWith('.sql')).sort();
  if (applied > files.length) {
    throw new Error(`the database has migration ${applied}, which needs a newer search-demo`);
  }
  for (const file of files.slice(applied)) {
    await query(ctx, tx, await readFile(new URL(file, folder), 'utf8'));
    await query(ctx, tx, 'INSERT INTO search_demo.migrations VALUES ($1)', [Number.parseInt(file)]);
  }
}
