// Prevents the liveness check from making an outage worse, or from never getting its answer.
//
// A paused PgBouncer does not notice that a waiting client has left, so every login that we give up
// counts against its `max_client_conn`, until other applications are refused. And where logins are
// slow, one that is given up after a second never finishes. So a pool has one such login at a time,
// which all of its checks share, and keep until it responds or none of them is left.
import { ignore } from '@ctx/internals';
import type { Client, ClientBase, QueryResult } from 'pg';
import type { Connection } from '../connection/connection.ts';
import { report } from '../diagnostics.ts';
import { cloneClient, destroy, disableTimeouts, loginOf, processIdOf } from '../driver/client.ts';
import { canDial, serverAddress } from '../driver/dial.ts';
import { newUnpooledClient } from '../driver/pool.ts';
import { MAX_DOUBT_MS, type ProbeResult } from './probe-history.ts';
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
 * How long before a probe its query may have been sent. An older one could have run before the
 * statement began, or be ahead of it in a pooler's queue, and would then miss it.
 */
const MAX_SHARED_AGE_MS = 500;
/**
 * The query's own link can be dead too, so in the end it is replaced. This leaves the replacement
 * time to respond before a statement in doubt loses its slot.
 */
const MAX_WAIT_MS = MAX_DOUBT_MS / 2;

/** The ways to recognise a statement among the backends. */
export interface StatementIdentity {
  readonly client: ClientBase;
  readonly matchesText: TextMatcher;
  /** If the statement is running at all, it has been since this time on the monotonic clock. */
  readonly runningSince: number;
  /** When the search for the statement began, on the same clock. */
  readonly soughtSince: number;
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

/** A pool, or the server, user and database of clients that have none. */
type SharingKey = object | string;

/** The newest query for each key, for as long as a check holds it. */
const newest = new Map<SharingKey, ActivityQuery>();

/**
 * Reads `pg_stat_activity` once, over a new connection outside the pool, since the pool may be full
 * of the very statements in question.
 */
export class ActivityQuery {
  readonly #key: SharingKey;
  readonly #client: Client;
  readonly #expiry = setTimeout(() => this.#expire(), MAX_WAIT_MS).unref();
  /** When the login was begun or, once it has succeeded, when the query was sent. */
  #askedAt = performance.now();
  /** The backends once they are listed, and until then the result for every statement. */
  #state: 'no response' | 'unreachable' | 'inconclusive' | 'stale' | Backend[] = 'no response';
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
      const key = JSON.stringify([serverAddress(client, dialOptions), ...loginOf(client)]);
      return ActivityQuery.#share(key, newClient);
    } catch (error) {
      report('cancel', error);
      return undefined;
    }
  }

  static #share(key: SharingKey, newClient: () => Client): ActivityQuery {
    let query = newest.get(key);
    if (!query || !(query.isPending || query.#isFreshAt(performance.now()))) {
      newest.set(key, (query = new ActivityQuery(key, newClient())));
    }
    query.#references++;
    return query;
  }

  private constructor(key: SharingKey, client: Client) {
    this.#key = key;
    this.#client = client.on('error', ignore);
    // The pool's own time limits would give the login up early, and make a slow server look dead.
    disableTimeouts(client);
    void this.#run().finally(() => this.#close());
  }

  /** Whether the server's response is still awaited. */
  get isPending(): boolean {
    return !this.#isClosed;
  }

  /** Returns what is known about a statement so far, without waiting. */
  lookUp({ client, matchesText, runningSince, soughtSince }: StatementIdentity): ProbeResult {
    if (!this.isPending && !this.#isFreshAt(soughtSince)) return 'stale';
    const state = this.#state;
    if (typeof state === 'string') return state;
    // A pooler makes up the process ids that it gives its clients. So if the id of our own
    // login matches its row, there is no pooler, and ids can be trusted.
    const areIdsReal = state.some((backend) => backend.own && isBackendOf(this.#client, backend));
    if (areIdsReal) {
      return state.some((backend) => isBackendOf(client, backend)) ? 'running' : 'not running';
    }
    // Behind a pooler only the text is left to go by. The age rules out later runs of the same text.
    const minAge = this.#askedAt - runningSince;
    const matches = (backend: Backend): boolean =>
      !backend.own && Number(backend.age ?? Infinity) >= minAge && matchesText(backend);
    return state.some(matches) ? 'running' : 'not found';
  }

  release(): void {
    if (--this.#references > 0) return;
    if (newest.get(this.#key) === this) newest.delete(this.#key);
    this.#close();
  }

  #isFreshAt(time: number): boolean {
    return time - this.#askedAt <= MAX_SHARED_AGE_MS;
  }

  async #run(): Promise<void> {
    const client = this.#client;
    try {
      await client.connect();
      this.#state = 'inconclusive';
      this.#askedAt = performance.now();
      const results: unknown = await client.query({ text: ACTIVE_BACKENDS, types: TYPES });
      this.#state = (results as [unknown, QueryResult<Backend>])[1].rows;
    } catch (error) {
      if (this.#state !== 'no response') return;
      // An error with a severity, such as "too many connections", comes from a server that is there.
      const isFromServer = (error as { severity?: string } | undefined)?.severity;
      this.#state = isFromServer ? 'inconclusive' : 'unreachable';
    }
  }

  #expire(): void {
    this.#state = 'stale';
    this.#close();
  }

  #close(): void {
    clearTimeout(this.#expiry);
    if (!this.#isClosed) destroy(this.#client);
    this.#isClosed = true;
  }
}
