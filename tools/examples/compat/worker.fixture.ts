// A worker that moves jobs from a Redis list to Postgres, and prints what `onError` is told.
import { consume } from '@ctx/async/node';
import { background, isOutcomeUnknown } from '@ctx/core';
import { current, withShutdown } from '@ctx/core/node';
import { bind as bindPool } from '@ctx/pg';
import { bind } from '@ctx/redis';
import { Redis } from 'ioredis';
import pg from 'pg';

const [redisUrl, connectionString] = process.argv.slice(2) as [string, string];
const redis = new Redis(redisUrl).on('error', () => {});
const pool = new pg.Pool({ connectionString }).on('error', () => {});
const db = bindPool(current, pool);

await consume(
  withShutdown(background),
  (ctx) => bind(ctx, redis).blpop('jobs', 0),
  async (_, [, job]) => {
    if (job === 'measure') {
      for (let round = 0; round < 3; round++) await new Promise(setImmediate).then(() => gc?.());
      return console.log(`heap ${process.memoryUsage().heapUsed}`);
    }
    if (job.startsWith('bad')) throw new Error('a bad job');
    const seconds = job.startsWith('quick') ? 0 : 0.01;
    await db.query('INSERT INTO runs SELECT $1 FROM pg_sleep($2)', [job, seconds]);
  },
  {
    concurrency: 5,
    onError(error, popped) {
      const kind = isOutcomeUnknown(error) ? 'unknown' : 'failed';
      console.log(`${kind} ${popped ? `job ${popped[1]}` : 'take'}`);
    },
  },
);
redis.disconnect();
await pool.end();
