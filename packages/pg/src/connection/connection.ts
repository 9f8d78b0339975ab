import type { ClientBase, Pool } from 'pg';
import { Canceller } from '../cancel/canceller.ts';
import { Pace } from '../cancel/round-trip-estimate.ts';
import { type Obstacle, report, warnOnce } from '../diagnostics.ts';
import {
  checkSupported,
  closedError,
  destroy,
  follow,
  isClosed,
  isFree,
  type ServerListener,
  type Status,
  twinOf,
} from '../driver/client.ts';
import { canDial, peerAddress, type Route, serverOf } from '../driver/dial.ts';
import { Inquiry } from '../liveness/activity-query.ts';
import { clientBeside, streamFactoryOf } from '../driver/pool.ts';
import { configured, DEFAULTS, LEAST_GRACE, overtimeOf, type Settings } from '../settings.ts';
import { Wait } from '../server-timeout.ts';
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

/** The quickest of a connection's first answers tells its round trip. Timing more is only a cost. */
const MOST_TIMED = 32;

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
  #pace: Pace | undefined;
  #timed = 0;
  #catchingErrors = false;
  #onFree: (() => void) | undefined;
  #afterStatement: (() => void) | undefined;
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
    this.status = follow(client, listener, () => this.#onClosed());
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

  /** That of its server. Read it only once the client has connected. */
  get pace(): Pace {
    return (this.#pace ??= Pace.of(serverOf(this.client, this.#route)));
  }

  get #route(): Route {
    const { stream = this.pool && streamFactoryOf(this.pool) } = this.settings;
    return { peer: (this.#peer ??= peerAddress(this.client)), stream };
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

  /** The server has answered a login or a statement that was sent at `sentAt`. */
  onAnswer(sentAt: number): void {
    if (this.#timed === MOST_TIMED) return;
    this.#timed++;
    this.pace.onAnswer(performance.now() - sentAt);
  }

  onStatementOver(): void {
    this.running = undefined;
    this.#afterStatement?.();
    this.#afterStatement = undefined;
  }

  /** Resolves when the running statement is over, if there is one. It is for one caller at a time. */
  statementOver(): Promise<void> | undefined {
    return this.running && new Promise((resolve) => (this.#afterStatement = resolve));
  }

  /** Starts cancelling whatever runs, after `delay` milliseconds, if a request can be sent at all. */
  cancel(delay: number): Canceller | undefined {
    const [client, route] = [this.client, this.#route];
    if (!canDial(client, route)) {
      const message = 'cannot cancel over a custom stream: pass its factory to configure()';
      report('cancel', new Error(message));
      this.warn('unsendable');
      return undefined;
    }
    // Half the time there is, so that a request that hangs is followed by another.
    const limit = Math.max(overtimeOf(this.settings) / 2, 1000);
    return new Canceller({ client, route, pace: this.pace }, limit, delay);
  }

  /** Says that its queries cannot be stopped: once for a pool, and once for a server's lone clients. */
  warn(obstacle: Obstacle): void {
    warnOnce(this.pool ?? this.pace, serverOf(this.client, this.#route), obstacle);
  }

  /** Asks the server about its backends, if there is a way to open another connection. */
  inquire(): Inquiry | undefined {
    const { client, pool } = this;
    const route = this.#route;
    try {
      if (pool) return Inquiry.join(pool, () => clientBeside(pool));
      if (!canDial(client, route)) return undefined;
      return Inquiry.join(this.pace, () => twinOf(client, route.stream));
    } catch (error) {
      report('cancel', error);
      return undefined;
    }
  }

  /** Makes it known if pg has closed the client. */
  checkAlive(): void {
    if (isClosed(this.client)) this.#onClosed();
  }

  /** Calls `retry` when it may have become free. It replaces an earlier one. */
  whenFree(retry: () => void): void {
    const { client } = this;
    if (isClosed(client)) return queueMicrotask(() => this.checkAlive());
    if (!this.#onFree) client.on('drain', this.#wake).on('connect', this.#wake);
    this.#onFree = retry;
  }

  /** Calls `fn` when `grace` has passed. The default one starts anew whenever `cancel` gets on. */
  afterGrace(fn: () => void, cancel?: Canceller): Wait {
    const limit = (): number => LEAST_GRACE + this.pace.allowance;
    return new Wait(this.settings.grace ?? { limit, progress: () => cancel?.progress ?? 0 }, fn);
  }

  /** Waits for `work` for at most `grace`, and not at all if that is already used up. */
  withinGrace<T>(work: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => resolve(undefined);
      const wait = this.running?.overdue ? new Wait(0, giveUp) : this.afterGrace(giveUp);
      work.finally(() => wait.end()).then(resolve, reject);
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

  #onClosed(): void {
    this.close(closedError(this.client, this.running !== undefined));
  }

  readonly #wake = (): void => {
    this.client.off('drain', this.#wake).off('connect', this.#wake);
    if (this.#onFree) queueMicrotask(this.#onFree);
    this.#onFree = undefined;
  };
}
