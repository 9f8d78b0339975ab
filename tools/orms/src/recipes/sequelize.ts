import { current } from '@ctx/core/node';
import { bindDriver } from '@ctx/pg';
import { Sequelize } from 'sequelize';

export const sequelize = new Sequelize(process.env.DATABASE_URL ?? '', {
  dialectModule: bindDriver(current),
});
