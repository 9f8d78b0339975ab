import { type Context, OutcomeUnknownError, onDone, throwIfDone } from '@ctx/core';
import { Annex } from './annex.ts';
import { Bound } from './bind.ts';
import { borrow } from './borrow.ts';
import { draft } from './driver.ts';
import type { Link } from './link.ts';
import { Route } from './route.ts';
import { asClient, settingsOf } from './settings.ts';
import type { BoundRedis, RedisClient } from './types.ts';
import { patience, until } from './waiting.ts';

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
  const annex = Annex.of(client);
  return annex.run(ctx, async (scope) => {
    const link = await borrow(scope, annex, {
      pool: annex.watchPool,
      slot: client.isCluster ? command.getSlot() : null,
      followsAsk: false,
      async attempt(link) {
        try {
          throwIfDone(scope);
          await until(scope, link.redis.call('watch', ...(command.args as Key[])));
          return link;
        } catch (error) {
          giveBack(annex, link);
          throw error;
        }
      },
    });
    // The scope ends with the callback at the latest, and its client sends nothing after that.
    onDone(scope, () => giveBack(annex, link));
    throwIfDone(scope);
    const route = new Route(client, link.redis);
    const bound = new Bound(scope, route) as unknown as BoundRedis<Client>;
    return supervise(scope, route, async () => callback(scope, bound));
  });
}

/** The reply to UNWATCH also shows that every earlier command has been answered. */
function giveBack(annex: Annex, link: Link): void {
  const stop = patience(settingsOf(annex.client).grace, () => link.destroy());
  void link.redis
    .unwatch()
    .catch(() => link.destroy())
    .then(() => {
      stop();
      annex.watchPool.release(link);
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
