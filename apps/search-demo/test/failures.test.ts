import { freePort, startRedis } from '@ctx/servers';
import { eventually, startFaultProxy } from '@ctx/testing';
import { Redis } from 'ioredis';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { createDatabase } from './database.ts';
import { replicaSpans, startDemo } from './demo.ts';

const database = await createDatabase();
const DATABASE_URL = database.url;
const backend = await startDemo({ DATABASE_URL, ROLE: 'backend' });
afterAll(async () => {
  await backend.stop();
  await database.pool.end();
});

const startFrontend = (BACKEND_URLS, env = {}) =>
  startDemo({ DATABASE_URL, ROLE: 'frontend', BACKEND_URLS, ...env });

test('a dead replica costs no results in any mode, and all dead is a 502', async () => {
  await using proxy = await startFaultProxy(Number(new URL(backend.url).port));
  await using dead = await startFaultProxy(await freePort());
  dead.refusing = true;
  await using demo = await startFrontend(
    `http://127.0.0.1:${dead.port},http://127.0.0.1:${proxy.port}`,
  );
  const outcomes = new Set();
  for (const mode of ['sequential', 'concurrent', 'replicated', 'hedged']) {
    for (const q of ['python', 'java']) {
      const answer = await demo.search({ q, mode });
      expect(answer).toMatchObject({ status: 200, partial: false });
      for (const span of replicaSpans(answer)) outcomes.add(span.outcome);
    }
  }
  expect(outcomes).toContain('failed');
  proxy.rule = () => 'cut';
  expect(await demo.search({ q: 'python' })).toMatchObject({ status: 502 });
});

test('complete results are cached and partial ones are not', async () => {
  await using server = await startRedis();
  const redis = new Redis(server.url);
  onTestFinished(() => redis.disconnect());
  await using proxy = await startFaultProxy(Number(new URL(backend.url).port));
  await using demo = await startFrontend(`http://127.0.0.1:${proxy.port}`, {
    REDIS_URL: server.url,
  });

  proxy.rule = (chunk) => (chunk.includes('GET /video') ? 'swallow' : 'pass');
  const partial = await demo.search({ q: 'python', timeout: '2s' });
  expect(partial).toMatchObject({ status: 200, partial: true, results: { video: null } });
  expect(partial.results.web[0].title).toMatch(/python/i);
  expect(await redis.dbsize()).toBe(0);

  proxy.heal();
  const { results } = await demo.search({ q: 'python' });
  const hit = await eventually(async () => {
    const answer = await demo.search({ q: 'Python' });
    expect(answer.cache).toBe('hit');
    return answer;
  });
  expect(hit.results).toEqual(results);
  expect(replicaSpans(hit)).toEqual([]);
});

test('search works with Redis down or hung, says so, and recovers', async () => {
  await using server = await startRedis();
  await using proxy = await startFaultProxy(server.port);
  proxy.refusing = true;
  await using demo = await startFrontend(backend.url, {
    REDIS_URL: `redis://127.0.0.1:${proxy.port}`,
  });
  const hang = () => (proxy.rule = () => new Promise(() => {}));
  for (const fault of [() => {}, hang]) {
    fault();
    expect(await demo.search({ q: 'python' })).toMatchObject({
      status: 200,
      partial: false,
      cache: 'down',
    });
    expect(await demo.page({ q: 'python' })).toContain('The cache is down');
    expect((await demo.status()).cache).toBe('down');
    proxy.heal();
    await eventually(async () => expect((await demo.status()).cache).toBe('up'));
  }
});

test('a search too short to ask the cache does not call it down', async () => {
  await using demo = await startFrontend(backend.url, { REDIS_URL: '' });
  await eventually(async () => expect((await demo.status()).cache).toBe('up'));
  for (const timeout of ['0s', '1us', '1ms']) {
    expect(await demo.search({ q: 'python', timeout })).toMatchObject({ cache: 'up' });
  }
});

test('without Redis, the page and the status say that the cache is off', async () => {
  await using demo = await startFrontend(backend.url);
  expect(await (await demo.get('/')).text()).toContain('The cache is off');
  expect((await demo.status()).cache).toBe('off');
});

test('the demo outlives the loss of all its database connections', async () => {
  await using demo = await startDemo({ DATABASE_URL });
  await demo.search({ q: 'python' });
  await database.sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
                      WHERE datname = current_database() AND application_name = 'search-demo'`);
  await eventually(async () =>
    expect(await demo.search({ q: 'python' })).toMatchObject({ status: 200, partial: false }),
  );
});
