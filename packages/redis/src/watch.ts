import { type Context, OutcomeUnknownError, onDone, throwIfDone } from '@ctx/core';
import { Bound } from './bind.ts';
import { Route } from './commands/route.ts';
import { borrow } from './connections/borrow.ts';
import type { Connection } from './connections/connection.ts';
import { SideConnections } from './connections/side-connections.ts';
import { draft } from './driver/ioredis.ts';
import { asClient, settingsOf } from './driver/settings.ts';
import { afterLastRead, until } from './support/waiting.ts';
import type { BoundRedis, RedisClient } from './types.ts';

type Key = string | Buffer;

/**
 * Runs an optimistic transaction on a connection of its own, and returns what `callback` returns.
 * There, `multi().exec()` gives null if one of `keys` changed since the call began. The callback's
 * context and client end with it.
 *
 * @example
 * const result = await watch(ctx, redis, ['stock'], async (_, client) => {
 *   const stock = Number(await client.get('stock'));
 *   return client.multi().set('stock', stock - 1).exec();
 * });
 */
export async function watch<Client extends RedisClient, T>(
  ctx: Context,
  redis: Client,
  keys: Key | readonly Key[],
  callback: (ctx: Context, client: BoundRedis<Client>) => T | PromiseLike<T>,
): Promise<T> {
  throwIfDone(ctx);
  const client = asClient(redis);
  const list: unknown[] = [keys].flat();
  if (list.length === 0 || !list.every((key) => typeof key === 'string' || Buffer.isBuffer(key))) {
    throw new TypeError('expected the keys to watch, such as ["stock"]');
  }
  if (typeof callback !== 'function') {
    throw new TypeError('expected a callback such as (ctx, client) => client.multi().exec()');
  }
  const command = draft(client, 'watch', list);
  const side = SideConnections.of(client);
  return side.run(ctx, async (scope) => {
    const connection = await borrow(scope, side, {
      pool: side.watchPool,
      slot: client.isCluster ? command.getSlot() : null,
      followsAsk: false,
      async attempt(connection) {
        try {
          throwIfDone(scope);
          await until(scope, connection.redis.call('watch', ...(command.args as Key[])));
          return connection;
        } catch (error) {
          giveBack(side, connection);
          throw error;
        }
      },
    });
    // The scope ends with the callback at the latest, and its client sends nothing after that.
    onDone(scope, () => giveBack(side, connection));
    throwIfDone(scope);
    const route = new Route(client, connection.redis);
    const bound = new Bound(scope, route) as unknown as BoundRedis<Client>;
    return supervise(scope, route, async () => callback(scope, bound));
  });
}

/** The reply to UNWATCH also shows that every earlier command has been answered. */
function giveBack(side: SideConnections, connection: Connection): void {
  const stop = afterLastRead(settingsOf(side.client).grace, () => connection.destroy());
  void connection.redis
    .unwatch()
    .catch(() => connection.destroy())
    .then(() => {
      stop();
      side.watchPool.release(connection);
    });
}

/**
 * Invariant: it rejects with `ctx.err` only if nothing that the callback wrote took effect. Then it
 * does not wait for the callback. Otherwise the callback has the last word, since only it knows
 * what its writes amount to.
 */
function supervise<T>(ctx: Context, route: Route, callback: () => Promise<T>): Promise<T> {
  /** Writes that took effect, or still may. */
  let writes = 0;
  return new Promise((resolve, reject) => {
    route.onWrite = (outcome, isTransaction) => {
      writes++;
      outcome.then(
        (result) => isTransaction && result === null && writes--,
        (error: unknown) => error === ctx.err && --writes === 0 && reject(error),
      );
    };
    const stop = onDone(ctx, (error) => writes === 0 && reject(error));
    callback()
      .finally(stop)
      .then(resolve, (error: unknown) => {
        if (writes === 0 || !error || error !== ctx.err) return reject(error);
        const message = 'the context ended after the callback of watch() had sent a write';
        reject(new OutcomeUnknownError(message, { cause: error }));
      });
  });
}
