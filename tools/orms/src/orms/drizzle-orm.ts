// What the Drizzle recipes share.
import { eq, like, sql } from 'drizzle-orm';
import {
  integer,
  type PgDatabase,
  PgDialect,
  type PgQueryResultHKT,
  type PgSession,
  pgTable,
  text,
} from 'drizzle-orm/pg-core';
import type { Orm, Session } from '../orm.ts';

type Database = PgDatabase<PgQueryResultHKT>;
type Rows = Record<string, unknown>[];

const notes = pgTable('notes', { id: integer().primaryKey(), body: text().notNull() });

function session(db: Database): Session {
  return {
    async raw(text) {
      // `execute` gives the driver's own result, which for postgres.js is the rows themselves.
      const result = (await db.execute(sql.raw(text))) as Rows | { rows: Rows };
      return Array.isArray(result) ? [...result] : result.rows;
    },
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

export function drizzleOrm(db: Database, close: () => Promise<unknown>): Orm {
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
    close,
  };
}
