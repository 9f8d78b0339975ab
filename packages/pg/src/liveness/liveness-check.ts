// Tells a statement that ignores its cancels from one whose connection is dead. Both look like
// silence from here, but they need opposite treatment:
//
// - Closing the connection of a running statement does not stop it. It only lets the pool start
//   another beside it, until the server is full of them. So that connection must keep its slot.
// - A dead connection never responds, so its slot is lost unless it is destroyed.
//
// The trick is to look for the statement in `pg_stat_activity` over a second connection. Each such
// look is a probe: activity-query.ts makes it, and probe-history.ts decides what it means.
import type { Connection } from '../connection/connection.ts';
import { type ServerTimeout, setServerTimeout } from '../server-timeout.ts';
import { MIN_CLEANUP_MS } from '../settings.ts';
import { ActivityQuery } from './activity-query.ts';
import { ProbeHistory, type ProbeResult } from './probe-history.ts';
import { createTextMatcher, type TextMatcher } from './text-matcher.ts';

/** The first pause and the first probe together take the least time allowed for a clean-up. */
const FIRST_PAUSE_MS = MIN_CLEANUP_MS / 2;
const MIN_PROBE_MS = MIN_CLEANUP_MS / 2;
const MAX_PAUSE_MS = 30_000;
/** A login and a query take several times as many round trips as a cancel request. */
const ALLOWANCES_PER_PROBE = 4;

export interface CheckedStatement {
  readonly text: string | undefined;
  /** Whether pg's `query_timeout` has passed. */
  hasTimedOut(): boolean;
}

export interface LivenessListener {
  /** Called after each probe that suggests that the statement is still running. */
  onStillRunning(): void;
  /** Called at most once, when no response can be expected any more. No probe follows. */
  onConnectionDead(): void;
}

/** Pauses and probes in turn, until it is stopped or finds the connection dead. */
export class LivenessCheck {
  readonly #connection: Connection;
  readonly #statement: CheckedStatement;
  readonly #listener: LivenessListener;
  readonly #matchesText: TextMatcher;
  readonly #history = new ProbeHistory();
  #timeout: ServerTimeout | undefined;
  #activityQuery: ActivityQuery | undefined;
  /** When `#activityQuery` was acquired. */
  #soughtSince = 0;
  /** The pause before the latest probe. */
  #pauseMs = 0;
  /** The server's count of acknowledged cancels when the previous probe ended. */
  #acknowledgedBefore: number;

  constructor(connection: Connection, statement: CheckedStatement, listener: LivenessListener) {
    this.#connection = connection;
    this.#statement = statement;
    this.#listener = listener;
    this.#matchesText = createTextMatcher(statement.text);
    this.#acknowledgedBefore = connection.latencyEstimate.acknowledgedCancels;
    this.#probeAfter(FIRST_PAUSE_MS);
  }

  stop(): void {
    this.#timeout?.clear();
    this.#activityQuery?.release();
    this.#activityQuery = undefined;
  }

  get #probeMs(): number {
    return MIN_PROBE_MS + ALLOWANCES_PER_PROBE * this.#connection.latencyEstimate.allowanceMs;
  }

  #probeAfter(pauseMs: number): void {
    this.#pauseMs = pauseMs;
    this.#timeout = setServerTimeout(pauseMs, () => {
      this.#soughtSince = performance.now();
      this.#activityQuery = ActivityQuery.acquire(this.#connection);
      // The result is read only when the probe's time is up, however early it comes. A statement
      // that has just ended is no longer listed, and this gives its response time to arrive.
      this.#timeout = setServerTimeout({ limitMs: () => this.#probeMs }, () => this.#endProbe());
    });
  }

  /** Makes the next probe of a query that has yet to respond. This probe ends as soon as it does. */
  #keepWaitingFor(query: ActivityQuery): void {
    const limitMs = (): number => (query.isPending ? FIRST_PAUSE_MS + this.#probeMs : 0);
    this.#timeout = setServerTimeout({ limitMs }, () => this.#endProbe());
  }

  #endProbe(): void {
    const result = this.#readResult();
    const { acknowledgedCancels } = this.#connection.latencyEstimate;
    const mayBeRunning = this.#history.record({
      result,
      at: performance.now(),
      areCancelsAcknowledged: acknowledgedCancels > this.#acknowledgedBefore,
      hasTimedOut: this.#statement.hasTimedOut(),
    });
    this.#acknowledgedBefore = acknowledgedCancels;
    if (!mayBeRunning) {
      this.stop();
      return this.#listener.onConnectionDead();
    }
    if (this.#activityQuery?.isPending) {
      this.#keepWaitingFor(this.#activityQuery);
    } else {
      this.stop();
      const longerPauseMs = Math.min(2 * this.#pauseMs, MAX_PAUSE_MS);
      this.#probeAfter(result === 'running' ? longerPauseMs : FIRST_PAUSE_MS);
    }
    // The other results are no reason for a warning, since the next probe may find a dead connection.
    if (result === 'running' || result === 'inconclusive') this.#listener.onStillRunning();
  }

  #readResult(): ProbeResult {
    if (!this.#activityQuery) return 'inconclusive';
    return this.#activityQuery.lookUp({
      client: this.#connection.client,
      matchesText: this.#matchesText,
      runningSince: this.#history.firstSeenAt,
      soughtSince: this.#soughtSince,
    });
  }
}
