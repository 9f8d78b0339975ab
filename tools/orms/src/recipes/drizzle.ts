import { current } from '@ctx/core/node';
import { bind } from '@ctx/pg';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
pool.on('error', (error) => console.error('idle connection lost', error));
export const db = drizzle(bind(current, pool));
