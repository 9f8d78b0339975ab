import type { ClientBase, Pool } from 'pg';
import { Canceller } from '../cancel/canceller.ts';
import { LatencyEstimate } from '../cancel/latency-estimate.ts';
import { type CannotCancelCause, report, warnOnce } from '../diagnostics.ts';
import {
  assertSupported,
  closedError,
  destroy,
  isClosed,
  isFree,
  listenToServer,
  type ServerListener,
  type TransactionStatus,
  terminatedError,
} from '../driver/client.ts';
import { canDial, type DialOptions, peerAddress, serverAddress } from '../driver/dial.ts';
import { streamFactoryOf } from '../driver/pool.ts';
import { type ServerTimeout, setServerTimeout } from '../server-timeout.ts';
import { configured, DEFAULTS, MIN_GRACE_MS, cleanupLimitOf, type Settings } from '../settings.ts';
import type { SessionHistory } from './session-history.ts';

/** The statement that has the connection, from when it is sent until no cancel can arrive. */
export interface RunningStatement {
  /** Receives the server's messages. */
  readonly trip: ServerListener;
  /** Whether no caller is waiting for the statement. */
  readonly isUnattended: boolean;
  /** Whether the caller's promise was rejected although the server has yet to respond. */
  readonly isAbandoned: boolean;
  /** Whether the statement is a user's that can end the transaction, and has no response yet. */
  readonly mayEndTransaction: boolean;
  onConnectionLost(error: Error): void;
}

/** The fastest of a connection's first responses gives its round trip. Timing more is only a cost. */
const MAX_TIMED_RESPONSES = 32;
const MIN_CANCEL_TIMEOUT_MS = 1000;

const connections = new WeakMap<ClientBase, Connection>();

/**
 * What is known about one pg client's connection, for as long as it lives: its transaction status,
 * the statement that is running, and whether it has been lost.
 */
export class Connection {
  readonly client: ClientBase;
  /** The status is unknown only on an old pg, until the server first responds. */
  status: TransactionStatus | undefined;
  running: RunningStatement | undefined;
  /** Why the connection is gone, once it is. */
  lost: Error | undefined;
  /** The error that aborted the current or last transaction. */
  abortedBy: Error | undefined;
  /** The pool that the connection was last checked out of. */
  pool: Pool | undefined;
  /** Set while the connection is checked out of a pool. */
  history: SessionHistory | undefined;
  /** Called when the connection is lost, before the running statement is told. */
  onLost: ((error: Error) => void) | undefined;
  /** The server's error since its last ReadyForQuery, if any. */
  #lastError: Error | undefined;
  #peerAddress: string | undefined;
  #latencyEstimate: LatencyEstimate | undefined;
  #timedResponses = 0;
  #isCatchingErrors = false;
  #onFree: (() => void) | undefined;
  #afterStatement: (() => void) | undefined;
  readonly #onClientError = (error: Error): void => this.close(error);

  static of(client: ClientBase): Connection {
    let connection = connections.get(client);
    if (!connection) {
      assertSupported(client);
      connections.set(client, (connection = new Connection(client)));
    }
    return connection;
  }

  /** Whether a pool has ever handed `client` to us. */
  static wasCheckedOut(client: ClientBase): boolean {
    return connections.get(client)?.pool !== undefined;
  }

