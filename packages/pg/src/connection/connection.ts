import type { ClientBase, Pool } from 'pg';
import { report } from '../diagnostics.ts';
import {
  checkSupported,
  destroy,
  follow,
  isClosed,
  isFree,
  peerAddress,
  type Route,
  type Status,
  streamFactoryOf,
} from '../driver/client.ts';
import { Lane } from '../lease/lease.ts';
import { SessionState } from './session-state.ts';
import { configured, DEFAULTS, type Settings } from '../settings.ts';
import { Cleanup, Control, type Statement } from '../statement/statement.ts';

const sessions = new WeakMap<ClientBase, Session>();

/**
 * What is known about one pg client's connection, for as long as it lives.
 *
 * Invariant: a borrowed client returns to its pool only idle, outside any transaction and with no
 * cancel under way. Otherwise it is destroyed.
 */
export class Session {
  readonly client: ClientBase;
  readonly root: Lane;
  /** Unknown only on an old pg, until the server first answers. */
  status: Status | undefined;
  running: Statement | undefined;
  /** Why the connection is gone. */
  lost: Error | undefined;
  /** The error that aborted the current or last transaction. */
  abortedBy: Error | undefined;
  /** Whether the borrower was cut short, and so may not have undone what it set up. */
  interrupted = false;
  /** Set while the client is borrowed. */
  #state: SessionState | undefined;
  #lastError: Error | undefined;
  #peer: string | undefined;
  #pool: Pool | undefined;
  #giveBack: ((destroy?: boolean) => void) | undefined;
  #rollback: Cleanup | undefined;
  #listening = false;
  #waitingForPg = false;
  readonly #onError = (error: Error): void => this.#lose(error);

  static of(client: ClientBase): Session {
    let session = sessions.get(client);
    if (!session) {
      checkSupported(client);
      session = new Session(client);
      sessions.set(client, session);
    }
    return session;
  }

  private constructor(client: ClientBase) {
    this.client = client;
    this.root = new Lane(this);
    this.status = follow(client, {
      ready: (status) => {
        if (status === 'E' && this.status !== 'E') this.abortedBy = this.#lastError;
        this.#lastError = undefined;
        this.status = status;
        this.running?.onReady();
      },
      failed: (error) => {
        this.#lastError = error;
        this.running?.onError(error);
      },
      ended: () => this.#lose(new Error('Connection terminated')),
    });
  }

  get inTransaction(): boolean {
    return this.status === 'T' || this.status === 'E';
  }

  get aborted(): boolean {
    return this.status === 'E';
  }

  get settings(): Settings {
    return configured.get(this.client) ?? (this.#pool && configured.get(this.#pool)) ?? DEFAULTS;
  }

  get route(): Route {
    const stream = this.settings.stream ?? (this.#pool && streamFactoryOf(this.#pool));
    return { peer: this.#peer, stream };
  }

  /** The client has come out of `pool`, and goes back when the root lane is next idle. */
  borrow(pool: Pool, giveBack: (destroy?: boolean) => void): void {
    this.#pool = pool;
    this.#giveBack = giveBack;
    this.status ??= 'I';
    this.interrupted = false;
    this.#state = new SessionState();
  }

  /** Work has arrived. Until it is over, an `error` event must not crash the process. */
  hold(): void {
    if (this.#listening) return;
    this.#listening = true;
    this.client.on('error', this.#onError);
  }

  run(statement: Statement): void {
    this.running = statement;
    this.#peer ??= peerAddress(this.client);
    if (!(statement instanceof Control)) this.#state?.note(statement.text, this.inTransaction);
  }

  /** False if the connection is gone, which it then makes known. */
  isAlive(): boolean {
    if (!this.lost && isClosed(this.client)) this.#lose(new Error('the client has been closed'));
    return !this.lost;
  }

  /** False while pg is connecting, or running a query of its own. The lanes resume afterwards. */
  isFreeOrWait(): boolean {
    const { client } = this;
    if (isClosed(client)) queueMicrotask(() => this.isAlive());
    else if (isFree(client)) return true;
    else if (!this.#waitingForPg) {
      this.#waitingForPg = true;
      const wake = (): void => {
        client.off('drain', wake).off('connect', wake);
        this.#waitingForPg = false;
        queueMicrotask(() => this.root.resume());
      };
      client.on('drain', wake).on('connect', wake);
    }
    return false;
  }

  /** Waits for `work` for at most the grace period, and not at all if that is already used up. */
  withinGrace(work: Promise<unknown>): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, this.running?.overdue ? 0 : this.settings.grace);
      work.finally(() => clearTimeout(timer)).then(() => resolve(), reject);
    });
  }

  /** Destroys a connection that is not safe to use again. */
  discard(reason: Error): void {
    if (this.lost) return;
    report('discard', reason);
    this.#lose(reason);
  }

  /** Destroys the connection at its borrower's wish. */
  close(): void {
    this.#lose(new Error('the client has been released'));
  }

  discardUnlessDone({ succeeded, text, error }: Cleanup): void {
    if (succeeded) return;
    this.discard(new Error(`the connection was closed: ${text} failed`, { cause: error }));
  }

  /** The root lane has nothing to do. */
  onIdle(): void {
    const rollback = this.#rollback;
    this.#rollback = undefined;
    if (rollback) this.discardUnlessDone(rollback);
    const giveBack = this.#giveBack;
    if (giveBack && !this.lost && this.inTransaction) {
      return this.root.submit((this.#rollback = new Cleanup('ROLLBACK')));
    }
    const state = this.#state;
    this.#giveBack = this.#state = undefined;
    if (giveBack && ((this.interrupted && state?.exists()) || !isFree(this.client))) {
      this.#lose(new Error('the connection was closed: it may hold session state'));
    }
    // A broken client can emit a second error, so its listener stays.
    if (this.#listening && !this.lost) {
      this.#listening = false;
      this.client.off('error', this.#onError);
    }
    giveBack?.(this.lost && true);
  }

  #lose(error: Error): void {
    if (this.lost) return;
    // A fatal error from the server says more than the closing of the socket that follows it.
    this.lost = isClosed(this.client) ? (this.#lastError ?? error) : error;
    if (this.#cleaningUp() && isClosed(this.client)) report('discard', this.lost);
    destroy(this.client);
    const { running } = this;
    this.root.fail(this.lost);
    running?.onLost(this.lost);
    this.root.resume();
  }

  /** Whether something is running that no caller waits for. */
  #cleaningUp(): boolean {
    return this.running instanceof Cleanup || this.running?.pending === false;
  }
}
