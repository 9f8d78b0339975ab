import { Kysely, PostgresDialect, sql } from 'kysely';
import { Migrator } from 'kysely/migration';
import pg from 'pg';
import type { Note, Orm, Session } from '../orm.ts';
import * as recipe from '../recipes/kysely.ts';

type Db = Kysely<{ notes: Note }>;

/** Kysely does not nest `transaction()`. */
async function savepoint<T>(db: Db, work: (tx: Session) => Promise<T>): Promise<T> {
  await sql`savepoint nested`.execute(db);
  try {
    return await work(session(db));
  } catch (error) {
    await sql`rollback to nested`.execute(db);
    throw error;
  }
}

function session(db: Db): Session {
  return {
    raw: async (text) => (await sql.raw<Record<string, unknown>>(text).execute(db)).rows,
    find: (id) => db.selectFrom('notes').selectAll().where('id', '=', id).executeTakeFirst(),
    search: (text, count) =>
      db
        .selectFrom('notes')
        .selectAll()
        .where('body', 'like', `%${text}%`)
        .orderBy('id')
        .limit(count)
        .execute(),
    insert: (note) => db.insertInto('notes').values(note).execute(),
    transaction: (work) =>
      db.isTransaction ? savepoint(db, work) : db.transaction().execute((tx) => work(session(tx))),
  };
}

function orm(db: Db): Orm {
  return {
    ...session(db),
    poolSize: 10,
    async migrate(table) {
      const up = (db: Db) => db.schema.createTable(table).addColumn('id', 'integer').execute();
      const provider = { getMigrations: async () => ({ [table]: { up } }) };
      const { error } = await new Migrator({ db, provider }).migrateToLatest();
      if (error) throw error;
    },
    close: () => db.destroy(),
  };
}

export const withCtx = (): Orm => orm(recipe.db as Db);

export const withoutCtx = (connectionString: string): Orm =>
  orm(new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString }) }) }));
