import { type Context, throwIfDone } from '@ctx/core';
import { runDetached } from '../support/detached.ts';
import { Slots } from '../support/slots.ts';
import { raceContext } from '../support/waiting.ts';
import type { Connection } from './connection.ts';
import type { Target } from './target.ts';

/** The server's `maxclients` is shared, so what a burst has opened is soon given back. */
const SURPLUS_IDLE_MS = 5000;
/** The same, once the server has been found full. */
const SERVER_FULL_IDLE_MS = 500;
/** This many connections to each server may stay idle for longer. */
const KEPT_PER_TARGET = 2;
const KEPT_IDLE_MS = 30_000;

interface Idle {
  readonly connection: Connection;
  timer: NodeJS.Timeout;
}

/** All connections stayed in use for as long as the caller could wait. */
export class PoolTimeoutError extends Error {}

/**
 * Lends out connections, at most `limit()` at a time, in order of asking. An idle one
 * does not keep the process alive.
 *
 * Invariant: each slot is given back exactly once: by `release`, or by `acquire` when it rejects.
 */
export class Pool {
  readonly #limit: () => number;
  readonly #open: (target: Target) => Connection;
  readonly #prepare: (connection: Connection) => Promise<void> | void;
  readonly #slots = new Slots(() => this.#limit());
  /** The latest last. It is lent first, so that those which are not needed stay idle and close. */
  readonly #idle: Idle[] = [];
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
    return this.#slots.isFull;
  }

  async acquire(
    ctx: Context,
    target: Target,
    acquireDeadline: number = Infinity,
  ): Promise<Connection> {
    const timeoutMs = Math.max(0, Math.ceil(acquireDeadline - performance.now())) + 1;
    if (!(await this.#slots.take(ctx, timeoutMs))) throw new PoolTimeoutError();
    let connection: Connection;
    try {
      throwIfDone(ctx);
      connection = this.#takeIdle(target) ?? this.#open(target);
    } catch (error) {
      this.#slots.giveBack();
      throw error;
    }
    const ready = connection.opened.then(() =>
      connection.withConnectTimeout(Promise.resolve(this.#prepare(connection))),
    );
    try {
      await raceContext(ctx, ready);
      return connection;
    } catch (error) {
      // It goes on connecting, or callers with less time than that takes would never get one.
      void ready.catch(() => connection.destroy()).then(() => this.release(connection));
      throw error;
    }
  }

  /** Takes back a connection that is closed, or has nothing under way. */
  release(connection: Connection): void {
    const hasRoom = this.#slots.taken + this.#idle.length <= this.#limit();
    if (connection.isOpen && !connection.isRetired && hasRoom && this.#state === 'open') {
      connection.redis.stream.unref();
      const ms = performance.now() < this.#serverFullUntil ? SERVER_FULL_IDLE_MS : SURPLUS_IDLE_MS;
      const timer = runDetached(() => setTimeout(() => this.#review(idle), ms));
      const idle = { connection, timer: timer.unref() };
      this.#idle.push(idle);
    } else {
      connection.destroy();
    }
    this.#slots.giveBack();
  }

  /** The server has refused a connection for `maxclients`. */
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
    while (this.#idle[0] && this.#slots.taken + this.#idle.length > this.#limit()) {
      this.#evict(this.#idle[0]);
    }
    return undefined;
  }

  #review(idle: Idle): void {
    const { key } = idle.connection.target;
    let alike = 0;
    const isSurplus = this.#idle.some(
      ({ connection }) => connection.target.key === key && ++alike > KEPT_PER_TARGET,
    );
    if (isSurplus) return this.#evict(idle);
    idle.timer = setTimeout(() => this.#evict(idle), KEPT_IDLE_MS - SURPLUS_IDLE_MS).unref();
  }

  #remove(idle: Idle): void {
    clearTimeout(idle.timer);
    this.#idle.splice(this.#idle.lastIndexOf(idle), 1);
  }

  #evict(idle: Idle): void {
    this.#remove(idle);
    idle.connection.destroy();
  }
}
