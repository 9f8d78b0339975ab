import knex from 'knex';
import type { Orm } from '../orm.ts';
import * as recipe from '../recipes/knex-pg-pool.ts';
import { knexOrm } from './knex-orm.ts';

export const withCtx = (): Orm =>
  knexOrm(recipe.db, () => recipe.db.destroy().then(() => recipe.pool.end()));

export const withoutCtx = (connection: string): Orm => knexOrm(knex({ client: 'pg', connection }));
