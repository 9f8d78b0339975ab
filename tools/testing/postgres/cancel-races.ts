// The races that every Postgres adapter must pass: cancels that arrive just as their query ends.
import { background, type Context } from '@ctx/core';
import { type FaultProxy, seededRandom } from '@ctx/testing';
import { expect } from 'vitest';
import { isCancelLink, type useDatabase } from './database.ts';
import {
  type Answer,
  expectHealthy,
  inParallel,
  jitter,
  racer,
  tally,
  typicalTime,
} from './races.ts';

/** One adapter on one pool, which reaches the server through `proxy`. */
export interface Contestant {
  readonly proxy: FaultProxy;
  /** Runs a query through the adapter. */
  query(ctx: Context, text: string, values?: number[]): PromiseLike<unknown>;
  /** Runs a query on the same pool, without the adapter. */
  plainQuery(text: string): PromiseLike<unknown>;
  /** Resolves when the pool has every connection back. */
  whole(): Promise<unknown>;
}

/** Delays the cancels of `count` queries, and checks that none of them hits the next query. */
export async function expectNoBystanderHit(adapter: Contestant, count: number): Promise<void> {
  const random = seededRandom();
  const race = racer(random);
  let [cancels, hit] = [0, 0];
  adapter.proxy.rule = (chunk, to, link) => {
    if (!isCancelLink(link) || to === 'client' || chunk.length === 0) return 'pass';
    cancels++;
    return random() * 6;
  };
  const answers: Answer[] = [];
  await inParallel(count, async (id) => {
    const pause = random() * 0.006;
    answers.push(await race(async (ctx) => adapter.query(ctx, 'SELECT pg_sleep($1)', [pause])));
    // The next query is likely to get the connection that a late cancel would hit.
    const sleep = 'SELECT pg_sleep(0.004)';
    const next = id % 2 ? adapter.plainQuery(sleep) : adapter.query(background, sleep);
    await next.then(undefined, () => hit++);
  });
  console.log('bystanders', { races: count, cancels, hit, ...tally(answers) });
  expect(hit).toBe(0);
  expect(cancels).toBeGreaterThan(count / 10);
  await adapter.whole();
}

/** Races `count` writes against their cancels, and checks each answer against the table. */
export async function expectTrueAnswers(
  db: ReturnType<typeof useDatabase>,
  adapter: Contestant,
  count: number,
): Promise<void> {
  const random = seededRandom();
  jitter(adapter.proxy, random);
  const race = racer(random, await typicalTime(() => adapter.plainQuery('SELECT pg_sleep(0.002)')));
  const [table, answers] = [await db.table(), new Map<number, Answer>()];
  const insert = (id: unknown, pause: unknown) =>
    `INSERT INTO ${table.name} SELECT ${String(id)} FROM pg_sleep(${String(pause)})`;
  await inParallel(count, async (id) => {
    const pause = random() * 0.004;
    const [text, values] = id % 2 ? [insert(id, pause)] : [insert('$1', '$2'), [id, pause]];
    answers.set(id, await race(async (ctx) => adapter.query(ctx, text, values)));
  });
  await adapter.whole();
  await db.quiet();
  expectHealthy('writes', answers, await table.ids());
}
