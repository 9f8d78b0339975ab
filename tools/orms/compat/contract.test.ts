// What every recipe in docs/orms.md promises, on one long-lived instance of each ORM.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import {
  background,
  isCanceled,
  isDeadlineExceeded,
  isOutcomeUnknown,
  withCancel,
  withoutCancel,
  withTimeout,
} from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { context, contextErrors } from '@ctx/http/express';
import { eventually, rejection, seed, seededRandom, stressSize } from '@ctx/testing';
import express from 'express';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { loadOrm, recipeNames } from '../src/orm.ts';
import {
  expectCut,
  expectCutOrUnknown,
  request,
  SLEEP,
  startDatabase,
  unwrapped,
} from './database.ts';

const LOCK = 'SELECT 1 FROM pg_advisory_lock(7)';
/** These recipes keep the ORM's own pool, and bind only its connections. */
const OWN_POOL = ['Knex', 'Knex 3.1', 'Sequelize'];
const POSTGRES_JS = 'Drizzle on postgres.js';
const note = (id) => ({ id, body: `note ${id}` });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Serves `handlers` behind the guide's middleware. */
async function serveRoute(...handlers) {
  const app = express().use(context({ timeout: '1m', onError() {} }));
  const server = app
    .get('/', ...handlers)
    .use(contextErrors())
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return (init?) => fetch(`http://127.0.0.1:${server.address().port}/`, init);
}

