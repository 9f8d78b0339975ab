import { type Context, throwIfDone } from '@ctx/core';
import { CountingSemaphore } from '@ctx/internals';
import { runDetached } from '../support/detached.ts';
import { acquirePermit, raceContext } from '../support/waiting.ts';
import type { Connection } from './connection.ts';
import type { Target } from './target.ts';

/** Other clients share the server's `maxclients`, so what a burst has opened is soon closed. */
const SURPLUS_IDLE_MS = 5000;
/** The idle time of surplus connections once the server has been found full. */
const SERVER_FULL_IDLE_MS = 500;
/** This many connections to each server may stay idle for longer. */
const KEPT_PER_TARGET = 2;
const KEPT_IDLE_MS = 30_000;

interface IdleEntry {
  readonly connection: Connection;
  timer: NodeJS.Timeout;
}

/** All connections stayed in use for as long as the caller could wait. */
export class PoolTimeoutError extends Error {}

/**
 * A pool of side connections. At most `limit()` are checked out at a time, first come, first
 * served. An idle connection does not keep the process alive.
 *
 * Each permit is released exactly once: by `release`, or by `acquire` when it rejects.
 */
export class Pool {
  readonly #limit: () => number;
  readonly #open: (target: Target) => Connection;
  readonly #prepare: (connection: Connection) => Promise<void> | void;
  readonly #permits = new CountingSemaphore(() => this.#limit());
  /**
   * The most recently used connection is last, and is checked out first. That way the ones that are
   * not needed stay idle, and close.
   */
  readonly #idle: IdleEntry[] = [];
  #serverFullUntil = 0;
  #state: 'open' | 'closed' = 'open';

  constructor(
    limit: () => number,
    open: (target: Target) => Connection,
    prepare: (connection: Connection) => Promise<void> | void,
  ) {
    this.#limit = limit;
    this.#open = open;
    this.#prepare = prepare;
  }

  get isFull(): boolean {
    return this.#permits.isFull;
  }

  async acquire(
    ctx: Context,
    target: Target,
    acquireDeadline: number = Infinity,
  ): Promise<Connection> {
    const timeoutMs = Math.max(0, Math.ceil(acquireDeadline - performance.now())) + 1;
    const result = await acquirePermit(ctx, this.#permits, timeoutMs);
    if (result === 'timedOut') throw new PoolTimeoutError();
    let connection: Connection;
    try {
      throwIfDone(ctx);
      connection = this.#takeIdle(target) ?? this.#open(target);
    } catch (error) {
      this.#permits.release();
      throw error;
    }
    const ready = connection.opened.then(() =>
      connection.withConnectTimeout(Promise.resolve(this.#prepare(connection))),
    );
    try {
      await raceContext(ctx, ready);
      return connection;
    } catch (error) {
      // The connection goes on opening after its caller has given up. Otherwise callers with less
      // time than a connect takes would never get one.
      void ready.catch(() => connection.destroy()).then(() => this.release(connection));
      throw error;
    }
  }

  /** Takes back a connection that is closed, or has no command in flight. */
  release(connection: Connection): void {
    const hasRoom = this.#permits.held + this.#idle.length <= this.#limit();
    if (connection.isOpen && !connection.isRetired && hasRoom && this.#state === 'open') {
      connection.redis.stream.unref();
      const ms = performance.now() < this.#serverFullUntil ? SERVER_FULL_IDLE_MS : SURPLUS_IDLE_MS;
      const timer = runDetached(() => setTimeout(() => this.#onIdleTimeout(idle), ms));
      const idle = { connection, timer: timer.unref() };
      this.#idle.push(idle);
    } else {
      connection.destroy();
    }
    this.#permits.release();
  }

  /** The server has rejected a connection because of `maxclients`, so idle ones make room. */
  onServerFull(): void {
    const now = performance.now();
    if (now >= this.#serverFullUntil) this.dropIdle();
    this.#serverFullUntil = now + KEPT_IDLE_MS;
  }

  dropIdle(): void {
    while (this.#idle[0]) this.#evict(this.#idle[0]);
  }

  close(): void {
    this.#state = 'closed';
    this.dropIdle();
  }

  #takeIdle({ key }: Target): Connection | undefined {
    const idle = this.#idle.findLast(
      ({ connection }) => connection.isOpen && connection.target.key === key,
    );
    if (idle) {
      this.#remove(idle);
      idle.connection.redis.stream.ref();
      return idle.connection;
    }
    // Connections to other nodes make room for the new one.
    while (this.#idle[0] && this.#permits.held + this.#idle.length > this.#limit()) {
      this.#evict(this.#idle[0]);
    }
    return undefined;
  }

  #onIdleTimeout(idle: IdleEntry): void {
    const { key } = idle.connection.target;
    let sameTarget = 0;
    const isSurplus = this.#idle.some(
      ({ connection }) => connection.target.key === key && ++sameTarget > KEPT_PER_TARGET,
    );
    if (isSurplus) return this.#evict(idle);
    idle.timer = setTimeout(() => this.#evict(idle), KEPT_IDLE_MS - SURPLUS_IDLE_MS).unref();
  }

  #remove(idle: IdleEntry): void {
    clearTimeout(idle.timer);
    this.#idle.splice(this.#idle.lastIndexOf(idle), 1);
  }

  #evict(idle: IdleEntry): void {
    this.#remove(idle);
    idle.connection.destroy();
  }
}
