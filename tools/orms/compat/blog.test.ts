// An application is never worse with ctx than without it: see blog/routes.ts.
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRedis } from '@ctx/servers';
import { eventually, seed, seededRandom, startProgram } from '@ctx/testing';
import { Redis } from 'ioredis';
import pg from 'pg';
import { expect, test } from 'vitest';
import { startDatabase } from './database.ts';

const REQUESTS = 1000;
/** Longer than the guide's `responseTimeout`. */
const LOCK_MS = 12_000;

/** Sends its body in two parts, so that a client can leave between them. */
const archive = () =>
  createServer((_req, res) => {
    res.write('x'.repeat(20_000));
    setTimeout(() => res.end('the end'), 30);
  });

/** Resolves with the status, or 0 if the client left first. It leaves only after it has asked. */
function send(port, method, path, { leaveAfter, headers } = {}) {
  return new Promise((resolve) => {
    const req = request({ host: '127.0.0.1', port, method, path, headers, agent: false });
    let status = 0;
    req.on('response', (res) =>
      res
        .on('error', () => {})
        .on('end', () => (status = res.statusCode))
        .resume(),
    );
    req.on('error', () => {}).on('close', () => resolve(status));
    req.end(() => leaveAfter !== undefined && setTimeout(() => req.destroy(), leaveAfter));
  });
}

/** Starts the blog and its servers. `upstream` is the one from which it downloads. */
async function startBlog(main, upstream, stack) {
  const db = stack.adopt(await startDatabase(), (started) => started.stop());
  const { url } = stack.use(await startRedis());
  const redis = stack.adopt(new Redis(url), (client) => client.disconnect());
  stack.adopt(upstream, (server) => server.close().closeAllConnections());
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  const ARCHIVE_URL = `http://127.0.0.1:${upstream.address().port}`;
  const app = stack.use(
    startProgram([`${import.meta.dirname}/blog/${main}.ts`], {
      env: { DATABASE_URL: db.directUrl, REDIS_URL: url, ARCHIVE_URL },
    }),
  );
  const [, port] = await app.waitFor(/port (\d+)/, 120_000);
  return { db, redis, app, port };
}

test.each([
  // Nothing stops an abandoned report there, so it has to be short.
  ['without-ctx', 0.01],
  ['with-ctx', 200],
])(
  `%s, clients that leave or set short timeouts break nothing (seed ${seed})`,
  async (main, seconds) => {
    await using stack = new AsyncDisposableStack();
    const { db, redis, app, port } = await startBlog(main, archive(), stack);

    const random = seededRandom();
    const pick = (list) => list[Math.floor(random() * list.length)];
    const plans = Array.from({ length: REQUESTS }, () => {
      const publish = `POST /users/${1 + Math.floor(random() * 8)}/articles`;
      const others = [
        '/articles',
        '/trial',
        `/report?seconds=${seconds}`,
        '/export',
        '/export?zipped=1',
      ];
      const after = Math.ceil(random() * 60);
      const conduct = pick([{ leaveAfter: after }, { headers: { 'grpc-timeout': `${after}m` } }]);
      return [
        ...pick([publish, publish, 'POST /trial', ...others.map((path) => `GET ${path}`)]).split(
          ' ',
        ),
        conduct,
      ];
    });
    const published = plans.filter(
      ([method, path]) => method === 'POST' && path !== '/trial',
    ).length;
    const statuses = new Set();
    const client = async () => {
      for (let plan = plans.pop(); plan; plan = plans.pop())
        statuses.add(await send(port, ...plan));
    };
    await Promise.all(Array.from({ length: 12 }, client));

    const count = async (from) => Number((await db.rows(`SELECT count(*) FROM ${from}`))[0].count);
    const facts = async () => ({
      articles: await count('articles WHERE "authorId" IS NOT NULL'),
      withoutAuthor: await count('articles WHERE "authorId" IS NULL'),
      miscounted: await count(
        'users WHERE posts <> (SELECT count(*) FROM articles WHERE "authorId" = users.id)',
      ),
      events: await count("events WHERE kind = 'published'"),
      sessions: await count('session'),
      counter: Number(await redis.get('articles')),
      admitted: Number(await redis.get('admitted')),
      locks: await redis.keys('mutex:*'),
      running: await db.sessions("state <> 'idle'"),
    });
    const all = { articles: published, events: published, sessions: published, counter: published };
    const expected = {
      ...all,
      withoutAuthor: 0,
      miscounted: 0,
      admitted: 3,
      locks: [],
      running: [],
    };
    await eventually(async () => expect(await facts(), app.output).toEqual(expected), 100_000);
    expect([await send(port, 'GET', '/articles'), await send(port, 'GET', '/export')]).toEqual([
      200, 200,
    ]);
    expect(statuses).not.toContain(500);
    expect(statuses.has(504)).toBe(main === 'with-ctx');
    if (main !== 'with-ctx') return;

    // A shutdown waits for a write whose client has gone.
    await redis.set('mutex:user:1', 'held');
    const reached = async () => expect(await redis.info('commandstats')).toContain('cmdstat_set:');
    await redis.config('RESETSTAT');
    await send(port, 'POST', '/users/1/articles', { leaveAfter: 0 });
    await eventually(reached);
    app.child.kill('SIGTERM');
    await eventually(async () => expect(await send(port, 'GET', '/none')).toBe(0));
    await redis.del('mutex:user:1');
    expect(await app.exited).toEqual({ code: 0, signal: null });
    expect(await facts()).toMatchObject({ articles: published + 1, miscounted: 0, locks: [] });
  },
);

