import type { Context } from '@ctx/core';
import { assertContext } from '@ctx/internals';
import { Bound } from './client/bound.ts';
import { sharedTransport } from './commands/transport.ts';
import type { BoundRedis, RedisClient } from './types.ts';

/**
 * The commands of an ioredis client, under `ctx`. It is one small object, so call it per command.
 *
 * A result means the command ran. A rejection with `ctx.err` means that a write or pop did not take
 * effect and never will. When neither is known, the rejection is an `OutcomeUnknownError`. If the
 * connection failed, ioredis's error is its `cause`. A cancelled write is never sent again, even after
 * a reconnect or a redirect.
 *
 * For one client that serves every request, pass a function such as `current` in place of `ctx`. It is
 * asked at each call, and when a pipeline or transaction is begun. Nothing is cancelled if it gives
 * no context, or by the end of a request that got a normal response. Give a library that keeps
 * state across requests, such as a lock, rate limiter or queue, the plain client instead.
 *
 * @example
 * using ctx = withTimeout(background, '50ms');
 * const page = await bind(ctx, redis).get('page:/');
 * @throws TypeError if `ctx` is not a context or function, or `redis` is not an ioredis client.
 */
export function bind<Client extends RedisClient>(
  ctx: Context | (() => Context | undefined),
  redis: Client,
): BoundRedis<Client> {
  // `bind` is called for each command, so the full check is made only of what looks wrong.
  if (typeof ctx !== 'function' && typeof ctx?.value !== 'function') assertContext(ctx);
  return new Bound(ctx, sharedTransport(redis)) as unknown as BoundRedis<Client>;
}
