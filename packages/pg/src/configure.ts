import type { Duplex } from 'node:stream';
import { type Duration, parseDuration } from '@ctx/core';
import type { ClientBase, Pool } from 'pg';
import { ClientQueue } from './connection/client-queue.ts';
import { unwrap } from './dispatch.ts';
import { isClient } from './driver/client.ts';
import { isPool } from './driver/pool.ts';
import { configured, settingsOf } from './settings.ts';

interface Options {
  /**
   * How long a cancelled caller waits for the server's verdict. By default 250 ms, and longer as
   * far as the link or a queue of cancels is seen to need it.
   */
  grace?: Duration | undefined;
  /**
   * How much longer clean-up may take before the connection is destroyed. By default, a query that
   * cannot be stopped keeps its connection, and a dead link loses it after 2 s.
   */
  cleanupTimeout?: Duration | undefined;
  /**
   * Who gets a pool's next connection. `'adaptive'`, the default, is first come, first served until
   * callers give up waiting, and then prefers those who can still finish. `'fifo'` never changes.
   */
  order?: 'adaptive' | 'fifo' | undefined;
  /** The `stream` factory that a lone Client was made with, which pg does not keep. */
  stream?: (() => Duplex | undefined) | undefined;
}

const DAY_MS = 86_400_000;

function parseTimeout(name: string, duration: Duration | undefined): number | undefined {
  if (duration === undefined) return undefined;
  const ms = parseDuration(duration);
  if (ms < 0 || ms > DAY_MS) throw new RangeError(`${name} must be from 0 to 24h, got ${duration}`);
  return ms;
}

/**
 * Sets how cancellation behaves on a pool or a client. Options left out keep their values.
 *
 * @example
 * configure(pool, { grace: '1s' }); // a cancelled caller never waits longer
 */
export function configure(db: Pool | ClientBase, options: Options): void {
  const unwrapped = unwrap(db);
  const target = unwrapped instanceof ClientQueue ? unwrapped.client : unwrapped;
  if (!isPool(target) && !isClient(target)) {
    throw new TypeError('expected a pg.Pool or a pg.Client to configure');
  }
  if (typeof options !== 'object' || options === null) {
    throw new TypeError("expected options such as { grace: '500ms' }");
  }
  const before = settingsOf(target);
  const { grace = before.grace, cleanupTimeout = before.cleanupTimeout } = options;
  const { order = before.order, stream = before.stream } = options;
  if (order !== 'adaptive' && order !== 'fifo') {
    throw new RangeError("order must be 'adaptive' or 'fifo'");
  }
  if (stream !== undefined && typeof stream !== 'function') {
    throw new TypeError('stream must be a function that returns a new socket');
  }
  configured.set(target, {
    grace: parseTimeout('grace', grace),
    cleanupTimeout: parseTimeout('cleanupTimeout', cleanupTimeout),
    order,
    stream,
  });
}
