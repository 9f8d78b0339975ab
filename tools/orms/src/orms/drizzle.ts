import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import type { Orm } from '../orm.ts';
import * as recipe from '../recipes/drizzle.ts';
import { drizzleOrm } from './drizzle-orm.ts';

const end = (pool: pg.Pool): Promise<void> => pool.on('error', () => {}).end();

export const withCtx = (): Orm => drizzleOrm(recipe.db, () => end(recipe.pool));

export function withoutCtx(connectionString: string): Orm {
  const pool = new pg.Pool({ connectionString });
  return drizzleOrm(drizzle(pool), () => end(pool));
}
