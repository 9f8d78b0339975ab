/** How long a statement keeps its slot while the probes cannot tell whether it is running. */
export const MAX_DOUBT_MS = 30_000;

/**
 * What an activity query says about one statement.
 *
 * - `no response`: the login has neither succeeded nor failed.
 * - `unreachable`: the login failed without a word from the server.
 * - `inconclusive`: a server is there, but it rejected the login or has not returned the list.
 * - `stale`: the query is too old to say anything about this statement, so another is needed.
 * - `running`: a backend is working on the statement.
 * - `not running`: the statement's own backend is not working.
 * - `not found`: behind a pooler, no backend matches. The pooler may be just about to start it.
 */
export type ProbeResult =
  | 'no response'
  | 'unreachable'
  | 'inconclusive'
  | 'stale'
  | 'running'
  | 'not running'
  | 'not found';

/** A search for a statement on its server, with what else was known at the time. */
export interface Probe {
  readonly result: ProbeResult;
  /** When the result was read, on the monotonic clock. */
  readonly at: number;
  /** Whether the server has acknowledged any cancel request since the previous probe. */
  readonly areCancelsAcknowledged: boolean;
  /** Whether pg's `query_timeout` has passed, which is the user's own limit for a dead connection. */
  readonly hasTimedOut: boolean;
}

/**
 * Decides from the probes so far whether a statement may still be running. A statement that is seen
 * running keeps its slot without limit, one that is in doubt keeps it for a while, and any other
 * loses it at once.
 */
export class ProbeHistory {
  /** When a probe first saw the statement running, or `Infinity` if none has. */
  firstSeenAt: number = Infinity;
  #unconfirmedSince: number | undefined;
  #timesNotFound = 0;

  /** Adds a probe, and returns whether the statement may still be running. */
  record(probe: Probe): boolean {
    const { result, at } = probe;
    if (result === 'running') {
      this.firstSeenAt = Math.min(this.firstSeenAt, at);
      this.#unconfirmedSince = undefined;
      return true;
    }
    if (result === 'not found') this.#timesNotFound++;
    this.#unconfirmedSince ??= at;
    return (
      this.#leavesDoubt(probe) && at - this.#unconfirmedSince < MAX_DOUBT_MS && !probe.hasTimedOut
    );
  }

  #leavesDoubt({ result, areCancelsAcknowledged }: Probe): boolean {
    // A server that acknowledges cancels is reachable, and merely slow to log the probe in.
    if (result === 'no response') return areCancelsAcknowledged;
    // A statement that was never seen may have been about to leave a pooler's queue, but only once.
    if (result === 'not found') return this.firstSeenAt === Infinity && this.#timesNotFound === 1;
    return result === 'inconclusive' || result === 'stale';
  }
}
