import { eq, like, sql } from 'drizzle-orm';
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, PgDialect, type PgSession, pgTable, text } from 'drizzle-orm/pg-core';
import pg from 'pg';
import type { Orm, Session } from '../orm.ts';
import * as recipe from '../recipes/drizzle.ts';

const notes = pgTable('notes', { id: integer().primaryKey(), body: text().notNull() });

function session(db: NodePgDatabase): Session {
  return {
    raw: async (text) => (await db.execute(sql.raw(text))).rows,
    find: async (id) => (await db.select().from(notes).where(eq(notes.id, id)))[0],
    search: async (text, count) =>
      db
        .select()
        .from(notes)
        .where(like(notes.body, `%${text}%`))
        .orderBy(notes.id)
        .limit(count),
    insert: async (note) => db.insert(notes).values(note),
    transaction: (work) => db.transaction((tx) => work(session(tx))),
  };
}

function orm(db: NodePgDatabase, pool: pg.Pool): Orm {
  return {
    ...session(db),
    poolSize: 10,
    // What `migrate` does once it has read its folder.
    migrate: (table) =>
      new PgDialect().migrate(
        [{ sql: [`CREATE TABLE ${table} (id int)`], folderMillis: 1, hash: table, bps: true }],
        db._.session as PgSession,
        { migrationsFolder: '' },
      ),
    close: () => pool.on('error', () => {}).end(),
  };
}

export const withCtx = (): Orm => orm(recipe.db, recipe.pool);

export function withoutCtx(connectionString: string): Orm {
  const pool = new pg.Pool({ connectionString });
  return orm(drizzle(pool), pool);
}
