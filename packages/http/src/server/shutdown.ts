import type { Server } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { background, type Context, done, onDone, withTimeout } from '@ctx/core';
import { type OpenConnections, SWEEP_MS } from './open-connections.ts';
import { shadow } from '../patch.ts';

/** How long cancelled requests have to get their answers out. */
const LAST_ANSWERS_MS = 500;
/** Node's default length for the queue of connections that wait to be accepted. */
const BACKLOG = 511;

/** The steps of one shutdown. Its grace counts from its making. */
export class Shutdown {
  readonly #server: Server;
  readonly #close: () => void;
  readonly #connections: OpenConnections;
  readonly #running: Context;
  readonly #grace: Context;

  /** `running` ends when the server has closed, and every timer here with it. */
  constructor(server: Server, connections: OpenConnections, running: Context, grace: number) {
    this.#server = server;
    this.#close = server.close.bind(server);
    this.#connections = connections;
    this.#running = running;
    this.#grace = withTimeout(background, grace);
    this.#after(grace, () => {
      this.#stopAccepting();
      connections.cancel();
    });
    this.#after(Math.max(grace, 0) + LAST_ANSWERS_MS, () => connections.closeAll());
  }

  /** Stops accepting, and closes each connection as it falls idle. Resolves after the last request. */
  async drain(): Promise<void> {
    await this.#acceptWaiting();
    this.#stopAccepting();
    this.#connections.warn();
    while (!this.#running.err) {
      await done(withTimeout(this.#running, SWEEP_MS));
      // Timers run ahead of reads, and a request may have arrived meanwhile.
      await nextTurn();
      this.#connections.closeIdle();
    }
    // The server says that it has closed before its last socket does.
    await nextTurn();
    while (this.#connections.isBusy && !this.#grace.err) {
      await done(withTimeout(this.#grace, SWEEP_MS));
    }
    this.#connections.cancel();
  }

  #after(ms: number, step: () => void): void {
    onDone(withTimeout(this.#running, ms), () => this.#running.err ?? step());
  }

  /** Closing resets the connections that the system has accepted and Node, one each turn, has not. */
  async #acceptWaiting(): Promise<void> {
    let accepted = 0;
    const count = (): number => accepted++;
    this.#server.on('connection', count);
    await nextTurn();
    for (let seen = -1; seen < accepted && accepted <= BACKLOG; ) {
      seen = accepted;
      await nextTurn();
    }
    this.#server.off('connection', count);
  }

  /**
   * `server.close()` and nothing more. By itself it would cut a response that a slow client is still
   * reading, which it counts as idle, and refuse the HTTP/2 requests that are on their way.
   */
  #stopAccepting(): void {
    if (!this.#server.listening) return;
    const restores = this.#connections.sessions.map((session) => shadow(session, 'close'));
    restores.push(shadow(this.#server, 'closeIdleConnections'));
    try {
      this.#close();
    } finally {
      for (const restore of restores) restore();
    }
  }
}
