export interface Note {
  id: number;
  body: string;
}

export const NOTES = 'CREATE TABLE notes (id int PRIMARY KEY, body text NOT NULL)';

/** The same few operations, each written as that ORM's users would. */
export interface Session {
  raw(sql: string): Promise<Record<string, unknown>[]>;
  find(id: number): Promise<Note | undefined>;
  /** The first `count` notes, by id, that contain `text`. */
  search(text: string, count: number): Promise<Note[]>;
  insert(note: Note): Promise<unknown>;
  /** Inside a transaction, a savepoint. */
  transaction<T>(work: (tx: Session) => Promise<T>): Promise<T>;
}

export interface Orm extends Session {
  readonly poolSize: number;
  /** Creates a table with the ORM's migration or schema tools. */
  migrate(table: string): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Each name stands for that ORM's first recipe. The benchmark measures only these. */
export const ormNames = ['Prisma', 'Drizzle', 'Kysely', 'Knex', 'TypeORM', 'Sequelize'] as const;

/** The other recipes and versions, with their files in orms/. */
const variants = {
  'Drizzle on postgres.js': 'drizzle-postgres-js',
  'Knex 3.1': 'knex-oldest',
  'Knex on a pg.Pool': 'knex-pg-pool',
};

export type OrmName = (typeof ormNames)[number] | keyof typeof variants;
export const recipeNames = [...ormNames, ...Object.keys(variants)] as readonly OrmName[];

interface OrmModule {
  /** On the guide's recipe, which makes one instance in a process. */
  withCtx: () => Orm | Promise<Orm>;
  withoutCtx: (url: string) => Orm | Promise<Orm>;
}

/** Loads an ORM, with its recipe connected to `url`. */
export function loadOrm(name: OrmName, url: string): Promise<OrmModule> {
  process.env.DATABASE_URL = url;
  const file = variants[name as keyof typeof variants] ?? name.toLowerCase();
  return import(`./orms/${file}.ts`);
}
