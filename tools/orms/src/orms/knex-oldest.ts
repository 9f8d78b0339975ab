// The lines of recipes/knex.ts, on the oldest Knex that docs/orms.md names.
import { createRequire } from 'node:module';
import { current } from '@ctx/core/node';
import { bindDriver } from '@ctx/pg';
import type { knex as newestKnex } from 'knex';
import type { Orm } from '../orm.ts';
import { knexOrm } from './knex-orm.ts';

const knex: typeof newestKnex = createRequire(import.meta.url)('knex-oldest');

export function withCtx(): Orm {
  const db = knex({ client: 'pg', connection: process.env.DATABASE_URL });
  db.client.driver = bindDriver(current);
  return knexOrm(db);
}

export const withoutCtx = (connection: string): Orm => knexOrm(knex({ client: 'pg', connection }));