test.each([
  ['without-ctx', 200],
  ['with-ctx', 504],
])('%s, a long lock gives reads %i, and spares writes and transfers', async (main, readStatus) => {
  await using stack = new AsyncDisposableStack();
  let isLocked = true;
  /** A body that keeps moving for as long as the table is locked. */
  async function* slowBody() {
    while (isLocked) yield await sleep(200, '.');
    yield 'the end';
  }
  const upstream = createServer((_req, res) => void pipeline(slowBody, res).catch(() => {}));
  const { db, app, port } = await startBlog(main, upstream, stack);
  const migration = stack.adopt(new pg.Client(db.directUrl), (client) => client.end());
  await migration.connect();
  await migration.query("SET application_name = 'admin'; BEGIN; LOCK tags");

  // Sequelize has five connections: two for the writes, and three for the six reads to share.
  const writes = [1, 2].map(() => send(port, 'POST', '/tagged'));
  await db.blocked(2);
  const reads = [1, 2, 3, 4, 5, 6].map(() => send(port, 'GET', '/tagged'));
  const download = fetch(`http://127.0.0.1:${port}/export`).then((response) => response.text());
  const upload = request({ host: '127.0.0.1', port, method: 'POST', path: '/import' });
  const transfers = Promise.all([download, once(upload, 'response'), pipeline(slowBody, upload)]);
  await db.blocked(5);
  await sleep(LOCK_MS);

  if (main === 'with-ctx') {
    await Promise.all(reads);
    await db.blocked(2);
    const running = await db.sessions("state <> 'idle'");
    const insert = expect.stringMatching(/^INSERT INTO "tags"/);
    expect(running.map(({ query }) => query)).toEqual([insert, insert]);
    await eventually(() => expect(app.output.match(/^GET \/tagged: /gm)).toHaveLength(6));
  }
  await migration.query('COMMIT');
  isLocked = false;

  const [downloaded, [uploaded]] = await transfers;
  await text(uploaded);
  expect(await Promise.all(reads)).toEqual(reads.map(() => readStatus));
  expect(await Promise.all(writes)).toEqual([201, 201]);
  expect(await db.rows('SELECT FROM tags')).toHaveLength(2);
  expect(await send(port, 'GET', '/tagged')).toBe(200);
  expect(downloaded).toMatch(/^\.+the end$/);
  expect(uploaded.statusCode).toBe(201);
  expect(await db.rows("SELECT FROM articles WHERE title LIKE '.%the end'")).toHaveLength(1);
  await db.quiet();
  expect(app.output).not.toMatch(/Error|Warning/);
});
