import { seededRandom, stressSize } from '@ctx/testing';
import {
  type Contestant,
  expectNoBystanderHit,
  expectTrueAnswers,
} from '@ctx/testing/postgres/cancel-races';
import {
  type Answer,
  expectHealthy,
  inParallel,
  jitter,
  racer,
  typicalTime,
} from '@ctx/testing/postgres/races';
import { describe, onTestFinished, test } from 'vitest';
import { bind } from '../src/index.ts';
import { cancelsAcknowledged, useServers, whole } from './client.ts';

const { db, direct, pooled } = useServers();
const count = stressSize(200, 5000);

describe.each([direct, pooled])('$name', ({ connect, port }) => {
  async function setUp(max: number) {
    const proxy = await db.proxy(port());
    const sql = connect({ port: proxy.port, max });
    onTestFinished(async () => {
      await cancelsAcknowledged(proxy);
      // This fails if the cancels have crashed PgBouncer.
      await sql`SELECT 1`;
    });
    const adapter: Contestant = {
      proxy,
      query: (ctx, text, values) => bind(ctx, sql).unsafe(text, values),
      plainQuery: (text) => sql.unsafe(text),
      whole: () => whole(sql),
    };
    return { proxy, sql, adapter };
  }

  test('no bystander is cancelled', async () => {
    await expectNoBystanderHit((await setUp(8)).adapter, count);
  });

  test('every outcome of an autocommit write agrees with the table', async () => {
    await expectTrueAnswers(db, (await setUp(6)).adapter, count);
  });

  test('every outcome of a transaction agrees with the table', async () => {
    const [{ proxy, sql }, random] = [await setUp(6), seededRandom()];
    const [table, answers] = [await db.table(), new Map<number, Answer>()];
    jitter(proxy, random);
    const race = racer(random, await typicalTime(() => sql.begin((tx) => tx`SELECT ${1}::int`)));
    await inParallel(count, async (id) => {
      const write = (tx) =>
        tx`INSERT INTO ${tx(table.name)} SELECT ${id} FROM pg_sleep(${random() * 0.004})`;
      const body = id % 2 ? write : (tx) => tx.savepoint(write);
      answers.set(id, await race((ctx) => bind(ctx, sql).begin(body)));
    });
    await whole(sql);
    await db.quiet();
    expectHealthy('transactions', answers, await table.ids());
  });
});
