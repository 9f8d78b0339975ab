import { type Context, type Duration, parseDuration, throwIfDone } from '@ctx/core';
import { AsyncQueue, type CutReporter } from '@ctx/internals';
import type { Notification, Pool } from 'pg';
import { createCutReporter } from './diagnostics.ts';
import { borrow, poolOf } from './dispatch.ts';
import { startHeartbeat } from './lease/heartbeat.ts';
import type { Lease } from './lease/lease.ts';
import { Transaction } from './lease/transaction.ts';

interface Options {
  /** How many notifications may wait unread before the loop fails. 10,000 by default. */
  buffer?: number | undefined;
  /**
   * How often the connection is checked, and how long the server has to reply, so a dead one is
   * noticed within twice this. 5 s by default.
   */
  heartbeat?: Duration | undefined;
}

/** Postgres would truncate a longer name, and so listen to another channel. */
const MAX_NAME_BYTES = 63;
const DEFAULT_BUFFER = 10_000;
const DEFAULT_HEARTBEAT_MS = 5000;
const DAY_MS = 86_400_000;
const DONE = { done: true, value: undefined } as const;

function quoteChannel(channel: string): string {
  if (typeof channel !== 'string') throw new TypeError('expected a channel name');
  if (!channel || channel.includes('\0') || Buffer.byteLength(channel) > MAX_NAME_BYTES) {
    throw new RangeError(`a channel name must be 1 to ${MAX_NAME_BYTES} bytes long, without NUL`);
  }
  return `"${channel.replaceAll('"', '""')}"`;
}

/**
 * The iterator that `listen` returns. We do not use an async generator, because its `return` does
 * nothing before the first `next` and waits during one, and either would keep the connection.
 */
class Subscription implements AsyncIterableIterator<Notification> {
  readonly #reporter: CutReporter;
  readonly #lease: Lease;
  readonly #unread: AsyncQueue<Notification>;

  constructor(lease: Lease, reporter: CutReporter, channel: string, limit: number) {
    this.#reporter = reporter;
    this.#lease = lease;
    const onNotification = (notification: Notification): void => {
      if (notification.channel !== channel) return;
      this.#abortIfCancelled();
      if (this.#unread.size < limit) this.#unread.push(notification);
      else this.#unread.fail(new RangeError(`more than ${limit} notifications were left unread`));
    };
    this.#unread = new AsyncQueue(() => {
      lease.connection?.client.off('notification', onNotification);
      lease.releaseWhenDone();
    });
    lease.connection?.client.on('notification', onNotification);
    lease.onFail((reason) => this.#unread.fail(reason));
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Notification>> {
    this.#abortIfCancelled();
    try {
      return await this.#unread.next();
    } catch (error) {
      const isCancelled = error === this.#lease.ctx.err;
      await this.return();
      if (isCancelled) this.#reporter.reportIfCut('listening', 'stopped');
      throw error;
    }
  }

  async return(): Promise<IteratorResult<Notification>> {
    this.#unread.close();
    await this.#lease.release();
    return DONE;
  }

  /**
   * After most failures the loop still gets what had arrived. Once `ctx` has ended, it gets no
   * more.
   */
  #abortIfCancelled(): void {
    const { err } = this.#lease.ctx;
    if (err) this.#unread.abort(err);
  }
}

/**
 * Listens to `channel` on a connection of its own, and resolves once the server is listening. The
 * connection returns to the pool when the loop is left or `ctx` ends; the loop then throws `ctx.err`.
 * The channel's name is quoted, so its case matters, and has at most 63 bytes.
 *
 * @example
 * for await (const { payload } of await listen(ctx, pool, 'orders')) console.log(payload);
 */
export async function listen(
  ctx: Context,
  pool: Pool,
  channel: string,
  options?: Options,
): Promise<AsyncIterable<Notification>> {
  throwIfDone(ctx);
  const name = quoteChannel(channel);
  const limit = options?.buffer ?? DEFAULT_BUFFER;
  if (!Number.isInteger(limit) || limit < 1) {
    throw new RangeError(`buffer must be a whole number of at least 1, got ${limit}`);
  }
  const heartbeat = parseDuration(options?.heartbeat ?? DEFAULT_HEARTBEAT_MS);
  if (!(heartbeat > 0 && heartbeat <= DAY_MS)) {
    throw new RangeError(`heartbeat must be above 0 and at most 24h, got ${options?.heartbeat}`);
  }
  const reporter = createCutReporter(ctx, 'listen');
  const lease = await borrow(poolOf(pool), new Transaction(ctx), reporter);
  const subscription = new Subscription(lease, reporter, channel, limit);
  try {
    await lease.begin(ctx, `LISTEN ${name}`, `UNLISTEN ${name}`);
    throwIfDone(ctx);
  } catch (error) {
    await subscription.return();
    reporter.reportIfCut('subscribing', 'stopped');
    // A LISTEN that got no response ends when its connection is closed, so nothing is in doubt.
    throw (error as Error).name === 'OutcomeUnknownError' ? (error as Error).cause : error;
  }
  startHeartbeat(lease, heartbeat);
  return subscription;
}
