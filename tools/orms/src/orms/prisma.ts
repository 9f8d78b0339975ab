import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import type { Orm, Session } from '../orm.ts';
import { PrismaClient } from '../recipes/generated/prisma/client.ts';
import * as recipe from '../recipes/prisma.ts';

type Client = typeof recipe.prisma;

function session(db: Pick<Client, 'note' | '$queryRawUnsafe' | '$transaction'>): Session {
  return {
    raw: async (sql) => db.$queryRawUnsafe(sql),
    find: async (id) => (await db.note.findUnique({ where: { id } })) ?? undefined,
    search: async (contains, take) =>
      db.note.findMany({ where: { body: { contains } }, orderBy: { id: 'asc' }, take }),
    insert: async (data) => db.note.create({ data }),
    transaction: (work) =>
      db.$transaction((tx) => work(session(tx)), { maxWait: 60_000, timeout: 120_000 }),
  };
}

function orm(db: Client, pool: pg.Pool): Orm {
  return {
    ...session(db),
    poolSize: 10,
    // Prisma Migrate is a program of its own, with its own connections.
    migrate: async (table) => db.$executeRawUnsafe(`CREATE TABLE ${table} (id int)`),
    close: () => db.$disconnect().then(() => pool.on('error', () => {}).end()),
  };
}

export const withCtx = (): Orm => orm(recipe.prisma, recipe.pool);

export function withoutCtx(connectionString: string): Orm {
  const pool = new pg.Pool({ connectionString });
  return orm(new PrismaClient({ adapter: new PrismaPg(pool) }) as unknown as Client, pool);
}
