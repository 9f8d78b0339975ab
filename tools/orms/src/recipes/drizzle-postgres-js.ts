import { current } from '@ctx/core/node';
import { bind } from '@ctx/postgres-js';
import { drizzle } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';

export const client = postgres(process.env.DATABASE_URL ?? '', { max_pipeline: 1 });
export const db = drizzle(bind(current, client));
