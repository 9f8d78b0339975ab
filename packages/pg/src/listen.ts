import { type Context, throwIfDone } from '@ctx/core';
import type { Notification, Pool } from 'pg';
import type { Lane } from './lease/lease.ts';
import { openLane, poolOf } from './route.ts';

interface Options {
  /** How many notifications may wait unread before the loop fails. 10,000 by default. */
  buffer?: number | undefined;
}

// Postgres would cut a longer name short, and so listen to another channel.
const LONGEST_NAME = 63;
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
  readonly #ctx: Context;
  readonly #lane: Lane;
  readonly #onNotification: (notification: Notification) => void;
  /** Notifications arrive in `#newer`, and are popped from `#older`, which is reversed. */
  #newer: Notification[] = [];
  #older: Notification[] = [];
  #readers: (() => void)[] = [];
  #end: Error | 'returned' | undefined;

  constructor(ctx: Context, lane: Lane, channel: string, limit: number) {
    this.#ctx = ctx;
    this.#lane = lane;
    this.#onNotification = (notification) => {
      if (notification.channel !== channel) return;
      if (this.#newer.length + this.#older.length >= limit) {
        return this.#close(new RangeError(`more than ${limit} notifications were left unread`));
      }
      this.#newer.push(notification);
      this.#wake();
    };
    lane.session.client.on('notification', this.#onNotification);
    lane.onFail((reason) => this.#close(reason));
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Notification>> {
    while (this.#end !== 'returned') {
      const { err } = this.#ctx;
      if (this.#older.length === 0) [this.#older, this.#newer] = [this.#newer.reverse(), []];
      const value = err ? undefined : this.#older.pop();
      if (value) return { done: false, value };
      const failure = this.#end ?? err;
      if (failure) {
        await this.return();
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
    await this.#lane.release();
    return DONE;
  }

  #close(end: Error | 'returned'): void {
    if (this.#end) return;
    this.#end = end;
    this.#lane.session.client.off('notification', this.#onNotification);
    void this.#lane.release();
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
  const lane = await openLane(ctx, poolOf(pool));
  const subscription = new Subscription(ctx, lane, channel, limit);
  try {
    await lane.begin(ctx, `LISTEN ${name}`, `UNLISTEN ${name}`);
    throwIfDone(ctx);
  } catch (error) {
    await subscription.return();
    // A LISTEN without a verdict ends with its connection, so nothing is in doubt.
    throw (error as Error).name === 'OutcomeUnknownError' ? (error as Error).cause : error;
  }
  return subscription;
}
