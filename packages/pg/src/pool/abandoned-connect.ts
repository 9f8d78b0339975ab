import type { ClientBase, Pool } from 'pg';
import { Connection } from '../connection/connection.ts';
import { report } from '../diagnostics.ts';
import { abortOpening, isLoggingIn, stillOpening } from '../driver/pool.ts';
import { overtimeOf, settingsOf } from '../settings.ts';

/** For each pool, how many connections it is opening for callers who have left. */
const abandoned = new WeakMap<Pool, number>();

const count = (pool: Pool, change: number) =>
  abandoned.set(pool, (abandoned.get(pool) ?? 0) + change);

/** A database that has to wake up takes seconds. Closing each login sooner would never let one in. */
const LONGEST_LOGIN = 30_000;

/** How long the pool's hooks may take to set up a connection that nobody waits for. */
export function setUpLimit(pool: Pool): number {
  const settings = settingsOf(pool);
  if (settings.cleanupTimeout === undefined) return LONGEST_LOGIN;
  return Math.min(Math.max(overtimeOf(settings), 100), LONGEST_LOGIN);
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
  const interval = setUpLimit(pool);
  let waited = 0;
  const timer = setInterval(() => {
    waited += interval;
    const opening = candidates();
    if (opening.length > (abandoned.get(pool) ?? 0)) return;
    for (const client of opening) {
      if (isLoggingIn(client) && waited < LONGEST_LOGIN) continue;
      const error = new Error('the connection was closed: it did not open in time');
      if (!suspects.has(client) || !abortOpening(pool, client, error)) continue;
      suspects.delete(client);
      report('discard', error);
    }
  }, interval).unref();
  return () => {
    clearInterval(timer);
    count(pool, -1);
  };
}
