// What the Knex recipes share.
import type { Knex } from 'knex';
import type { Note, Orm, Session } from '../orm.ts';

function session(db: Knex): Session {
  return {
    raw: async (sql) => (await db.raw(sql)).rows,
    find: async (id) => db<Note>('notes').where({ id }).first(),
    search: async (text, count) =>
      db<Note>('notes').where('body', 'like', `%${text}%`).orderBy('id').limit(count),
    insert: async (note) => db('notes').insert(note),
    transaction: async (work) => db.transaction((tx) => work(session(tx))),
  };
}

export function knexOrm(db: Knex, close = (): Promise<unknown> => db.destroy()): Orm {
  // Knex logs each wait for a connection that a context cuts short, and each connection that is closed.
  db.client.logger.warn = () => {};
  return {
    ...session(db),
    poolSize: 10,
    migrate: (table) =>
      db.migrate.latest({
        migrationSource: {
          getMigrations: async () => [table],
          getMigrationName: () => table,
          getMigration: async () => ({
            up: (db) => db.schema.createTable(table, (columns) => void columns.integer('id')),
            down: (db) => db.schema.dropTable(table),
          }),
        },
      }),
    close,
  };
}
