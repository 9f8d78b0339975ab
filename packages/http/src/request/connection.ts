import type { Socket } from 'node:net';
import type { AbandonedRequests } from './abandoned.ts';
import { SERVER_SHUTDOWN } from './causes.ts';
import type { Lifetime } from './scope.ts';

// A property, not a WeakMap: HTTP/2 shows its socket only through proxies, which pass this on.
const CONNECTION = Symbol('@ctx/http connection');
type Marked = Socket & { [CONNECTION]?: Connection };

/**
 * The open requests of one socket. It has one listener however many are pipelined, and does not
 * rely on their responses: on Node 20, those that wait their turn never emit `close`.
 */
export class Connection {
  /** Under `serve`: where its requests go that run on after it has closed. */
  abandoned: AbandonedRequests | undefined;
  /** Apart from the others, because a Set that is emptied after each request allocates each time. */
  #usual: Lifetime | undefined;
  readonly #others = new Set<Lifetime>();
  #state: 'serving' | 'shut down' = 'serving';

  static find(socket: Socket | undefined): Connection | undefined {
    return (socket as Marked | undefined)?.[CONNECTION];
  }

  static of(socket: Socket): Connection {
    return ((socket as Marked)[CONNECTION] ??= new Connection(socket));
  }

  private constructor(socket: Socket) {
    socket.on('close', () => {
      for (const lifetime of this.#open()) lifetime.leave();
    });
  }

  get hasRequests(): boolean {
    return this.#open().length > 0;
  }

  add(lifetime: Lifetime): void {
    if (this.#usual) this.#others.add(lifetime);
    else this.#usual = lifetime;
    if (this.#state === 'shut down') lifetime.cancel(SERVER_SHUTDOWN);
  }

  delete(lifetime: Lifetime): void {
    if (this.#usual === lifetime) this.#usual = undefined;
    else this.#others.delete(lifetime);
  }

  /** Cancels its requests, and any that get their context later. */
  shutDown(): void {
    this.#state = 'shut down';
    for (const lifetime of this.#open()) lifetime.cancel(SERVER_SHUTDOWN);
  }

  #open(): Lifetime[] {
    return this.#usual ? [this.#usual, ...this.#others] : [...this.#others];
  }
}
