import { background, withTimeout } from '@ctx/core';
import { bind, configure } from '@ctx/redis';
import { Redis } from 'ioredis';

export async function main(): Promise<boolean> {
  const redis = new Redis(process.env.REDIS_URL as string);
  configure(redis, { grace: '30s' });
  using ctx = withTimeout(background, '100ms');
  const outcome = await bind(ctx, redis)
    .blpop('jobs', 0)
    .catch((error: unknown) => error);
  await bind(background, redis).rpush('jobs', 'kept');
  const job: string | null = await bind(background, redis).lpop('jobs');
  await redis.quit();
  return outcome === ctx.err && job === 'kept';
}
