import type { ClientBase, Pool } from 'pg';
import { Canceller } from '../cancel/canceller.ts';
import { report } from '../diagnostics.ts';
import {
  checkSupported,
  destroy,
  follow,
  isClosed,
  isFree,
  type ServerListener,
  type Status,
} from '../driver/client.ts';
import { peerAddress } from '../driver/dial.ts';
import { streamFactoryOf } from '../driver/pool.ts';
import { configured, DEFAULTS, type Settings } from '../settings.ts';
import type { SessionState } from './session-state.ts';

/** The statement that has the connection, from when it is sent until no cancel can arrive. */
export interface Running {
  readonly trip: ServerListener;
  /** Whether no caller waits for it. */
  readonly unattended: boolean;
  /** Whether its caller has given up on a server that has not answered. */
  readonly overdue: boolean;
  /** Whether it is a user's statement, whose effect on the transaction is yet to be heard. */
  readonly mayEndTransaction: boolean;
  onLost(error: Error): void;
}

const connections = new WeakMap<ClientBase, Connection>();

/** What is known about one pg client's connection, for as long as it lives. */
export class Connection {
  readonly client: ClientBase;
  /** Unknown only on an old pg, until the server first answers. */
  status: Status | undefined;
  running: Running | undefined;
  /** Why the connection is gone. */
  lost: Error | undefined;
  /** The error that aborted the current or last transaction. */
  abortedBy: Error | undefined;
  /** The pool that it was last borrowed from. */
  pool: Pool | undefined;
  /** Set while it is borrowed from a pool. */
  sessionState: SessionState | undefined;
  /** Hears of a loss before the running statement does. */
  onLost: ((error: Error) => void) | undefined;
  #lastError: Error | undefined;
  #peer: string | undefined;
  #catchingErrors = false;
  #onFree: (() => void) | undefined;
  readonly #onError = (error: Error): void => this.close(error);

  static of(client: ClientBase): Connection {
    let connection = connections.get(client);
    if (!connection) {
      checkSupported(client);
      connections.set(client, (connection = new Connection(client)));
    }
    return connection;
  }

  /** Whether a pool has ever handed `client` to us. */
  static wasLent(client: ClientBase): boolean {
    return connections.get(client)?.pool !== undefined;
  }

  private constructor(client: ClientBase) {
    this.client = client;
    const listener: ServerListener = {
      onCommandTag: (tag) => this.running?.trip.onCommandTag(tag),
      onUnreplicated: (warning) => this.running?.trip.onUnreplicated(warning),
      onError: (error) => {
        this.#lastError = error;
        this.running?.trip.onError(error);
      },
      onReady: (status) => {
        if (status === 'E' && this.status !== 'E') this.abortedBy = this.#lastError;
        this.#lastError = undefined;
        this.status = status;
        this.running?.trip.onReady(status);
      },
    };
    this.status = follow(client, listener, () => this.close(new Error('Connection terminated')));
  }

  get inTransaction(): boolean {
    return this.status === 'T' || this.status === 'E';
  }

  get aborted(): boolean {
    return this.status === 'E';
  }

  /** False while pg is connecting, closed, or running a query that it was given directly. */
  get free(): boolean {
    return !isClosed(this.client) && isFree(this.client);
  }

  get settings(): Settings {
    return configured.get(this.client) ?? (this.pool && configured.get(this.pool)) ?? DEFAULTS;
  }

  /** While there is work, an `error` event must not crash the process. */
  catchErrors(on: boolean): void {
    // A broken client can emit a second error, so its listener stays.
    if (on === this.#catchingErrors || (!on && this.lost)) return;
    this.#catchingErrors = on;
    if (on) this.client.on('error', this.#onError);
    else this.client.off('error', this.#onError);
  }

  run(statement: Running): void {
    this.running = statement;
    this.#peer ??= peerAddress(this.client);
  }

  /** Starts cancelling whatever runs, after `delay` milliseconds. */
  cancel(delay: number): Canceller {
    const {
      grace,
      cleanupTimeout,
      stream = this.pool && streamFactoryOf(this.pool),
    } = this.settings;
    // Half the time there is, so that a request that hangs is followed by another.
    const limit = Math.max((grace + cleanupTimeout) / 2, 500);
    return new Canceller(this.client, { peer: this.#peer, stream }, limit, delay);
  }

  /** Makes it known if pg has closed the client. */
  checkAlive(): void {
    if (isClosed(this.client)) this.close(new Error('the client has been closed'));
  }

  /** Calls `retry` when it may have become free. It replaces an earlier one. */
  whenFree(retry: () => void): void {
    const { client } = this;
    if (isClosed(client)) return queueMicrotask(() => this.checkAlive());
    if (!this.#onFree) client.on('drain', this.#wake).on('connect', this.#wake);
    this.#onFree = retry;
  }

  /** Waits for `work` for at most the grace period, and not at all if that is already used up. */
  withinGrace<T>(work: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const limit = this.running?.overdue ? 0 : this.settings.grace;
      const timer = setTimeout(() => resolve(undefined), limit);
      work.finally(() => clearTimeout(timer)).then(resolve, reject);
    });
  }

  /** Destroys a connection that is not safe to use again, and reports that. */
  discard(why: string, cause?: unknown): void {
    if (this.lost) return;
    const error = new Error(`the connection was closed: ${why}`, cause ? { cause } : undefined);
    report('discard', error);
    this.close(error);
  }

  /** Destroys the connection, and fails all that runs or waits on it. */
  close(error: Error): void {
    if (this.lost) return;
    const broke = isClosed(this.client);
    // A fatal error from the server says more than the closing of the socket that follows it.
    const lost = (this.lost = broke ? (this.#lastError ?? error) : error);
    const { running } = this;
    if (broke && running?.unattended) report('discard', lost);
    destroy(this.client);
    this.onLost?.(lost);
    running?.onLost(lost);
  }

  readonly #wake = (): void => {
    this.client.off('drain', this.#wake).off('connect', this.#wake);
    if (this.#onFree) queueMicrotask(this.#onFree);
    this.#onFree = undefined;
  };
}
