import { current } from '@ctx/core/node';
import { bind } from '@ctx/pg';
import knex from 'knex';
import pg from 'pg';

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
pool.on('error', (error) => console.error('idle connection lost', error));
export const db = knex({ client: 'pg', connectionPool: bind(current, pool) });
db.client.connectionSettings = pool.options; // for .timeout(ms, { cancel: true })
