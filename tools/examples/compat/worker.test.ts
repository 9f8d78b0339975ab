// `consume` in a real worker process, on a Redis list and Postgres.
import { startPostgres, startRedis } from '@ctx/servers';
import { eventually, startFaultProxy, startProgram } from '@ctx/testing';
import { Redis } from 'ioredis';
import pg from 'pg';
import { afterAll, beforeEach, expect, test } from 'vitest';

const [postgres, redisServer] = await Promise.all([startPostgres(), startRedis()]);
const toPostgres = await startFaultProxy(postgres.port);
const toRedis = await startFaultProxy(redisServer.port);
const pool = new pg.Pool({ connectionString: postgres.url });
const redis = new Redis(redisServer.url);
await pool.query('CREATE TABLE runs (job text)');
beforeEach(() => pool.query('TRUNCATE runs'));
afterAll(async () => {
  redis.disconnect();
  await pool.on('error', () => {}).end();
  for (const each of [toPostgres, toRedis, postgres, redisServer]) await each.stop();
});

const startWorker = () =>
  startProgram([
    '--expose-gc',
    `${import.meta.dirname}/worker.fixture.ts`,
    `redis://127.0.0.1:${toRedis.port}`,
    postgres.url.replace(`:${postgres.port}`, `:${toPostgres.port}`),
  ]);

const untilLeft = (count: number) =>
  eventually(async () => expect(await redis.llen('jobs')).toBeLessThanOrEqual(count), 60_000);

/**
 * Feeds 1,000 jobs, of which every twentieth fails, to five workers in turn. Each is disturbed and
 * then gets SIGTERM, with jobs in flight.
 */
async function runJobs(disturb: (round: number) => void) {
  const jobs = Array.from({ length: 1000 }, (_, id) => `${id % 20 ? 'good' : 'bad'}-${id}`);
  await redis.rpush('jobs', ...jobs);
  let output = '';
  for (const [round, left] of [800, 600, 400, 200, 0].entries()) {
    await using worker = startWorker();
    await untilLeft(left + 120);
    disturb(round);
    await untilLeft(left);
    worker.child.kill('SIGTERM');
    expect(await worker.exited).toEqual({ code: 0, signal: null });
    output += worker.output;
  }
  const ran: string[] = (await pool.query('SELECT job FROM runs')).rows.map(({ job }) => job);
  return { jobs, ran, reports: output.trim().split('\n') };
}

test('through SIGTERMs, every job runs once and every failure is reported once', async () => {
  const { jobs, ran, reports } = await runJobs(() => {});
  expect(ran.sort()).toEqual(jobs.filter((job) => job.startsWith('good')).sort());
  const failures = jobs.filter((job) => job.startsWith('bad')).map((job) => `failed job ${job}`);
  expect(reports.sort()).toEqual(failures.sort());
});

test('through lost links too, no job runs twice and none is lost in silence', async () => {
  const { jobs, ran, reports } = await runJobs((round) => {
    if (round % 2) return toPostgres.cutAll();
    // The link breaks as Redis replies with a job, which is the worst moment.
    toRedis.rule = (chunk, to) => {
      if (to === 'server' || !chunk.includes('good-')) return 'pass';
      toRedis.heal();
      return 'cut';
    };
  });
  expect(new Set(ran).size).toBe(ran.length);
  const reported = reports.map((line) => line.split(' ')[2]);
  const lost = jobs.filter((job) => !ran.includes(job) && !reported.includes(job));
  expect(lost).toHaveLength(3);
  expect(reports.filter((line) => line === 'unknown take')).toHaveLength(3);
  // The cuts of the link to Postgres hit jobs in flight.
  expect(reports.filter((line) => line.includes('job good-'))).not.toEqual([]);
});

test('its memory does not grow with the jobs done', async () => {
  const COUNT = 5000;
  await using worker = startWorker();
  for (let batch = 0; batch < 2; batch++) {
    await redis.rpush('jobs', ...Array<string>(COUNT).fill('quick'), 'measure');
  }
  const [, before, after] = await worker.waitFor(/heap (\d+).*\nheap (\d+)/, 120_000);
  expect((Number(after) - Number(before)) / COUNT).toBeLessThan(100);
});