describe.each(recipeNames)('%s', (name) => {
  let db, orm, withoutCtx;

  beforeAll(async () => {
    db = await startDatabase();
    const loaded = await loadOrm(name, db.url);
    withoutCtx = loaded.withoutCtx;
    orm = await loaded.withCtx();
  });

  /** Holds every slot of the pool in a transaction, so it returns only if none has leaked. */
  async function holdEverySlot(count = orm.poolSize) {
    const release = Promise.withResolvers();
    let held = 0;
    const all = times(count, () => orm.transaction(() => (held++, release.promise)));
    await eventually(() => expect(held).toBe(count));
    return () => (release.resolve(), Promise.all(all));
  }

  afterEach(async () => {
    db.proxy.heal();
    await db.quiet();
    await (await holdEverySlot())();
    await db.rows('TRUNCATE notes');
  });

  afterAll(async () => {
    await orm.close();
    await db.stop();
  });

  test('the first call ever may come from a request that has ended', async () => {
    const ended = withCancel(background);
    ended.cancel();
    const [first, second] = [request(() => orm.find(1), ended), request(() => orm.find(2))];
    await expectCut(first);
    expect(await second.outcome).toEqual({ value: undefined });
  });

  test('migrations and background work run with no context', async () => {
    await orm.migrate('migrated');
    await orm.transaction((tx) => tx.insert(note(1)));
    expect(await db.rows('TABLE migrated')).toEqual([]);
    expect(await orm.find(1)).toEqual(note(1));
  });

  test('while the context lives, results and errors are those without ctx', async () => {
    const script = async (orm) => {
      const shape = (error) => [error.constructor.name, error.code, unwrapped(error).code];
      const seen = [
        await orm.insert(note(1)).then(() => orm.find(1)),
        await orm.insert(note(1)).catch(shape),
        await orm.raw('SELECT nonsense').catch(shape),
        await orm.raw("SELECT 1::int8 AS n, '{1}'::int[] AS a, 'epoch'::timestamptz AS t"),
        await orm.raw("SELECT current_setting('TimeZone') AS zone"),
        await orm.transaction(async (tx) => {
          await tx.insert(note(2));
          const nested = (tx) => tx.insert(note(3)).then(() => tx.insert(note(2)));
          return [await tx.transaction(nested).catch(shape), await tx.find(3)];
        }),
        await orm.transaction((tx) => tx.insert(note(4)).then(() => tx.raw('x'))).catch(shape),
        await db.ids(),
      ];
      await db.rows('TRUNCATE notes');
      return seen;
    };
    const bare = await withoutCtx(db.url);
    const expected = await script(bare).finally(() => bare.close());
    expect(expected.at(-1)).toEqual([1, 2]);
    expect(await request(() => script(orm)).outcome).toEqual({ value: expected });
  });

  test.each([
    ['raw SQL', () => orm.raw('TABLE notes')],
    ['a read', () => orm.find(1)],
    ['a write', () => orm.insert(note(1))],
  ])('%s stops on the server', async (_, call) => {
    await using lock = await db.lock();
    const cut = request(call);
    await db.blocked();
    cut.ctx.cancel();
    await expectCutOrUnknown(cut);
    expect(isCanceled((await cut.outcome).error)).toBe(true);
    await db.quiet();
    await lock.open();
    expect(await db.ids()).toEqual([]);
  });

  test.each([
    ['in a query', (tx) => tx.raw(SLEEP)],
    ['in a savepoint', (tx) => tx.transaction((nested) => nested.raw(SLEEP))],
  ])('a transaction that is cut %s rolls back', async (_, stall) => {
    const cut = request(() => orm.transaction((tx) => tx.insert(note(1)).then(() => stall(tx))));
    await db.sleeping();
    cut.ctx.cancel();
    await expectCut(cut);
    await orm.insert({ id: 1, body: 'the lock is free' });
    expect(await db.rows('SELECT body FROM notes')).toEqual([{ body: 'the lock is free' }]);
  });

  test('a cut transaction frees its locks and slot while its callback still waits', async () => {
    const [written, resume] = times(2, () => Promise.withResolvers());
    const cut = request(() =>
      orm.transaction(async (tx) => {
        written.resolve(await tx.insert(note(1)));
        await resume.promise;
        // Neither a swallowed error nor a live context gets a write past the rollback.
        await runWith(background, () => tx.insert(note(2))).catch(() => {});
      }),
    );
    await written.promise;
    cut.ctx.cancel();
    await db.quiet();
    // Knex's own pool takes a connection back, even a closed one, only when the callback has returned.
    const keepsSlot = name === 'Knex' || name === 'Knex 3.1';
    const release = await holdEverySlot(orm.poolSize - Number(keepsSlot));
    resume.resolve();
    await expectCut(cut);
    await release();
    expect(await db.ids()).toEqual([]);
  });

  test('a transaction stays with the context that began it', async () => {
    const ended = withCancel(background);
    ended.cancel();
    const call = request(() => orm.transaction((tx) => runWith(ended, () => tx.insert(note(1)))));
    const { error } = await call.outcome;
    // With postgres.js, a query in a transaction also follows the context in which it is awaited.
    expect(unwrapped(error)).toBe(name === POSTGRES_JS ? ended.err : undefined);
    expect(await db.ids()).toEqual(name === POSTGRES_JS ? [] : [1]);
  });

  test.each([
    ['transaction', () => orm.transaction((tx) => tx.raw(LOCK).then(() => tx.raw(SLEEP)))],
    ['query', () => orm.raw(`${LOCK}, pg_sleep(200)`)],
  ])('a session lock taken in a cut %s is not passed on', async (_, call) => {
    const cut = request(call);
    await db.sleeping();
    cut.ctx.cancel();
    await expectCutOrUnknown(cut);
    const locks = "SELECT pid FROM pg_locks WHERE locktype = 'advisory'";
    if (name === POSTGRES_JS) {
      // @ctx/postgres-js does not clean up a session, so there the lock lasts as long as its connection.
      await db.quiet();
      const ended = await db.rows(`SELECT pg_terminate_backend(pid, 10000) FROM (${locks}) held`);
      expect(ended).toHaveLength(1);
    }
    await eventually(async () => expect(await db.rows(locks)).toEqual([]));
  });

  test('a request that ends in the queue for a connection sends nothing', async () => {
    const release = await holdEverySlot();
    const cut = [
      request(() => orm.insert(note(1)), withTimeout(background, 50)),
      request(() => orm.transaction((tx) => tx.insert(note(2))), withTimeout(background, 50)),
    ];
    const behind = request(() => orm.insert(note(3)));
    await eventually(() => expect(cut[1].ctx.err).toBeDefined());
    // An ORM's own queue cannot be left, so there the calls fail when their turn comes.
    if (!OWN_POOL.includes(name)) await Promise.all(cut.map(expectCut));
    await release();
    await Promise.all(cut.map(expectCut));
    expect(await behind.outcome).toHaveProperty('value');
    expect(await db.ids()).toEqual([3]);
  });

  test('a connection that is handed over serves its new request, not the old one', async () => {
    const holders = times(orm.poolSize, () => request(() => orm.raw(SLEEP)));
    await db.sleeping(orm.poolSize);
    const [kept, cut] = [request(() => orm.insert(note(1))), request(() => orm.raw(SLEEP))];
    for (const { ctx } of holders) ctx.cancel();
    await Promise.all(holders.map(expectCutOrUnknown));
    expect(await kept.outcome).toHaveProperty('value');
    await db.sleeping(1);
    cut.ctx.cancel();
    await expectCutOrUnknown(cut);
  });

  test('calls of two requests in one tick are cancelled apart', async () => {
    await orm.insert(note(1));
    await using lock = await db.lock();
    const [first, second, third] = times(3, () => request(() => orm.find(1)));
    await db.blocked(3);
    first.ctx.cancel();
    third.ctx.cancel();
    await db.blocked(1);
    await lock.open();
    expect(await second.outcome).toEqual({ value: note(1) });
  });

  test('requests that are cancelled together do not see each other in their errors', async () => {
    const secrets = ['first_secret', 'second_secret'];
    const calls = secrets.map((secret) => request(() => orm.raw(`${SLEEP} AS ${secret}`)));
    await db.sleeping(2);
    for (const { ctx } of calls) ctx.cancel();
    const [first, second] = await Promise.all(calls.map(({ outcome }) => outcome));
    expect(inspect(first.error, { depth: 9 })).not.toContain(secrets[1]);
    expect(inspect(second.error, { depth: 9 })).not.toContain(secrets[0]);
  });

  test("a deadline inside a route is seen through the ORM's error, and answered 504", async () => {
    let thrown;
    const get = await serveRoute(async () => {
      using ctx = withTimeout(current(), 100);
      thrown = await rejection(runWith(ctx, () => orm.transaction((tx) => tx.raw(SLEEP))));
      throw thrown;
    });
    expect((await get()).status).toBe(504);
    expect([isDeadlineExceeded(thrown), isOutcomeUnknown(thrown)]).toEqual([true, false]);
  });

  test.each([
    ['a write', 'INSERT 0 1', () => orm.insert(note(1))],
    ['a COMMIT', 'COMMIT', () => orm.transaction((tx) => tx.insert(note(1)))],
  ])('%s whose answer never comes is unknown, and holds up nobody', async (_, tag, call) => {
    let silent;
    db.proxy.rule = (chunk, to, link) => {
      // The silence begins with the command's tag, as a driver may need an earlier answer to send it.
      if (to === 'client' && chunk.includes(tag)) silent ??= link;
      return to === 'client' && link === silent ? 'swallow' : 'pass';
    };
    const cut = request(call);
    await eventually(async () => expect(await db.ids()).toEqual([1]));
    cut.ctx.cancel();
    expect(isOutcomeUnknown((await cut.outcome).error)).toBe(true);
    expect(await request(() => orm.find(1)).outcome).toEqual({ value: note(1) });
  });

  test('a client that leaves stops the query of a route that never mentions a context', async () => {
    const get = await serveRoute(async (_, res) => res.json(await orm.raw(SLEEP)));
    const leave = new AbortController();
    const response = get({ signal: leave.signal }).catch(() => {});
    await db.sleeping();
    leave.abort();
    await response;
    await db.quiet();
  });

  test('writes begun just before and after a normal answer land', async () => {
    await using lock = await db.lock();
    const writes = [];
    let ctx;
    const get = await serveRoute(async (req, res) => {
      ctx = req.ctx;
      const before = [orm.insert(note(1)), orm.transaction((tx) => tx.insert(note(2)))];
      await db.blocked(2);
      res.end();
      const after = once(res, 'close').then(() => orm.transaction((tx) => tx.insert(note(4))));
      writes.push(...before, orm.insert(note(3)), after);
    });
    await get();
    await eventually(() => expect(ctx.err).toBeDefined());
    await db.blocked(4);
    await lock.open();
    await Promise.all(writes);
    expect(await db.ids()).toEqual([1, 2, 3, 4]);
  });

  test.each([
    ['stops a route between two writes', [], []],
    [
      'does not stop an exempt route',
      [(req, _, next) => runWith(withoutCancel(req.ctx), next)],
      [2],
    ],
  ])('a disconnect %s', async (_, middleware, second) => {
    const leave = new AbortController();
    const over = Promise.withResolvers();
    const get = await serveRoute(...middleware, async (req) => {
      await orm.insert(note(1));
      leave.abort();
      await eventually(() => expect(req.ctx.err).toBeDefined());
      await orm.insert(note(2)).finally(over.resolve);
    });
    await get({ signal: leave.signal }).catch(() => {});
    await over.promise;
    expect(await db.ids()).toEqual([1, ...second]);
  });

  test(`mixed requests hit no bystander (seed ${seed})`, async () => {
    const random = seededRandom();
    const pick = (list) => list[Math.floor(random() * list.length)];
    await db.rows("INSERT INTO notes SELECT -n, 'note ' || -n FROM generate_series(1, 9) n");
    const nap = (db, ms) => db.raw(`SELECT 1 FROM pg_sleep(${ms / 1000})`);
    const read = async (db, id) => expect(await db.find(id)).toEqual(note(id));
    // Each kind says how many rows it writes, all or none, from `id` on.
    const kinds = [
      [0, (id) => Promise.all([read(orm, -1 - (id % 9)), read(orm, -1)])],
      [0, (_, ms) => nap(orm, ms)],
      [1, (id) => orm.insert(note(id))],
      [
        2,
        (id, ms) =>
          orm.transaction(async (tx) => {
            await tx.insert(note(id));
            await (ms < 5 ? sleep(ms) : nap(tx, ms));
            await read(tx, id);
            await tx.transaction((nested) => nested.insert(note(id + 1)));
          }),
      ],
    ];
    const fates = ['no context', 'lives', 'lives', 'ended', 'cancelled', 'cancelled', 'deadline'];
    const calls = [];
    for (let wave = 0; wave < stressSize(30, 600); wave++) {
      // A wave starts in one tick, and is larger than the pool.
      const started = times(24, (index) => {
        const id = (wave * 24 + index) * 2;
        const [[writes, work], fate] = [pick(kinds), pick(fates)];
        const [ms, after] = [random() * 15, random() ** 2 * 120];
        const ctx = fate === 'deadline' ? withTimeout(background, after) : withCancel(background);
        if (fate === 'ended') ctx.cancel();
        if (fate === 'cancelled') setTimeout(() => ctx.cancel(), after);
        const outcome =
          fate === 'no context'
            ? work(id, ms).then(
                () => ({}),
                (error) => ({ error }),
              )
            : request(() => work(id, ms), ctx).outcome;
        return outcome.then(({ error }) => ({ id, writes, fate, ctx, error }));
      });
      calls.push(...(await Promise.all(started)));
    }
    await db.quiet();
    const stored = new Set(await db.ids());
    for (const { id, writes, fate, ctx, error } of calls) {
      const story = `request ${id}, ${fate}: ${inspect(error)}`;
      const found = Number(stored.has(id)) + Number(stored.has(id + 1));
      if (isOutcomeUnknown(error)) {
        expect(unwrapped(error).cause, story).toBe(ctx.err ?? 'an ended context');
        expect([0, writes], story).toContain(found);
      } else {
        if (error) expect(unwrapped(error), story).toBe(ctx.err);
        expect(found, story).toBe(error ? 0 : writes);
      }
    }
    expect(calls.filter(({ fate, error }) => fate === 'cancelled' && error)).not.toEqual([]);
  });
});
