import { setTimeout as sleep } from 'node:timers/promises';
import { background, withCancel } from '@ctx/core';
import { query } from '@ctx/pg';
import { bind } from '@ctx/redis';
import { startPostgres, startRedis } from '@ctx/servers';
import { eventually, rejection } from '@ctx/testing';
import { Redis } from 'ioredis';
import { CompiledQuery, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import postgres from 'postgres';
import { barChart } from '../chart.ts';
import { type Report, spread, table } from '../report.ts';
import { interleave, median, type Samples } from '../sampling.ts';

const ROUNDS = 101;
/** ctx lets a query that has just started finish by itself. The storm suite measures that. */
const RUNS_FOR_MS = 30;
// The lock is let go the moment the backend gives up, which wakes an observer without any polling.
const LOCK = 'SELECT pg_advisory_xact_lock(1)';
const SLOW = `${LOCK}, pg_sleep(60)`;

interface Running {
  result: PromiseLike<unknown>;
  cancel(): unknown;
}

type Start = () => Running | Promise<Running>;

async function untilIdle(observer: pg.Pool, start: Start): Promise<number> {
  const waitsOn = (event: string) =>
    eventually(async () => {
      const { rowCount } = await observer.query(
        'SELECT FROM pg_stat_activity WHERE wait_event = $1',
        [event],
      );
      if (!rowCount) throw new Error(`nobody waits on ${event}`);
    });
  const running = await start();
  const rejected = rejection(running.result);
  await waitsOn('PgSleep');
  const freed = observer.query(LOCK);
  await Promise.all([waitsOn('advisory'), sleep(RUNS_FOR_MS)]);
  const cancelledAt = performance.now();
  running.cancel();
  await freed;
  const spent = performance.now() - cancelledAt;
  await rejected;
  return spent;
}

async function postgresSamples(): Promise<Samples> {
  await using server = await startPostgres();
  // Kysely logs each query that it has cancelled.
  console.error = () => {};
  const pools: pg.Pool[] = [];
  const newPool = () => {
    const pool = new pg.Pool({ connectionString: server.url }).on('error', () => {});
    pools.push(pool);
    return pool;
  };
  const [observer, pool] = [newPool(), newPool()];
  const sql = postgres(server.url);
  const kysely = (control: 'new' | 'spare') => {
    const own = newPool();
    // Only when it cannot find the pool's Client class does it cancel over a pooled connection.
    const classless = { connect: () => own.connect(), end: () => own.end(), options: own.options };
    const dialect = new PostgresDialect({ pool: control === 'new' ? own : classless });
    const db = new Kysely({ dialect });
    return async (): Promise<Running> => {
      // Two at once, so that a spare is open.
      await Promise.all([own.query('SELECT 1'), own.query('SELECT 1')]);
      const controller = new AbortController();
      const options = {
        signal: controller.signal,
        inflightQueryAbortStrategy: 'cancel query',
      } as const;
      return {
        result: db.executeQuery(CompiledQuery.raw(SLOW), options),
        cancel: () => controller.abort(),
      };
    };
  };
  const starts: Record<string, Start> = {
    ctx() {
      const ctx = withCancel(background);
      return { result: query(ctx, pool, SLOW), cancel: ctx.cancel };
    },
    'postgres.js'() {
      const result = sql.unsafe(SLOW).execute();
      return { result, cancel: () => result.cancel() };
    },
    'Kysely, new connection': kysely('new'),
    'Kysely, spare connection': kysely('spare'),
  };
  const entries = Object.entries(starts).map(([name, start]) => [
    name,
    () => untilIdle(observer, start),
  ]);
  const samples = await interleave(Object.fromEntries(entries), ROUNDS);
  await Promise.all([sql.end(), ...pools.map((each) => each.end())]);
  return samples;
}

async function redisSamples(): Promise<number[]> {
  await using server = await startRedis();
  const redis = new Redis(server.url);
  const pop = async () => {
    const ctx = withCancel(background);
    const rejected = rejection(bind(ctx, redis).blpop('jobs', 0));
    await eventually(async () => {
      if (!/^blocked_clients:1/m.test(await redis.info('clients'))) throw new Error('not blocked');
    });
    const cancelledAt = performance.now();
    ctx.cancel();
    await rejected;
    return performance.now() - cancelledAt;
  };
  const samples = await interleave({ pop }, ROUNDS);
  await redis.quit();
  return samples.pop;
}

export async function run(): Promise<Report> {
  const samples = await postgresSamples();
  const pop = await redisSamples();
  const rows = Object.entries(samples).map(([name, taken]) => [name, spread(taken)]);
  const bars = Object.entries(samples).map(([label, taken]) => ({
    label,
    value: median(taken),
    ours: label === 'ctx',
  }));
  return {
    markdown: [
      table(['Postgres', 'Cancel to idle backend (ms)'], rows),
      table(['Redis', 'Cancel to rejection (ms)'], [['ctx, BLPOP', spread(pop)]]),
    ].join('\n\n'),
    chart: barChart('From cancel to an idle Postgres backend, median', ' ms', { '': bars }),
  };
}
