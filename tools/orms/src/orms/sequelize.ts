import { DataTypes, type Model, Op, QueryTypes, Sequelize, type Transaction } from 'sequelize';
import type { Note, Orm, Session } from '../orm.ts';
import * as recipe from '../recipes/sequelize.ts';

function orm(db: Sequelize): Orm {
  const notes = db.define<Model<Note>>(
    'notes',
    { id: { type: DataTypes.INTEGER, primaryKey: true }, body: DataTypes.TEXT },
    { timestamps: false },
  );
  const session = (transaction?: Transaction): Session => {
    const options = { transaction, logging: false };
    return {
      raw: (sql) => db.query(sql, { ...options, type: QueryTypes.SELECT }),
      find: async (id) => (await notes.findByPk(id, options))?.get(),
      search: async (text, limit) => {
        const where = { body: { [Op.substring]: text } };
        const found = await notes.findAll({ ...options, where, order: ['id'], limit });
        return found.map((note) => note.get());
      },
      insert: (note) => notes.create(note, options),
      transaction: (work) => db.transaction(options, (tx) => work(session(tx))),
    };
  };
  return {
    ...session(),
    poolSize: 5,
    migrate: (table) =>
      db.getQueryInterface().createTable(table, { id: DataTypes.INTEGER }, { logging: false }),
    close: () => db.close(),
  };
}

export const withCtx = (): Orm => orm(recipe.sequelize);

export const withoutCtx = (url: string): Orm => orm(new Sequelize(url));
