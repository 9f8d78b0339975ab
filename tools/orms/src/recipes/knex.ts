import { current } from '@ctx/core/node';
import { bindDriver } from '@ctx/pg';
import knex from 'knex';

export const db = knex({ client: 'pg', connection: process.env.DATABASE_URL });
db.client.driver = bindDriver(current); // before the first query
