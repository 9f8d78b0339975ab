import { background, OutcomeUnknownError, withTimeout } from '@ctx/core';
import { rejection, seededRandom, stressSize } from '@ctx/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CancelDelay } from '../src/cancel/cancel-delay.ts';
import { configure, query } from '../src/index.ts';
import { isCancelLink, useDatabase, whole } from '@ctx/testing/postgres/database';
import {
  type Answer,
  expectHealthy,
  inParallel,
  jitter,
  racer,
  STRESS_SETTINGS,
  tally,
} from '@ctx/testing/postgres/races';

const db = useDatabase();
const count = stressSize(400, 10_000);

async function setUp(max: number) {
  const [proxy, random] = [await db.proxy(), seededRandom()];
  const pool = db.pool({ port: proxy.port, max });
  configure(pool, STRESS_SETTINGS);
  jitter(proxy, random);
  // These queries are young, and would soon use up their budget of cancel requests.
  const budget = vi.spyOn(CancelDelay.prototype, 'spend').mockReturnValue();
  onTestFinished(() => budget.mockRestore());
  return { proxy, random, pool, race: racer(random) };
}

test('no bystander is cancelled', async () => {
  const { proxy, random, pool, race } = await setUp(8);
  let [cancels, hit] = [0, 0];
  proxy.rule = (chunk, to, link) => {
    if (!isCancelLink(link) || to === 'client' || chunk.length === 0) return 'pass';
    cancels++;
    return random() * 6;
  };
  const answers: Answer[] = [];
  await inParallel(count, async (id) => {
    answers.push(await race((ctx) => query(ctx, pool, 'SELECT pg_sleep($1)', [random() * 0.006])));
    // The pool hands out the client that came back last, which is the one a late cancel would hit.
    const sleep = 'SELECT pg_sleep(0.004)';
    await (id % 2 ? pool.query(sleep) : query(background, pool, sleep)).catch(() => hit++);
  });
  console.log('bystanders', { races: count, cancels, hit, ...tally(answers) });
  expect(hit).toBe(0);
  expect(cancels).toBeGreaterThan(count / 10);
  await whole(pool);
});

test('every outcome of an autocommit write agrees with the table', async () => {
  const { random, pool, race } = await setUp(6);
  const [table, answers] = [await db.table(), new Map<number, Answer>()];
  const insert = (id: unknown, pause: unknown) =>
    `INSERT INTO ${table.name} SELECT ${String(id)} FROM pg_sleep(${String(pause)})`;
  let opened = 0;
  pool.on('connect', () => opened++);
  await inParallel(count, async (id) => {
    const pause = random() * 0.004;
    const [text, values] = id % 2 ? [insert(id, pause)] : [insert('$1', '$2'), [id, pause]];
    answers.set(id, await race((ctx) => query(ctx, pool, text, values)));
  });
  await whole(pool);
  await db.quiet();
  expectHealthy(`writes on ${opened} connections`, answers, await table.ids());
});

test('a silent server releases the caller at deadline plus grace, and the pool recovers', async () => {
  const proxy = await db.proxy();
  const pool = db.pool({ port: proxy.port, max: 3 });
  await Promise.all([pool.query('SELECT 1'), pool.query('SELECT 1')]);
  proxy.rule = () => 'swallow';
  // A fake clock shows the exact moment, which a busy machine's real one cannot.
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance', 'Date'],
  });
  try {
    const ctx = withTimeout(background, 100);
    const errors: unknown[] = [];
    // Two run, one connects and one waits for the pool.
    const ask = () => void rejection(query(ctx, pool, 'SELECT 1')).then((e) => errors.push(e));
    for (let round = 0; round < 4; round++) await new Promise(setImmediate).then(ask);
    await vi.advanceTimersByTimeAsync(100);
    expect(errors).toEqual([ctx.err, ctx.err]);
    await vi.advanceTimersByTimeAsync(250);
    expect(errors.slice(2)).toEqual(Array(2).fill(expect.any(OutcomeUnknownError)));
    await vi.advanceTimersByTimeAsync(1000);
    await vi.advanceTimersByTimeAsync(1000);
    await vi.advanceTimersByTimeAsync(30_000);
  } finally {
    vi.useRealTimers();
  }
  await whole(pool);
  proxy.heal();
  await inParallel(8, () => query(background, pool, 'SELECT 1'));
});
