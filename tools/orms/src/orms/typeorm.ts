import { DataSource, type EntityManager, EntitySchema, type QueryRunner, Like } from 'typeorm';
import type { Note, Orm, Session } from '../orm.ts';
import * as recipe from '../recipes/typeorm.ts';

const notes = new EntitySchema<Note>({
  name: 'notes',
  columns: { id: { type: 'int', primary: true }, body: { type: 'text' } },
});

function session(db: EntityManager): Session {
  return {
    raw: (sql) => db.query(sql),
    find: async (id) => (await db.findOneBy(notes, { id })) ?? undefined,
    search: (text, take) =>
      db.find(notes, { where: { body: Like(`%${text}%`) }, order: { id: 'ASC' }, take }),
    insert: (note) => db.insert(notes, { ...note }),
    transaction: (work) => db.transaction((tx) => work(session(tx))),
  };
}

async function orm(dataSource: DataSource): Promise<Orm> {
  await dataSource.setOptions({ entities: [notes] }).initialize();
  return {
    ...session(dataSource.manager),
    poolSize: 10,
    migrate(table) {
      dataSource.migrations.push({
        name: `${table}1700000000000`,
        up: (runner: QueryRunner) => runner.query(`CREATE TABLE ${table} (id int)`),
        down: (runner: QueryRunner) => runner.dropTable(table),
      });
      return dataSource.runMigrations();
    },
    close: () => dataSource.destroy(),
  };
}

export const withCtx = (): Promise<Orm> => orm(recipe.dataSource);

export const withoutCtx = (url: string): Promise<Orm> =>
  orm(new DataSource({ type: 'postgres', url }));
