import { current } from '@ctx/core/node';
import { bindDriver } from '@ctx/pg';
import { DataSource } from 'typeorm';

export const dataSource = new DataSource({
  type: 'postgres',
  url: process.env.DATABASE_URL,
  driver: bindDriver(current),
});
