import { type Context, type Cut, reportCut, throwIfDone } from '@ctx/core';
import { afterEarlierCommands, whenConnected } from './connections/earlier-commands.ts';
import type { User } from './connections/login.ts';
import { SideConnections } from './connections/side-connections.ts';
import { isCluster } from './driver/ioredis.ts';
import { asClient } from './driver/settings.ts';
import type { Kind } from './pubsub/subscriber.ts';
import { openSubscription } from './pubsub/subscription.ts';
import type { RedisClient, Subscription } from './types.ts';

/**
 * Subscribes to channels, and resolves once the server has confirmed them. Leaving the loop
 * unsubscribes. So does the end of `ctx`, and then the loop throws `ctx.err`.
 *
 * @example
 * for await (const { channel, message } of await subscribe(ctx, redis, 'news')) {
 *   console.log(channel, message);
 * }
 */
export function subscribe(
  ctx: Context,
  redis: RedisClient,
  ...channels: string[]
): Promise<Subscription> {
  return listen(ctx, redis, 'subscribe', channels);
}

/**
 * As `subscribe`, for glob patterns. Each message also names the pattern that matched.
 *
 * @example
 * for await (const { channel } of await psubscribe(ctx, redis, 'room:*')) console.log(channel);
 */
export function psubscribe(
  ctx: Context,
  redis: RedisClient,
  ...patterns: string[]
): Promise<Subscription> {
  return listen(ctx, redis, 'psubscribe', patterns);
}

async function listen(
  ctx: Context,
  redis: RedisClient,
  kind: Kind,
  given: string[],
): Promise<Subscription> {
  throwIfDone(ctx);
  const client = asClient(redis);
  if (given.length === 0 || given.some((name) => typeof name !== 'string')) {
    const what = kind === 'subscribe' ? 'channels' : 'patterns';
    throw new TypeError(`expected ${what} as strings, such as ${kind}(ctx, redis, "a", "b")`);
  }
  const startedAt = performance.now();
  const side = SideConnections.of(client);
  let cut: Pick<Cut, 'phase' | 'outcome'> = {
    phase: 'waiting for a connection',
    outcome: 'withdrawn',
  };
  try {
    let user: User;
    if (!isCluster(client))
      user = await side.run(ctx, (scope) => afterEarlierCommands(scope, client, client));
    else if (client.status !== 'ready')
      await side.run(ctx, (scope) => whenConnected(scope, client));
    cut = { phase: 'subscribing', outcome: 'stopped' };
    return await openSubscription(ctx, side, { kind, names: new Set(given), user, startedAt });
  } catch (error) {
    reportCut(ctx, { adapter: 'redis', operation: kind, ...cut, startedAt });
    throw error;
  }
}
