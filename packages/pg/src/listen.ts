import { type Context, type Duration, parseDuration, throwIfDone } from '@ctx/core';
import type { Notification, Pool } from 'pg';
import { Call } from './diagnostics.ts';
import { borrow } from './handle/borrowed-client.ts';
import { keepChecking } from './lease/heartbeat.ts';
import type { Lease } from './lease/lease.ts';
import { Transaction } from './lease/transaction.ts';
import { poolOf } from './dispatch.ts';

interface Options {
  /** How many notifications may wait unread before the loop fails. 10,000 by default. */
  buffer?: number | undefined;
  /** How often the link is checked, and how long the server has to answer. 5 s by default. */
  heartbeat?: Duration | undefined;
}

// Postgres would cut a longer name short, and so listen to another channel.
const LONGEST_NAME = 63;
const DAY = 86_400_000;
const DONE = { done: true, value: undefined } as const;

function quote(channel: string): string {
  if (typeof channel !== 'string') throw new TypeError('expected a channel name');
  if (!channel || channel.includes('\0') || Buffer.byteLength(channel) > LONGEST_NAME) {
    throw new RangeError(`a channel name must be 1 to ${LONGEST_NAME} bytes long, without NUL`);
  }
  return `"${channel.replaceAll('"', '""')}"`;
}

/** Not a generator, whose `return` would do nothing before the first `next` and wait during one. */
class Subscription implements AsyncIterableIterator<Notification> {
  readonly #call: Call;
  readonly #lease: Lease;
  readonly #onNotification: (notification: Notification) => void;
  /** Notifications arrive in `#newer`, and are popped from `#older`, which is reversed. */
  #newer: Notification[] = [];
  #older: Notification[] = [];
  #readers: (() => void)[] = [];
  #end: Error | 'returned' | undefined;

  constructor(lease: Lease, call: Call, channel: string, limit: number) {
    this.#call = call;
    this.#lease = lease;
    this.#onNotification = (notification) => {
      if (notification.channel !== channel) return;
      if (this.#newer.length + this.#older.length >= limit) {
        return this.#close(new RangeError(`more than ${limit} notifications were left unread`));
      }
      this.#newer.push(notification);
      this.#wake();
    };
    lease.connection?.client.on('notification', this.#onNotification);
    lease.onFail((reason) => this.#close(reason));
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Notification>> {
    while (this.#end !== 'returned') {
      const { err } = this.#lease.ctx;
      if (this.#older.length === 0) [this.#older, this.#newer] = [this.#newer.reverse(), []];
      const value = err ? undefined : this.#older.pop();
      if (value) return { done: false, value };
      const failure = this.#end ?? err;
      if (failure) {
        await this.return();
        if (failure === err) this.#call.reportIfCut('listening', 'stopped');
        throw failure;
      }
      await new Promise<void>((resolve) => this.#readers.push(resolve));
    }
    return DONE;
  }

  async return(): Promise<IteratorResult<Notification>> {
    this.#close('returned');
    this.#end = 'returned';
    this.#newer = [];
    this.#older = [];
    await this.#lease.release();
    return DONE;
  }

  #close(end: Error | 'returned'): void {
    if (this.#end) return;
    this.#end = end;
    this.#lease.connection?.client.off('notification', this.#onNotification);
    this.#lease.releaseWhenDone();
    this.#wake();
  }

  #wake(): void {
    for (const reader of this.#readers.splice(0)) reader();
  }
}

/**
 * Listens to `channel` on a connection of its own, and resolves once the server is listening. The
 * connection returns to the pool when the loop is left or `ctx` ends; the loop then throws `ctx.err`.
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
  const name = quote(channel);
  const limit = options?.buffer ?? 10_000;
  if (!Number.isInteger(limit) || limit < 1) {
    throw new RangeError(`buffer must be a whole number of at least 1, got ${limit}`);
  }
  const heartbeat = parseDuration(options?.heartbeat ?? 5000);
  if (!(heartbeat > 0 && heartbeat <= DAY)) {
    throw new RangeError(`heartbeat must be above 0 and at most 24h, got ${options?.heartbeat}`);
  }
  const call = new Call(ctx, 'listen');
  const lease = await borrow(poolOf(pool), new Transaction(ctx), call);
  const subscription = new Subscription(lease, call, channel, limit);
  try {
    await lease.begin(ctx, `LISTEN ${name}`, `UNLISTEN ${name}`);
    throwIfDone(ctx);
  } catch (error) {
    await subscription.return();
    call.reportIfCut('subscribing', 'stopped');
    // A LISTEN without a verdict ends with its connection, so nothing is in doubt.
    throw (error as Error).name === 'OutcomeUnknownError' ? (error as Error).cause : error;
  }
  keepChecking(lease, heartbeat);
  return subscription;
}
