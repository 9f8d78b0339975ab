import { background, OutcomeUnknownError, withTimeout } from '@ctx/core';
import { rejection, stressSize } from '@ctx/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CancelDelay } from '../src/cancel/cancel-delay.ts';
import { configure, query } from '../src/index.ts';
import {
  type Contestant,
  expectNoBystanderHit,
  expectTrueAnswers,
} from '@ctx/testing/postgres/cancel-races';
import { useDatabase, whole } from '@ctx/testing/postgres/database';
import { inParallel, STRESS_SETTINGS } from '@ctx/testing/postgres/races';

const db = useDatabase();
const count = stressSize(400, 10_000);

async function setUp(max: number): Promise<Contestant> {
  const proxy = await db.proxy();
  const pool = db.pool({ port: proxy.port, max });
  configure(pool, STRESS_SETTINGS);
  // These queries are young, and would soon use up their budget of cancel requests.
  const budget = vi.spyOn(CancelDelay.prototype, 'spend').mockReturnValue();
  onTestFinished(() => budget.mockRestore());
  return {
    proxy,
    query: (ctx, text, values) => query(ctx, pool, text, values),
    plainQuery: (text) => pool.query(text),
    whole: () => whole(pool),
  };
}

test('no bystander is cancelled', async () => {
  await expectNoBystanderHit(await setUp(8), count);
});

test('every outcome of an autocommit write agrees with the table', async () => {
  await expectTrueAnswers(db, await setUp(6), count);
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
