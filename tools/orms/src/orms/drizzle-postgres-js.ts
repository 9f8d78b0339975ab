import { drizzle } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import type { Orm } from '../orm.ts';
import * as recipe from '../recipes/drizzle-postgres-js.ts';
import { drizzleOrm } from './drizzle-orm.ts';

export const withCtx = (): Orm => drizzleOrm(recipe.db, () => recipe.client.end());

export function withoutCtx(url: string): Orm {
  const client = postgres(url);
  return drizzleOrm(drizzle(client), () => client.end());
}
