import { type Context, onDone, throwIfDone } from '@ctx/core';
import { SideConnections } from './connections/side-connections.ts';
import { connectionClosed } from './driver/errors.ts';
import { asClient } from './driver/settings.ts';
import { MessageBuffer } from './pubsub/message-buffer.ts';
import { type Kind, type Listener, Subscriber } from './pubsub/subscriber.ts';
import type { Message, RedisClient } from './types.ts';

const subscribers = new WeakMap<SideConnections, Subscriber>();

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
): Promise<AsyncIterable<Message>> {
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
): Promise<AsyncIterable<Message>> {
  return listen(ctx, redis, 'psubscribe', patterns);
}

async function listen(
  ctx: Context,
  redis: RedisClient,
  kind: Kind,
  given: string[],
): Promise<AsyncIterable<Message>> {
  throwIfDone(ctx);
  const client = asClient(redis);
  if (given.length === 0 || given.some((name) => typeof name !== 'string')) {
    const what = kind === 'subscribe' ? 'channels' : 'patterns';
    throw new TypeError(`expected ${what} as strings, such as ${kind}(ctx, redis, "a", "b")`);
  }
  const side = SideConnections.of(client);
  if (client.status !== 'ready') await side.run(ctx, (scope) => side.ping(scope));
  const subscriber = subscribers.get(side) ?? new Subscriber(side);
  subscribers.set(side, subscriber);
  const names = new Set(given);
  const unconfirmed = new Set(given);

  return new Promise((resolve, reject) => {
    const buffer = new MessageBuffer(ctx, () => {
      for (const stop of stops) stop();
      for (const name of names) subscriber.leave(kind, name, listener);
      // Too late to be confirmed. If its buffer overflowed meanwhile, the loop reports that.
      resolve(buffer);
    });
    const refuse = (error: unknown): void => {
      reject(error);
      buffer.fail(error);
    };
    const listener: Listener = {
      deliver: (message) => buffer.deliver(message),
      confirm: (name) => unconfirmed.delete(name) && unconfirmed.size === 0 && resolve(buffer),
      refuse,
      unreachable: (error) => unconfirmed.size > 0 && refuse(error),
    };
    const stops = [
      onDone(side.lifetime, () => refuse(connectionClosed())),
      onDone(ctx, (error) => {
        reject(error);
        buffer.abort(error);
      }),
    ];
    for (const name of names) subscriber.join(kind, name, listener);
  });
}
