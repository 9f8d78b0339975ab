import type { Writable } from 'node:stream';
import type { Client } from '../driver/ioredis.ts';
import { Line, type Place } from '../support/line.ts';

/** The most commands that ioredis is given for one server before any is answered. */
export const WINDOW = 4096;

const uncork = (socket: Writable): void => socket.uncork();

export interface Passenger {
  /** Hands its commands to ioredis, and counts them in `load` until ioredis settles them. */
  depart(load: Load): void;
}

export interface Load {
  commands: number;
}

/**
 * The way to one server. A command that was written cannot be forgotten before its reply, so a
 * silent server would collect them without end. Past the window they wait here instead, where a
 * cancelled one leaves no trace.
 *
 * Invariant: passengers wait only while the window is full or a flush is scheduled.
 */
export class Lane {
  readonly #client: Client;
  readonly #waiting = new Line<Passenger>();
  #load: Load = { commands: 0 };
  #flush: NodeJS.Immediate | undefined;

  constructor(client: Client) {
    this.#client = client;
  }

  /** Lets the passenger depart now, or returns its place in the line. */
  enter(passenger: Passenger): Place<Passenger> | undefined {
    const client = this.#client;
    // Earlier commands sit in an automatic pipeline, which ioredis sends on the next turn.
    if (client.options.enableAutoPipelining && !this.#flush && client.autoPipelineQueueSize > 0) {
      this.#flush = setImmediate(() => {
        this.#flush = undefined;
        this.advance();
      });
    }
    if (this.#waiting.size > 0 || !this.#isOpen()) return this.#waiting.push(passenger);
    passenger.depart(this.#load);
    return undefined;
  }

  /**
   * Lets the commands of one tick share a system call, which costs more than all the rest of a
   * command. A lone command is not delayed, unless the client asked for autopipelining.
   */
  coalesce(socket: Writable): void {
    if (socket.writableCorked) return;
    const isAutomatic = this.#client.options.enableAutoPipelining;
    if (!isAutomatic && this.#load.commands === 0) return;
    socket.cork();
    if (isAutomatic) setImmediate(uncork, socket);
    else process.nextTick(uncork, socket);
  }

  leave(place: Place<Passenger>): void {
    this.#waiting.remove(place);
  }

  advance(): void {
    while (this.#waiting.size > 0 && this.#isOpen()) this.#waiting.shift()?.depart(this.#load);
  }

  /** Counts afresh on a new connection: ioredis drops some commands without settling them. */
  reset(): void {
    this.#load = { commands: 0 };
    this.advance();
  }

  #isOpen(): boolean {
    return this.#load.commands < WINDOW && !this.#flush;
  }
}