  private constructor(client: ClientBase) {
    this.client = client;
    const listener: ServerListener = {
      onCommandTag: (tag) => this.running?.trip.onCommandTag(tag),
      onReplicationWarning: (warning) => this.running?.trip.onReplicationWarning(warning),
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
    this.status = listenToServer(client, listener, () => this.#onClientClosed());
  }

  get inTransaction(): boolean {
    return this.status === 'T' || this.status === 'E';
  }

  /** Whether an error has aborted the open transaction, which can then only be rolled back. */
  get isAborted(): boolean {
    return this.status === 'E';
  }

  /** False while pg is connecting, closed, or running a query that it was given directly. */
  get isFree(): boolean {
    return !isClosed(this.client) && isFree(this.client);
  }

  get settings(): Settings {
    return configured.get(this.client) ?? (this.pool && configured.get(this.pool)) ?? DEFAULTS;
  }

  /** Read this only once the client has connected, since it is looked up by the server's address. */
  get latencyEstimate(): LatencyEstimate {
    this.#latencyEstimate ??= LatencyEstimate.of(serverAddress(this.client, this.dialOptions));
    return this.#latencyEstimate;
  }

  /** An object that all connections to the same server share, for use as the key of a WeakMap. */
  get serverKey(): object {
    return this.latencyEstimate;
  }

  /** How to open a second socket to this connection's server. */
  get dialOptions(): DialOptions {
    const { stream = this.pool && streamFactoryOf(this.pool) } = this.settings;
    return { peerAddress: (this.#peerAddress ??= peerAddress(this.client)), stream };
  }

  /**
   * While we have work on the client, its `error` event must fail that work, not crash the process.
   */
  startCatchingErrors(): void {
    if (this.#isCatchingErrors) return;
    this.#isCatchingErrors = true;
    this.client.on('error', this.#onClientError);
  }

  stopCatchingErrors(): void {
    // A broken client can emit a second error, so its listener stays.
    if (!this.#isCatchingErrors || this.lost) return;
    this.#isCatchingErrors = false;
    this.client.off('error', this.#onClientError);
  }

  onStatementStart(statement: RunningStatement): void {
    this.running = statement;
    // A socket forgets its peer when it closes, and the statement may need a cancel after that.
    this.#peerAddress ??= peerAddress(this.client);
  }

  /** Records that the server has responded to a login or a statement that was sent at `sentAt`. */
  recordResponseTime(sentAt: number): void {
    if (this.#timedResponses === MAX_TIMED_RESPONSES) return;
    this.#timedResponses++;
    this.latencyEstimate.recordResponse(performance.now() - sentAt);
  }

  onStatementDone(): void {
    this.running = undefined;
    this.#afterStatement?.();
    this.#afterStatement = undefined;
  }

  /** Resolves when the running statement is done, if there is one. Only one caller may wait. */
  whenStatementDone(): Promise<void> | undefined {
    return this.running && new Promise((resolve) => (this.#afterStatement = resolve));
  }

  /** Starts cancelling whatever is running. Returns nothing, and warns, if no request can be sent. */
  startCancelling({ delayMs }: { delayMs: number }): Canceller | undefined {
    const { client, dialOptions } = this;
    if (!canDial(client, dialOptions)) {
      const message = 'cannot cancel over a custom stream: pass its factory to configure()';
      report('cancel', new Error(message));
      this.warnCannotCancel('unsendable');
      return undefined;
    }
    // A request gets half of the time there is, so that one that hangs is followed by another.
    const timeoutMs = Math.max(cleanupLimitOf(this.settings) / 2, MIN_CANCEL_TIMEOUT_MS);
    const target = { client, dialOptions, latencyEstimate: this.latencyEstimate };
    return new Canceller(target, timeoutMs, delayMs);
  }

  /** Warns that queries cannot be stopped: once for a pool, and once for a server's lone clients. */
  warnCannotCancel(cause: CannotCancelCause): void {
    warnOnce(this.pool ?? this.serverKey, serverAddress(this.client, this.dialOptions), cause);
  }

  /** Marks the connection as lost if pg has closed the client. */
  detectClose(): void {
    if (isClosed(this.client)) this.#onClientClosed();
  }

  /** Calls `retry` when the connection may have become free. A later call replaces an earlier one. */
  whenFree(retry: () => void): void {
    const { client } = this;
    if (isClosed(client)) return queueMicrotask(() => this.detectClose());
    if (!this.#onFree) client.on('drain', this.#onClientIdle).on('connect', this.#onClientIdle);
    this.#onFree = retry;
  }

  /**
   * Calls `onTimeout` when `grace` has passed. A grace that the user has set is exact. The default
   * allows for the network, and starts again whenever `canceller` makes progress.
   */
  setGraceTimeout(onTimeout: () => void, canceller?: Canceller): ServerTimeout {
    const limit = this.settings.grace ?? {
      limitMs: () => MIN_GRACE_MS + this.latencyEstimate.allowanceMs,
      progress: () => canceller?.progress ?? 0,
    };
    return setServerTimeout(limit, onTimeout);
  }

  /**
   * Waits for `work` for at most `grace`, and then resolves with `undefined`. If the running statement
   * has already used up a grace, the caller is not made to wait for a second one.
   */
  withinGrace<T>(work: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => resolve(undefined);
      const timeout = this.running?.isAbandoned
        ? setServerTimeout(0, giveUp)
        : this.setGraceTimeout(giveUp);
      work.finally(() => timeout.clear()).then(resolve, reject);
    });
  }

  /**
   * Closes a connection that is not safe to use again, and reports that on the diagnostics channel.
   */
  discard(why: string, cause?: unknown): void {
    if (this.lost) return;
    const error = new Error(`the connection was closed: ${why}`, cause ? { cause } : undefined);
    report('discard', error);
    this.close(error);
  }

  /** Destroys the connection, and fails everything that is running or waiting on it. */
  close(error: Error): void {
    if (this.lost) return;
    const wasAlreadyClosed = isClosed(this.client);
    // A fatal error from the server says more than the closing of the socket that follows it.
    const lost = (this.lost = wasAlreadyClosed ? (this.#lastError ?? error) : error);
    const { running } = this;
    // No caller would see this failure, so it goes to the diagnostics channel.
    if (wasAlreadyClosed && running?.isUnattended) report('discard', lost);
    destroy(this.client);
    this.onLost?.(lost);
    running?.onConnectionLost(lost);
  }

  #onClientClosed(): void {
    this.close(this.running ? terminatedError() : closedError(this.client));
  }

  readonly #onClientIdle = (): void => {
    this.client.off('drain', this.#onClientIdle).off('connect', this.#onClientIdle);
    if (this.#onFree) queueMicrotask(this.#onFree);
    this.#onFree = undefined;
  };
}
