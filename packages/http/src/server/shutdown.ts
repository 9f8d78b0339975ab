import type { Server } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { background, type Context, done, onDone, withTimeout } from '@ctx/core';
import { ignore } from '@ctx/internals';
import { patch } from '../patch.ts';
import { type OpenConnections, SWEEP_MS } from './open-connections.ts';

/** How long cancelled requests have to send their error responses. */
const FINAL_RESPONSES_MS = 500;
/** Node's default length for the queue of connections that wait to be accepted. */
const BACKLOG = 511;

/**
 * The timetable of one shutdown, which loses no request that fits in the grace and never hangs.
 *
 *     drain()            stop accepting, tell clients, and close connections as they fall idle
 *     after the grace    cancel the requests that are still running
 *     a moment later     close whatever is left
 *
 * The grace counts from the constructor, so it includes the application's own close hooks.
 */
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
    this.#after(Math.max(grace, 0) + FINAL_RESPONSES_MS, () => connections.closeAll());
  }

  /** Stops accepting, and closes each connection as it falls idle. Resolves after the last request. */
  async drain(): Promise<void> {
    await this.#acceptBacklog();
    this.#stopAccepting();
    this.#connections.beginDrain();
    while (!this.#running.err) {
      await done(withTimeout(this.#running, SWEEP_MS));
      // Timers run before sockets are read, so a request that has just arrived needs one more turn.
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

  /**
   * Closing the server resets the connections that the kernel has accepted and Node has not. Node
   * takes one in each turn of the event loop, so this waits for a turn that brings none.
   */
  async #acceptBacklog(): Promise<void> {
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
   * Stops listening, and nothing more. By itself `server.close()` would also abort a response that
   * a slow client is still reading, which it counts as idle, and refuse HTTP/2 requests in flight.
   */
  #stopAccepting(): void {
    if (!this.#server.listening) return;
    const restores = this.#connections.sessions.map((session) => patch(session, 'close', ignore));
    restores.push(patch(this.#server, 'closeIdleConnections', ignore));
    try {
      this.#close();
    } finally {
      for (const restore of restores) restore();
    }
  }
}
