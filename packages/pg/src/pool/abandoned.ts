import type { ClientBase, Pool } from 'pg';
import { Connection } from '../connection/connection.ts';
import { report } from '../diagnostics.ts';
import { abortOpening, stillOpening } from '../driver/pool.ts';
import { settingsOf } from '../settings.ts';

/** For each pool, how many connections it is opening for callers who have left. */
const abandoned = new WeakMap<Pool, number>();

const count = (pool: Pool, change: number) =>
  abandoned.set(pool, (abandoned.get(pool) ?? 0) + change);

/** How long a connection that nobody waits for may take to become usable. */
export function openingLimit(pool: Pool): number {
  const { grace, cleanupTimeout } = settingsOf(pool);
  return Math.max(grace + cleanupTimeout, 100);
}

/**
 * A caller has left while the pool was opening a connection for it. One that is merely slow is
 * worth having, but one to a silent server would keep its slot for ever, so in the end it is closed.
 * Call the returned function when the pool answers.
 *
 * For a caller that had queued, the pool does not say which connection is whose. They are then
 * closed only when every one of them is for a caller who has left.
 */
export function watchAbandoned(pool: Pool, own: ClientBase | undefined): () => void {
  count(pool, 1);
  const candidates = (): ClientBase[] =>
    own ? [own] : stillOpening(pool).filter((client) => !Connection.wasLent(client));
  const suspects = new Set(candidates());
  const timer = setTimeout(() => {
    timer.refresh();
    const opening = candidates();
    if (opening.length > (abandoned.get(pool) ?? 0)) return;
    for (const client of opening) {
      const error = new Error('the connection was closed: it did not open in time');
      if (!suspects.has(client) || !abortOpening(pool, client, error)) continue;
      suspects.delete(client);
      report('discard', error);
    }
  }, openingLimit(pool)).unref();
  return () => {
    clearTimeout(timer);
    count(pool, -1);
  };
}
