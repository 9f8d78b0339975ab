import { type Context, type Cut, throwIfDone } from '@ctx/core';
import { RedisCutReporter } from './commands/cut-reporter.ts';
import type { Connection } from './connections/connection.ts';
import { waitForEarlierCommands, waitUntilConnected } from './connections/earlier-commands.ts';
import { SideConnections } from './connections/side-connections.ts';
import { isCluster } from './driver/ioredis.ts';
import { asClient } from './driver/settings.ts';
import { takeSettings } from './pubsub/options.ts';
import type { SubscriptionKind } from './pubsub/subscriber.ts';
import { openSubscription } from './pubsub/subscription.ts';
import type { RedisClient, SubscribeOptions, Subscription } from './types.ts';

/**
 * Subscribes to channels, and resolves once the server has confirmed them. Leaving the loop
 * unsubscribes. So does the end of `ctx`, and then the loop throws `ctx.err`.
 * Options such as `{ binary: true }` may follow the channels.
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
): Promise<Subscription>;
export function subscribe<Binary extends boolean = false>(
  ctx: Context,
  redis: RedisClient,
  ...args: [...channels: string[], options: SubscribeOptions<Binary>]
): Promise<Subscription<Binary extends true ? Buffer : string>>;
export function subscribe(
  ctx: Context,
  redis: RedisClient,
  ...args: unknown[]
): Promise<Subscription<string | Buffer>> {
  return listen(ctx, redis, 'subscribe', args);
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
): Promise<Subscription>;
export function psubscribe<Binary extends boolean = false>(
  ctx: Context,
  redis: RedisClient,
  ...args: [...patterns: string[], options: SubscribeOptions<Binary>]
): Promise<Subscription<Binary extends true ? Buffer : string>>;
export function psubscribe(
  ctx: Context,
  redis: RedisClient,
  ...args: unknown[]
): Promise<Subscription<string | Buffer>> {
  return listen(ctx, redis, 'psubscribe', args);
}

async function listen(
  ctx: Context,
  redis: RedisClient,
  kind: SubscriptionKind,
  given: unknown[],
): Promise<Subscription<string | Buffer>> {
  throwIfDone(ctx);
  const client = asClient(redis);
  const settings = takeSettings(given);
  if (given.length === 0 || given.some((name) => typeof name !== 'string')) {
    const what = kind === 'subscribe' ? 'channels' : 'patterns';
    throw new TypeError(`expected ${what} as strings, such as ${kind}(ctx, redis, "a", "b")`);
  }
  const reporter = new RedisCutReporter(ctx, kind);
  const side = SideConnections.of(client);
  let cut: Pick<Cut, 'phase' | 'outcome'> = {
    phase: 'waiting for a connection',
    outcome: 'withdrawn',
  };
  try {
    if (!isCluster(client))
      await side.run(ctx, (scope) => waitForEarlierCommands(scope, client, client));
    else if (client.status !== 'ready')
      await side.run(ctx, (scope) => waitUntilConnected(scope, client));
    cut = { phase: 'subscribing', outcome: 'stopped' };
    // The subscriber's user is known only once it has connected, so it is compared with the
    // client's user afterwards.
    const approve = async ({ user }: Connection): Promise<void> => {
      if (isCluster(client) || user === undefined) return;
      await side.run(ctx, (scope) => waitForEarlierCommands(scope, client, client, user));
    };
    const names = new Set(given as string[]);
    return await openSubscription(ctx, side, { kind, names, settings, approve, reporter });
  } catch (error) {
    reporter.reportIfCut(cut.phase, cut.outcome);
    throw error;
  }
}
