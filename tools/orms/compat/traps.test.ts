// What is peculiar to one ORM, and each warning that docs/orms.md gives about one.
import { background, isCanceled, withCancel } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { batchByContext, bind, bindDriver, configure } from '@ctx/pg';
import { eventually } from '@ctx/testing';
import { PrismaPg } from '@prisma/adapter-pg';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import knex from 'knex';
import oldestKnex from 'knex-oldest';
import { CompiledQuery, Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { Sequelize } from 'sequelize';
import { DataSource } from 'typeorm';
import {
  afterAll,
  afterEach,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest';
import { PrismaClient } from '../src/recipes/generated/prisma/client.ts';
import { expectCut, expectCutOrUnknown, request, SLEEP, startDatabase } from './database.ts';

const db = await startDatabase();
afterAll(() => db.stop());

/** So that a slow machine does not turn a stopped query into an unknown one. */
const PATIENT = { grace: '1m' };

let pool;
beforeEach(() => {
  pool = new pg.Pool({ connectionString: db.url });
  configure(pool, PATIENT);
});
afterEach(async () => {
  await pool.on('error', () => {}).end();
  await db.rows('TRUNCATE notes');
});

const plainPrisma = () => new PrismaClient({ adapter: new PrismaPg(bind(current, pool)) });

describe('Prisma', () => {
  const find = (prisma, id) => prisma.note.findUnique({ where: { id } });
  const create = (prisma, id) => prisma.note.create({ data: { id, body: '' } });
  const slowExtension = {
    query: { $allOperations: async ({ args, query }) => query(await Promise.resolve(args)) },
  };

  describe.each([
    ['findUnique', find],
    [
      '$transaction([…])',
      (prisma, id) => prisma.$transaction([create(prisma, id), find(prisma, id)]),
    ],
  ])('%s from two requests in one tick', (_, call) => {
    async function cutFirst(prisma, send = call) {
      await using lock = await db.lock();
      const [first, second] = [1, 2].map((id) => request(() => send(prisma, id)));
      await eventually(async () =>
        expect(await db.sessions("wait_event_type = 'Lock'")).not.toEqual([]),
      );
      first.ctx.cancel();
      await expectCut(first);
      await lock.open();
      return { first, second: await second.outcome };
    }

    test("without the extension, gives the second the first one's error", async () => {
      const { first, second } = await cutFirst(plainPrisma());
      expect(second.error).toBe(first.ctx.err);
    });

    test('with it, also after other extensions, leaves the second alone', async () => {
      const prisma = plainPrisma().$extends(slowExtension).$extends(batchByContext(current));
      expect((await cutFirst(prisma)).second).toHaveProperty('value');
    });

    test("with it, leaves the second alone in a model extension's own call", async () => {
      const base = plainPrisma();
      const prisma = base
        .$extends({ model: { note: { mine: (id) => call(base, id) } } })
        .$extends(batchByContext(current));
      const { second } = await cutFirst(prisma, (_, id) => prisma.note.mine(id));
      expect(second).toHaveProperty('value');
    });

    test("with the recipe for Nest's PrismaService, leaves the second alone", async () => {
      vi.stubEnv('DATABASE_URL', db.url);
      onTestFinished(() => void vi.unstubAllEnvs());
      const { PrismaService } = await import('../src/recipes/prisma-service.ts');
      const service = new PrismaService();
      onTestFinished(() => service.onApplicationShutdown());
      expect((await cutFirst(service)).second).toHaveProperty('value');
    });
  });

  test("one request's findUnique calls are still one query", async () => {
    const prisma = plainPrisma().$extends(batchByContext(current));
    await Promise.all([1, 2, 3].map((id) => create(prisma, id)));
    const acquired = vi.fn();
    pool.on('acquire', acquired);
    const { value } = await request(() => Promise.all([3, 1, 2].map((id) => find(prisma, id))))
      .outcome;
    expect(value.map(({ id }) => id)).toEqual([3, 1, 2]);
    expect(acquired).toHaveBeenCalledOnce();
  });

  test('$transaction([…]) is still one transaction', async () => {
    const prisma = plainPrisma().$extends(batchByContext(current));
    const cut = request(() =>
      prisma.$transaction([create(prisma, 1), prisma.$queryRawUnsafe(SLEEP)]),
    );
    await db.sleeping();
    cut.ctx.cancel();
    await expectCut(cut);
    await db.quiet();
    expect(await db.ids()).toEqual([]);
  });
});

test.each([
  ['Prisma', () => plainPrisma().$extends(batchByContext(current)).$executeRaw`SELECT 1`],
  ['Drizzle', () => drizzle(bind(current, pool)).execute(drizzleSql`SELECT 1`)],
  [
    'Knex',
    () =>
      knex({ client: 'pg', connectionPool: bind(current, pool), log: { warn() {} } }).raw(
        'SELECT 1',
      ),
  ],
])('a %s query runs under the context in which it is awaited', async (_, lazy) => {
  const ended = withCancel(background);
  ended.cancel();
  await expectCut(request(() => runWith(background, lazy), ended));
  const awaitedInside = request(() => runWith(background, async () => await lazy()), ended);
  expect(await awaitedInside.outcome).toHaveProperty('value');
});

describe('Kysely', () => {
  const kysely = (hooks) =>
    new Kysely({ dialect: new PostgresDialect({ pool: bind(current, pool), ...hooks }) });

  test.each(['onCreateConnection', 'onReserveConnection'])(
    'a cut in %s frees the slot',
    async (hook) => {
      const stall = (connection) => connection.executeQuery(CompiledQuery.raw(SLEEP));
      const cut = request(() => sql`SELECT 1`.execute(kysely({ [hook]: stall })));
      await db.sleeping();
      cut.ctx.cancel();
      await expectCut(cut);
      await eventually(() => expect(pool.totalCount - pool.idleCount).toBe(0));
    },
  );

  test('onCreateConnection runs at each checkout', async () => {
    const onCreateConnection = vi.fn();
    const orm = kysely({ onCreateConnection });
    for (const _ of [1, 2]) await sql`SELECT 1`.execute(orm);
    expect([pool.totalCount, onCreateConnection.mock.calls.length]).toEqual([1, 2]);
  });
});

test("TypeORM's query runner may be kept across requests", async () => {
  const dataSource = new DataSource({ type: 'postgres', url: db.url, driver: bindDriver(current) });
  await dataSource.initialize();
  onTestFinished(() => dataSource.destroy());
  configure(dataSource.driver.master, PATIENT);
  const runner = dataSource.createQueryRunner();
  const first = request(() => runner.query("SET app.kept = 'yes'"));
  await first.outcome;
  first.ctx.cancel();
  const second = request(() => runner.query(SLEEP));
  await db.sleeping();
  second.ctx.cancel();
  await expectCut(second);
  expect(await runner.query('SHOW app.kept')).toEqual([{ 'app.kept': 'yes' }]);
});

test('TypeORM leaves the outer transaction when a nested one cannot start', async () => {
  const dataSource = new DataSource({ type: 'postgres', url: db.url, driver: bindDriver(current) });
  await dataSource.initialize();
  onTestFinished(() => dataSource.destroy());
  const { outcome } = request(() =>
    dataSource.transaction(async (manager) => {
      await manager.query("INSERT INTO notes VALUES (1, '')");
      current().cancel();
      await manager.transaction(async () => {}).catch(() => {});
      await runWith(background, () => manager.query("INSERT INTO notes VALUES (2, '')"));
    }),
  );
  expect(await outcome).toHaveProperty('error');
  expect(await db.ids()).toEqual([2]);
});

async function expectCommitToResolve(orm) {
  const afterCommit = vi.fn();
  const cut = request(async () => {
    const trx = await orm.transaction();
    await trx('notes').insert({ id: 1, body: '' });
    current().cancel();
    await trx.commit().then(afterCommit);
    await trx.executionPromise;
  });
  await expectCut(cut);
  expect([await db.ids(), afterCommit.mock.calls.length]).toEqual([[], 1]);
}

describe.each([
  ['Knex', knex],
  ['Knex 3.1', oldestKnex],
])('%s on its own pool', (_, create) => {
  function connect(config) {
    const orm = create({ client: 'pg', connection: db.url, log: { warn() {} }, ...config });
    orm.client.driver = bindDriver(current);
    onTestFinished(() => orm.destroy());
    return orm;
  }

  test('db.client.pool still gives its metrics and events', async () => {
    const orm = connect({ pool: { min: 0, max: 2 } });
    const { pool } = orm.client;
    const metrics = () => ({
      used: pool.numUsed(),
      free: pool.numFree(),
      waiting: pool.numPendingAcquires(),
    });
    const acquired = vi.fn();
    pool.on('acquireSuccess', acquired);
    const calls = [1, 2, 3].map(() => request(() => orm.raw(SLEEP)));
    await db.sleeping(2);
    expect(metrics()).toEqual({ used: 2, free: 0, waiting: 1 });
    for (const { ctx } of calls) ctx.cancel();
    await Promise.all(calls.map(expectCutOrUnknown));
    await db.quiet();
    expect(metrics()).toEqual({ used: 0, free: 2, waiting: 0 });
    expect(acquired).toHaveBeenCalledTimes(3);
  });

  test('a request that ends while it opens a connection does not fail the next in line', async () => {
    const afterCreate = (connection, done) => connection.query('TABLE notes', done);
    const orm = connect({ searchPath: ['public', 'shop'], pool: { min: 0, max: 1, afterCreate } });
    await using lock = await db.lock();
    const [opener, next] = [1, 2].map(() => request(() => orm.raw('SHOW search_path')));
    await db.blocked();
    opener.ctx.cancel();
    await lock.open();
    await expectCut(opener);
    expect((await next.outcome).value.rows).toEqual([{ search_path: 'public, shop' }]);
  });

  test('its own timeout still stops a query', async () => {
    const orm = connect();
    const { outcome } = request(() => orm.raw(SLEEP).timeout(500, { cancel: true }));
    expect((await outcome).error).toHaveProperty('name', 'KnexTimeoutError');
    await db.quiet();
  });

  test('a cut transaction frees its locks at once, and its slot when its callback returns', async () => {
    const orm = connect({ pool: { min: 0, max: 1 } });
    const [written, resume] = [Promise.withResolvers(), Promise.withResolvers()];
    onTestFinished(() => resume.resolve());
    const cut = request(() =>
      orm.transaction(async (trx) => {
        written.resolve(await trx('notes').insert({ id: 1, body: '' }));
        await resume.promise;
      }),
    );
    await written.promise;
    const [{ pid }] = await db.sessions("state = 'idle in transaction'");
    const next = request(() => orm('notes').insert({ id: 2, body: '' }));
    cut.ctx.cancel();
    await db.rows("INSERT INTO notes VALUES (1, 'the lock is free')");
    // The connection is closed after `grace`, which makes no difference to Knex's pool.
    await eventually(async () => expect(await db.sessions(`pid = ${pid}`)).toEqual([]));
    expect(orm.client.pool.numPendingAcquires()).toBe(1);
    resume.resolve();
    await expectCut(cut);
    expect(await next.outcome).toHaveProperty('value');
    expect(await db.ids()).toEqual([1, 2]);
  });

  test('acquireConnectionTimeout limits the wait of a request that has ended', async () => {
    const orm = connect({ pool: { min: 0, max: 1 }, acquireConnectionTimeout: 1000 });
    const trx = await orm.transaction();
    const cut = request(() => orm.raw('SELECT 1'));
    cut.ctx.cancel();
    expect((await cut.outcome).error).toHaveProperty('name', 'KnexTimeoutError');
    await trx.rollback();
  });

  test('commit() resolves when the COMMIT fails, and executionPromise rejects', () =>
    expectCommitToResolve(connect()));
});

describe('Knex on a pg.Pool', () => {
  test('db.client.pool has no metrics', () => {
    const orm = knex({ client: 'pg', connectionPool: bind(current, pool) });
    expect(orm.client.pool.numUsed).toBeUndefined();
  });

  test("its own timeout still stops a query on the recipe's server", async () => {
    vi.stubEnv('DATABASE_URL', db.url);
    onTestFinished(() => void vi.unstubAllEnvs());
    const recipe = await import('../src/recipes/knex-pg-pool.ts');
    onTestFinished(() => recipe.pool.end());
    // Without this setting, Knex would send its cancel to the default host.
    expect(recipe.db.client.connectionSettings).toHaveProperty('connectionString', db.url);
    const { outcome } = request(() => recipe.db.raw(SLEEP).timeout(500, { cancel: true }));
    expect((await outcome).error).toHaveProperty('name', 'KnexTimeoutError');
    await db.quiet();
  });

  test('commit() resolves when the COMMIT fails, and executionPromise rejects', () =>
    expectCommitToResolve(knex({ client: 'pg', connectionPool: bind(current, pool) })));
});

describe('Sequelize', () => {
  function connect(options) {
    const dialectModule = bindDriver(current);
    const sequelize = new Sequelize(db.url, { dialectModule, logging: false, ...options });
    onTestFinished(() => sequelize.close());
    return sequelize;
  }
  const pidOf = async (sequelize) => (await sequelize.query('SELECT pg_backend_pid()'))[0];

  test('a request that ends while it opens a connection does not fail the next in line', async () => {
    const afterConnect = (connection) => connection.query('TABLE notes');
    const sequelize = connect({
      databaseVersion: '18.0.0',
      pool: { max: 1 },
      hooks: { afterConnect },
    });
    await using lock = await db.lock();
    const [opener, next] = [1, 2].map(() => request(() => sequelize.query('SELECT 1')));
    await db.blocked();
    opener.ctx.cancel();
    await lock.open();
    await expectCut(opener);
    expect(opener.ctx.err.cut).toBeUndefined();
    expect(await next.outcome).toHaveProperty('value');
  });

  test('a connection that replaces a lost one is not opened under the loser', async () => {
    const sequelize = connect({ pool: { max: 1 } });
    const held = Promise.withResolvers();
    const cut = request(() => sequelize.transaction(() => (held.resolve(), new Promise(() => {}))));
    await held.promise;
    const next = request(() => sequelize.query('SELECT 1'));
    cut.ctx.cancel();
    expect(await next.outcome).toHaveProperty('value');
  });

  test('beforeConnect can run under the context of another request', async () => {
    const seen = [];
    const beforeConnect = () => void seen.push(current());
    const sequelize = connect({ pool: { max: 1, maxUses: 1 }, hooks: { beforeConnect } });
    const first = request(() => sequelize.transaction());
    const { value: transaction } = await first.outcome;
    const next = request(() => sequelize.query('SELECT 1'));
    await eventually(() => expect(sequelize.connectionManager.pool.waiting).toBe(1));
    seen.length = 0;
    await runWith(first.ctx, () => transaction.commit());
    expect(await next.outcome).toHaveProperty('value');
    expect(seen[0]).toBe(first.ctx);
  });

  test('a cut costs no connection', async () => {
    const sequelize = connect({ pool: { max: 1 } });
    const before = await pidOf(sequelize);
    const connection = await sequelize.connectionManager.getConnection({});
    configure(connection, PATIENT);
    sequelize.connectionManager.releaseConnection(connection);
    const inTransaction = (transaction) => sequelize.query(SLEEP, { transaction });
    for (const work of [() => sequelize.query(SLEEP), () => sequelize.transaction(inTransaction)]) {
      const cut = request(work);
      await db.sleeping();
      cut.ctx.cancel();
      await expectCut(cut);
    }
    expect(await pidOf(sequelize)).toEqual(before);
  });

  test('afterCommit hooks run even when the COMMIT fails', async () => {
    const sequelize = connect();
    const afterCommit = vi.fn();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { outcome } = request(() =>
      sequelize.transaction(async (transaction) => {
        transaction.afterCommit(afterCommit);
        await sequelize.query("INSERT INTO notes VALUES (1, '')", { transaction });
        current().cancel();
      }),
    );
    expect(isCanceled((await outcome).error)).toBe(true);
    expect([await db.ids(), afterCommit.mock.calls.length]).toEqual([[], 1]);
  });
});
