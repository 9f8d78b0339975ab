import { ignore } from '@ctx/internals';
import type { Client, ClientBase, QueryResult } from 'pg';
import type { Connection } from '../connection/connection.ts';
import { report } from '../diagnostics.ts';
import { cloneClient, destroy, processIdOf } from '../driver/client.ts';
import { canDial } from '../driver/dial.ts';
import { newUnpooledClient } from '../driver/pool.ts';
import type { ActivityText, TextMatcher } from './text-matcher.ts';

/**
 * Lists this user's backends that are doing work, and the backend that runs this query.
 *
 * - The role is reset, because a role that the login switches to may not see the login's sessions.
 * - A backend that waits for its client is left out: it has no work, or cannot get its response through.
 * - The age counts from the earlier of two times, because each step of a statement with values resets
 *   `query_start`, and a procedure's COMMIT resets `xact_start`.
 * - The server truncates a long text at a character boundary, so up to 4 bytes short of its limit.
 */
const ACTIVE_BACKENDS = `SET LOCAL ROLE NONE;
  SELECT pid, pid = pg_backend_pid() AS own, query, query = '' OR octet_length(query) + 4 >=
      pg_size_bytes(current_setting('track_activity_query_size')) AS partial,
    extract(epoch FROM clock_timestamp() - least(xact_start, query_start)) * 1000 AS age
  FROM pg_stat_activity WHERE pid = pg_backend_pid() OR usename = session_user
    AND datname = current_database() AND state NOT LIKE 'idle%' AND wait_event_type IS DISTINCT FROM 'Client'`;
const BOOLEAN_OID = 16;
/** The query brings its own type parsers, because the application's may do anything. */
const TYPES = {
  getTypeParser: (oid: number) => (oid === BOOLEAN_OID ? (text: string) => text === 't' : String),
};
/**
 * How long a query may be shared. An older one could be ahead of the statement in a pooler's queue,
 * and would then miss it.
 */
const MAX_SHARED_AGE_MS = 500;

/**
 * What an activity query says about one statement.
 *
 * - `no response`: the login has neither succeeded nor failed.
 * - `unreachable`: the login failed without a word from the server.
 * - `inconclusive`: a server is there, but it rejected the login or has not returned the list.
 * - `running`: a backend is working on the statement.
 * - `not running`: the statement's own backend is not working.
 * - `not found`: behind a pooler, no backend matches. The pooler may be just about to start it.
 */
export type ProbeResult =
  'no response' | 'unreachable' | 'inconclusive' | 'running' | 'not running' | 'not found';

/** The ways to recognise a statement among the backends. */
export interface StatementIdentity {
  readonly client: ClientBase;
  readonly matchesText: TextMatcher;
  /** If the statement is running at all, it has been since this time on the monotonic clock. */
  readonly runningSince: number;
}

/** A row of `ACTIVE_BACKENDS`. For an untracked backend, `query` is empty and `age` is null. */
interface Backend extends ActivityText {
  readonly pid: string;
  /** Whether this backend is the one that runs the activity query. */
  readonly own: boolean;
  /** In milliseconds. */
  readonly age: string | null;
}

const isBackendOf = (client: ClientBase, { pid }: Backend): boolean =>
  Number(pid) === processIdOf(client);

const newest = new WeakMap<object, ActivityQuery>();

/**
 * Reads `pg_stat_activity` once, over a new connection outside the pool, since the pool may be full
 * of the very statements in question. Probes that start together share one query, so that an outage
 * does not cost a login for each statement.
 */
export class ActivityQuery {
  readonly #client: Client;
  readonly #startedAt = performance.now();
  /** The backends once they are listed, and until then the result for every statement. */
  #state: 'no response' | 'unreachable' | 'inconclusive' | Backend[] = 'no response';
  #references = 0;
  #isClosed = false;

  /**
   * Starts or shares a query on the server of `connection`, which the caller must `release`. Returns
   * nothing if there is no way to open a second connection.
   */
  static acquire(connection: Connection): ActivityQuery | undefined {
    const { client, pool, dialOptions } = connection;
    try {
      if (pool) return ActivityQuery.#share(pool, () => newUnpooledClient(pool));
      if (!canDial(client, dialOptions)) return undefined;
      const newClient = (): Client => cloneClient(client, dialOptions.stream);
      return ActivityQuery.#share(connection.serverKey, newClient);
    } catch (error) {
      report('cancel', error);
      return undefined;
    }
  }

  static #share(key: object, newClient: () => Client): ActivityQuery {
    let query = newest.get(key);
    if (!query || !query.#isShareable) newest.set(key, (query = new ActivityQuery(newClient())));
    query.#references++;
    return query;
  }

  private constructor(client: Client) {
    this.#client = client.on('error', ignore);
    void this.#run().finally(() => this.#close());
  }

  /** Returns what is known about a statement so far, without waiting. */
  lookUp({ client, matchesText, runningSince }: StatementIdentity): ProbeResult {
    const state = this.#state;
    if (typeof state === 'string') return state;
    // A pooler makes up the process ids that it gives its clients. If ours is real, there is none.
    const areIdsReal = state.some((backend) => backend.own && isBackendOf(this.#client, backend));
    if (areIdsReal) {
      return state.some((backend) => isBackendOf(client, backend)) ? 'running' : 'not running';
    }
    // Behind a pooler only the text is left to go by. The age rules out later runs of the same text.
    const minAge = this.#startedAt - runningSince;
    const matches = (backend: Backend): boolean =>
      !backend.own && Number(backend.age ?? Infinity) >= minAge && matchesText(backend);
    return state.some(matches) ? 'running' : 'not found';
  }

  release(): void {
    if (--this.#references === 0) this.#close();
  }

  get #isShareable(): boolean {
    return this.#references > 0 && performance.now() - this.#startedAt <= MAX_SHARED_AGE_MS;
  }

  async #run(): Promise<void> {
    const client = this.#client;
    try {
      await client.connect();
      this.#state = 'inconclusive';
      const results: unknown = await client.query({ text: ACTIVE_BACKENDS, types: TYPES });
      this.#state = (results as [unknown, QueryResult<Backend>])[1].rows;
    } catch (error) {
      if (this.#state !== 'no response') return;
      // An error with a severity, such as "too many connections", comes from a server that is there.
      const isFromServer = (error as { severity?: string } | undefined)?.severity;
      this.#state = isFromServer ? 'inconclusive' : 'unreachable';
    }
  }

  #close(): void {
    if (!this.#isClosed) destroy(this.#client);
    this.#isClosed = true;
  }
}
