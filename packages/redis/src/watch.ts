import {
  type Context,
  type Cut,
  OutcomeUnknownError,
  onDone,
  throwIfDone,
  withCancel,
} from '@ctx/core';
import { ignore, setTimeoutAfterIo } from '@ctx/internals';
import type { Command } from 'ioredis';
import { Bound } from './client/bound.ts';
import { type Progress, RedisCutReporter } from './commands/cut-reporter.ts';
import { Transport } from './commands/transport.ts';
import type { Connection } from './connections/connection.ts';
import { RETRY_DELAY_MS, runPooledTask } from './connections/pooled-task.ts';
import { SideConnections } from './connections/side-connections.ts';
import { buildCommand } from './driver/build.ts';
import { isReplyError } from './driver/errors.ts';
import { selectedDb } from './driver/ioredis.ts';
import { asClient, settingsOf } from './driver/settings.ts';
import { raceContext, sleep } from './support/waiting.ts';
import type { BoundRedis, RedisClient } from './types.ts';

type Key = string | Buffer;

/**
 * Runs an optimistic transaction on a connection of its own, and returns what `callback` returns.
 * There, `multi().exec()` gives null if one of `keys` changed since `callback` began, or
 * since the last `exec()`. The callback's context and client end with it.
 *
 * Until the callback has sent a write, a cancel rejects at once. After that the callback's outcome is
 * awaited, and a `ctx.err` from it becomes an `OutcomeUnknownError`.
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
  const reporter = new RedisCutReporter(ctx, 'watch');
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
        // The callback's client is bound to `inner`, so it sends nothing after the release.
        onDone(inner, () => unwatchAndRelease(side, connection));
        const writes = new WriteTracker(inner);
        const transport = new Transport(client, connection.redis, {
          onWrite: (...call) => writes.add(...call),
          // EXEC clears the watch, and the callback may try again, so the keys are watched anew.
          onExec: () =>
            void connection.send('watch', ...command.args).catch(() => connection.destroy()),
        });
        try {
          throwIfDone(inner);
          progress.phase = 'running the callback';
          const bound = new Bound(inner, transport) as unknown as BoundRedis<Client>;
          return await writes.runCallback(async () => callback(inner, bound));
        } catch (error) {
          // The callback runs again only if `reconnectOnError` asked for that and nothing was
          // written.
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
    reporter.reportIfCut(progress.phase, outcome);
  }
}

/** Checks out a connection, and runs the WATCH in `command` on it. */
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
        unwatchAndRelease(side, connection);
        throw error;
      }
    },
  });
}

/**
 * Returns the connection to the pool after UNWATCH. The reply to that also shows that every earlier
 * command has had its own.
 */
function unwatchAndRelease(side: SideConnections, connection: Connection): void {
  const timeout = setTimeoutAfterIo(settingsOf(side.client).grace, () => connection.destroy());
  void connection
    .send('unwatch')
    .catch(() => connection.destroy())
    .then(() => {
      timeout.clear();
      side.watchPool.release(connection);
    });
}

/**
 * Prevents `watch` from rejecting with `ctx.err`, which promises that nothing was written, after
 * its callback has written something. Counts the writes that took effect, or still may.
 */
class WriteTracker {
  readonly #ctx: Context;
  #count = 0;
  #rejectCall: (error: unknown) => void = ignore;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  add(outcome: Promise<unknown>, isTransaction: boolean): void {
    this.#count++;
    outcome.then(
      (result) => isTransaction && result === null && this.#onNoEffect(),
      (error: unknown) => {
        if (error === this.#ctx.err || isReplyError(error, /^(EXECABORT|READONLY) /))
          this.#onNoEffect();
      },
    );
  }

  /**
   * Settles as `callback` does, with two exceptions. If the context ends with nothing written, this
   * rejects with `ctx.err` and does not wait for the callback. If something was written, the
   * callback decides, since only it knows what its writes amount to, but a `ctx.err` from it
   * becomes an `OutcomeUnknownError`.
   */
  runCallback<T>(callback: () => Promise<T>): Promise<T> {
    const ctx = this.#ctx;
    return new Promise((resolve, reject) => {
      this.#rejectCall = reject;
      const stop = onDone(ctx, (error) => this.isEmpty && reject(error));
      callback()
        .finally(stop)
        .then(resolve, (error: unknown) => {
          if (this.isEmpty || !error || error !== ctx.err) return reject(error);
          const message = 'the context ended after the callback of watch() had sent a write';
          reject(new OutcomeUnknownError(message, { cause: error }));
        });
    });
  }

  #onNoEffect(): void {
    if (--this.#count === 0 && this.#ctx.err) this.#rejectCall(this.#ctx.err);
  }
}
