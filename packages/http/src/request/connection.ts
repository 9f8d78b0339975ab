import type { Socket } from 'node:net';
import type { AbandonedRequests } from './abandoned.ts';
import { SERVER_SHUTDOWN } from './causes.ts';
import type { RequestScope } from './scope.ts';

// A WeakMap would not work: HTTP/2 shows its socket only through proxies, which forward properties.
const CONNECTION = Symbol('@ctx/http connection');
type TrackedSocket = Socket & { [CONNECTION]?: Connection };

/**
 * Tells the open requests of one socket when it closes. Their responses cannot be relied on for
 * that: on Node 20, a pipelined response that waits its turn never emits `close`. The socket gets
 * one listener, however many requests it carries.
 */
export class Connection {
  /** Set by `serve`, which must wait for requests that run on after this socket has closed. */
  abandoned: AbandonedRequests | undefined;
  /**
   * Most sockets have one request at a time. That one is kept out of the Set, because a Set that is
   * emptied after each request allocates each time.
   */
  #first: RequestScope | undefined;
  readonly #others = new Set<RequestScope>();
  #state: 'serving' | 'shut down' = 'serving';

  static find(socket: Socket | undefined): Connection | undefined {
    return (socket as TrackedSocket | undefined)?.[CONNECTION];
  }

  static of(socket: Socket): Connection {
    return ((socket as TrackedSocket)[CONNECTION] ??= new Connection(socket));
  }

  private constructor(socket: Socket) {
    socket.on('close', () => {
      for (const scope of this.#scopes()) scope.onDisconnect();
    });
  }

  get hasRequests(): boolean {
    return this.#scopes().length > 0;
  }

  add(scope: RequestScope): void {
    if (this.#first) this.#others.add(scope);
    else this.#first = scope;
    if (this.#state === 'shut down') scope.cancel(SERVER_SHUTDOWN);
  }

  delete(scope: RequestScope): void {
    if (this.#first === scope) this.#first = undefined;
    else this.#others.delete(scope);
  }

  /** Cancels the socket's requests, and any that get their context later. */
  shutDown(): void {
    this.#state = 'shut down';
    for (const scope of this.#scopes()) scope.cancel(SERVER_SHUTDOWN);
  }

  #scopes(): RequestScope[] {
    return this.#first ? [this.#first, ...this.#others] : [...this.#others];
  }
}
