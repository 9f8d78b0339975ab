import type { Client, ClientBase, QueryResult } from 'pg';
import { destroy, inner } from '../driver/client.ts';

/**
 * A role that the login switches to may not see the login's sessions. A backend that waits for its
 * client has no work to do, or cannot get its answer through. Each step of a statement with values
 * resets `query_start`, and a procedure's COMMIT resets `xact_start`.
 */
const WORKING = `SET LOCAL ROLE NONE;
  SELECT pid, pid = pg_backend_pid() AS own, query, query = '' OR octet_length(query) + 4 >=
      pg_size_bytes(current_setting('track_activity_query_size')) AS partial,
    extract(epoch FROM clock_timestamp() - least(xact_start, query_start)) * 1000 AS age
  FROM pg_stat_activity WHERE pid = pg_backend_pid() OR usename = session_user
    AND datname = current_database() AND state NOT LIKE 'idle%' AND wait_event_type IS DISTINCT FROM 'Client'`;
const BOOLEAN = 16;
/** Not the application's parsers, which may do anything. */
const TYPES = {
  getTypeParser: (type: number) => (type === BOOLEAN ? (text: string) => text === 't' : String),
};
/** Later askers get an inquiry of their own, so that none is ahead of its statement in a pooler's queue. */
const FRESH_FOR = 500;

/**
 * - `hidden`: something answers, but refuses the login or has yet to answer the query.
 * - `not found`: as `not working`, but behind a pooler, which may be just about to start it.
 */
export type Finding =
  'no answer yet' | 'unreachable' | 'hidden' | 'working' | 'not working' | 'not found';

/** A statement that has been sent. */
export interface Sought {
  readonly client: ClientBase;
  /** Whether a backend's text may be that of the statement. */
  readonly isShownAs: (shown: { query: string; partial: boolean }) => boolean;
  /** If it runs at all, it has done so since this time on the monotonic clock. */
  readonly since: number;
}

/** A working backend. If the server does not track it, its `query` is empty and its `age` null. */
interface Backend {
  readonly pid: string;
  readonly own: boolean;
  readonly query: string;
  readonly partial: boolean;
  readonly age: string | null;
}

const latest = new WeakMap<object, Inquiry>();
const ignore = (): void => {};

/** Logs in beside the pool, to ask which backends are working. Those who ask together share one. */
export class Inquiry {
  readonly #client: Client;
  readonly #startedAt = performance.now();
  #state: Finding | Backend[] = 'no answer yet';
  #askers = 0;
  #closed = false;

  /** The asker must call `leave`. `owner` stands for all clients that reach the same server. */
  static join(owner: object, newClient: () => Client): Inquiry {
    let inquiry = latest.get(owner);
    if (!inquiry || inquiry.#askers === 0 || performance.now() - inquiry.#startedAt > FRESH_FOR) {
      latest.set(owner, (inquiry = new Inquiry(newClient())));
    }
    inquiry.#askers++;
    return inquiry;
  }

  private constructor(client: Client) {
    this.#client = client.on('error', ignore);
    void this.#ask().finally(() => this.#close());
  }

  /** What is known of a statement so far. */
  about({ client, isShownAs, since }: Sought): Finding {
    const state = this.#state;
    if (typeof state === 'string') return state;
    const isOf = (each: ClientBase, { pid }: Backend): boolean =>
      Number(pid) === inner(each).processID;
    if (state.some((backend) => backend.own && isOf(this.#client, backend))) {
      return state.some((backend) => isOf(client, backend)) ? 'working' : 'not working';
    }
    // A pooler makes up the process ids that it gives its clients.
    const fits = (backend: Backend): boolean =>
      !backend.own &&
      Number(backend.age ?? Infinity) >= this.#startedAt - since &&
      isShownAs(backend);
    return state.some(fits) ? 'working' : 'not found';
  }

  leave(): void {
    if (--this.#askers === 0) this.#close();
  }

  async #ask(): Promise<void> {
    const client = this.#client;
    try {
      await client.connect();
      this.#state = 'hidden';
      const results: unknown = await client.query({ text: WORKING, types: TYPES });
      this.#state = (results as [unknown, QueryResult<Backend>])[1].rows;
    } catch (error) {
      // A refusal, such as "too many connections", comes from a server that is there.
      if (this.#state !== 'no answer yet') return;
      this.#state = (error as { severity?: string } | undefined)?.severity
        ? 'hidden'
        : 'unreachable';
    }
  }

  #close(): void {
    if (!this.#closed) destroy(this.#client);
    this.#closed = true;
  }
}
