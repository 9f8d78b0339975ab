import knex from 'knex';
import type { Orm } from '../orm.ts';
import * as recipe from '../recipes/knex.ts';
import { knexOrm } from './knex-orm.ts';

export const withCtx = (): Orm => knexOrm(recipe.db);

export const withoutCtx = (connection: string): Orm => knexOrm(knex({ client: 'pg', connection }));
