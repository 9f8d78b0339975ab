import {
  type Context,
  type Cut,
  OutcomeUnknownError,
  onDone,
  reportCut,
  throwIfDone,
  withCancel,
} from '@ctx/core';
import type { Command } from 'ioredis';
import { Bound } from './client/bound.ts';
import { Transport } from './commands/transport.ts';
import { WriteTracker } from './commands/write-tracker.ts';
import { runPooledTask, type Progress, RETRY_DELAY_MS } from './connections/pooled-task.ts';
import type { Connection } from './connections/connection.ts';
import { SideConnections } from './connections/side-connections.ts';
import { buildCommand } from './driver/build.ts';
import { selectedDb } from './driver/ioredis.ts';
import { asClient, settingsOf } from './driver/settings.ts';
import { afterLastRead, sleep, raceContext } from './support/waiting.ts';
import type { BoundRedis, RedisClient } from './types.ts';

type Key = string | Buffer;

/**
 * Runs an optimistic transaction on a connection of its own, and returns what `callback` returns.
 * There, `multi().exec()` gives null if one of `keys` changed since `callback` began, or
 * since the last `exec()`. The callback's context and client end with it.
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
  const startedAt = performance.now();
  const command = buildCommand(client, 'watch', list);
  const db = selectedDb(client);
  const side = SideConnections.of(client);
  const progress: Progress = { phase: 'waiting for a connection' };
  let outcome: Cut['outcome'] = 'finished';
  try {
    return await side.run(ctx, async (scope) => {
      for (; ; await sleep(scope, RETRY_DELAY_MS)) {
        const connection = await startWatching(scope, side, { command, db, progress });
        const inner = withCancel(scope);
        // Its client sends nothing after that.
        onDone(inner, () => giveBack(side, connection));
        const writes = new WriteTracker(inner);
        const transport = new Transport(client, connection.redis, {
          onWrite: (...call) => writes.add(...call),
          // EXEC ends the watch, and the callback may try again.
          onExec: () =>
            void connection.send('watch', ...command.args).catch(() => connection.destroy()),
        });
        try {
          throwIfDone(inner);
          progress.phase = 'running the callback';
          const bound = new Bound(inner, transport) as unknown as BoundRedis<Client>;
          return await writes.supervise(async () => callback(inner, bound));
        } catch (error) {
          if (!connection.wantsResend || !writes.isEmpty || scope.err) throw error;
        } finally {
          inner.cancel();
        }
      }
    });
  } catch (error) {
    if (error instanceof OutcomeUnknownError) outcome = 'unknown';
    else if (error === ctx.err) outcome = progress.isSent ? 'stopped' : 'withdrawn';
    throw error;
  } finally {
    reportCut(ctx, {
      adapter: 'redis',
      operation: 'watch',
      phase: progress.phase,
      outcome,
      startedAt,
    });
  }
}

/** A pooled connection that has run the WATCH in `command`. */
function startWatching(
  ctx: Context,
  side: SideConnections,
  { command, ...task }: { command: Command; db: number; progress: Progress },
): Promise<Connection> {
  return runPooledTask(ctx, side.client, {
    ...task,
    pool: side.watchPool,
    slot: side.client.isCluster ? command.getSlot() : null,
    canFollowAsk: false,
    async attempt(connection) {
      try {
        throwIfDone(ctx);
        Object.assign(task.progress, { phase: 'waiting for the reply', isSent: true });
        await raceContext(ctx, connection.redis.call('watch', ...(command.args as Key[])));
        return connection;
      } catch (error) {
        giveBack(side, connection);
        throw error;
      }
    },
  });
}

/** The reply to UNWATCH also shows that every earlier command has been answered. */
function giveBack(side: SideConnections, connection: Connection): void {
  const stop = afterLastRead(settingsOf(side.client).grace, () => connection.destroy());
  void connection
    .send('unwatch')
    .catch(() => connection.destroy())
    .then(() => {
      stop();
      side.watchPool.release(connection);
    });
}
