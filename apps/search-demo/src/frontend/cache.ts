import { once } from 'node:events';
import { guard } from '@ctx/async';
import { type Context, remaining, withTimeout } from '@ctx/core';
import { bind, configure } from '@ctx/redis';
import { startRedis } from '@ctx/servers';
import { Redis } from 'ioredis';
import { explain } from '../explain.ts';
import { log, say } from '../log.ts';
import type { Results } from '../model.ts';
import { Trace } from './trace.ts';

const BUDGET_MS = 50;
const LIFETIME_S = 30;
const PREFIX = 'search-demo:v2:';

/** `off`: there is no Redis. `down`: it failed, or did not answer within the budget. */
export type CacheState = 'up' | 'down' | 'off';

/** Complete results in Redis. No method rejects: a search never fails for want of its cache. */
export class Cache implements AsyncDisposable {
  readonly #redis: Redis | undefined;
  readonly #server: AsyncDisposable | undefined;
  #lastState: CacheState = 'up';

  constructor(redis?: Redis, server?: AsyncDisposable) {
    this.#redis = redis;
    this.#server = server;
    redis?.on('ready', () => (this.#lastState = 'up'));
  }

  async read(ctx: Context, key: string): Promise<{ state: CacheState; value?: Results }> {
    return this.#call(ctx, 'cache read', async (ctx, redis) => {
      const text = await bind(ctx, redis).get(PREFIX + key);
      return text === null ? undefined : (JSON.parse(text) as Results);
    });
  }

  async write(ctx: Context, key: string, results: Results): Promise<void> {
    await this.#call(ctx, 'cache write', (ctx, redis) =>
      bind(ctx, redis).set(PREFIX + key, JSON.stringify(results), 'EX', LIFETIME_S),
    );
  }

  async state(ctx: Context): Promise<CacheState> {
    return (await this.#call(ctx, 'cache ping', (ctx, redis) => bind(ctx, redis).ping())).state;
  }

  async #call<T>(
    parent: Context,
    name: string,
    command: (ctx: Context, redis: Redis) => Promise<T>,
  ): Promise<{ state: CacheState; value?: T }> {
    const redis = this.#redis;
    if (!redis) return { state: 'off' };
    // A hung cache must leave most of even a short timeout to the backends.
    const budget = Math.min(BUDGET_MS, remaining(parent) / 4);
    using ctx = withTimeout(parent, budget, {
      label: 'cache',
      cause: 'the cache used up its budget',
    });
    try {
      const value = await Trace.span(ctx, { type: 'cache', name }, () => command(ctx, redis));
      this.#lastState = 'up';
      return { state: 'up', value };
    } catch (error) {
      // A call cut short by its search says nothing about Redis.
      const hurried = error === ctx.err && (budget < BUDGET_MS || parent.err);
      if (!hurried) this.#lastState = 'down';
      return { state: redis.status === 'ready' ? this.#lastState : 'down' };
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#redis?.disconnect();
    await this.#server?.[Symbol.asyncDispose]();
  }
}

/** Connects to `url`, or without one to a Redis that it starts, if this machine can run one. */
export async function openCache(parent: Context, url: string): Promise<Cache> {
  if (url === 'off') return new Cache();
  say(url ? 'connecting to Redis' : 'starting Redis');
  const server = url
    ? undefined
    : await startRedis().catch((error: Error) => say(`running without a cache: ${error.message}`));
  if (!url && !server) return new Cache();

  const redis = new Redis(server?.url ?? url, {
    // While Redis is down, fail at once. While it hangs, reconnect, so that commands do not pile up.
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    socketTimeout: 2000,
  });
  redis.on('error', (error) => log.warn({ reason: explain(error) }, 'cache unreachable'));
  // Nobody needs to know whether a late cache write landed.
  configure(redis, { grace: 0 });
  using ctx = withTimeout(parent, '1s');
  await guard(ctx, once(redis, 'ready')).catch(() =>
    say('the cache is down; searching without it'),
  );
  const cache = new Cache(redis, server ?? undefined);
  // The first command runs cold code, which must not eat the first search's budget.
  await cache.state(ctx);
  return cache;
}
