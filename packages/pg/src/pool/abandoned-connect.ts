// A caller can give up while the pool is still opening a connection for it. A connection that is
// merely slow is worth having, so we let it go on. But pg has no time limit by default, and one to a
// silent server would keep its pool slot for ever. So in the end we close it.
import type { ClientBase, Pool } from 'pg';
import { Connection } from '../connection/connection.ts';
import { report } from '../diagnostics.ts';
import { abortOpening, isLoggingIn, openingClients } from '../driver/pool.ts';
import { cleanupLimitOf, settingsOf } from '../settings.ts';

/** A serverless database takes seconds to wake up. With a short limit, no login would ever finish. */
const LOGIN_TIMEOUT_MS = 30_000;
const MIN_SETUP_TIMEOUT_MS = 100;

/** For each pool, how many connections it is opening for callers who have given up. */
const abandonedCounts = new WeakMap<Pool, number>();

const abandonedCountOf = (pool: Pool): number => abandonedCounts.get(pool) ?? 0;

/** How long the pool's hooks may take to set up a connection that nobody waits for. */
export function setupTimeoutOf(pool: Pool): number {
  const settings = settingsOf(pool);
  if (settings.cleanupTimeout === undefined) return LOGIN_TIMEOUT_MS;
  return Math.min(Math.max(cleanupLimitOf(settings), MIN_SETUP_TIMEOUT_MS), LOGIN_TIMEOUT_MS);
}

/**
 * Closes the connection that `pool` is opening for a caller who has given up, if it takes too long.
 * Call the returned function when the pool calls back.
 *
 * `knownClient` is that connection, if we know which it is. For a caller that had been queued, the
 * pool does not say. We then watch all that are opening, and close them only when every one of them
 * is for a caller who has given up.
 */
export function watchAbandonedConnect(pool: Pool, knownClient: ClientBase | undefined): () => void {
  abandonedCounts.set(pool, abandonedCountOf(pool) + 1);
  const findOpening = (): ClientBase[] =>
    knownClient
      ? [knownClient]
      : openingClients(pool).filter((client) => !Connection.wasCheckedOut(client));
  // A connection that begins to open later cannot be this caller's.
  const candidates = new Set(findOpening());
  const interval = setupTimeoutOf(pool);
  let waited = 0;
  const timer = setInterval(() => {
    waited += interval;
    const opening = findOpening();
    if (opening.length > abandonedCountOf(pool)) return;
    for (const client of opening) {
      if (isLoggingIn(client) && waited < LOGIN_TIMEOUT_MS) continue;
      const error = new Error('the connection was closed: it did not open in time');
      if (!candidates.has(client) || !abortOpening(pool, client, error)) continue;
      candidates.delete(client);
      report('discard', error);
    }
  }, interval).unref();
  return () => {
    clearInterval(timer);
    abandonedCounts.set(pool, abandonedCountOf(pool) - 1);
  };
}
