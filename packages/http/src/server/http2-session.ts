import type { ServerHttp2Session, ServerHttp2Stream } from 'node:http2';
import { ignore } from '@ctx/internals';

/**
 * A client may acknowledge a ping before it sends the request that the same packet prompted, so one
 * quiet round trip proves too little.
 */
const QUIET_ROUND_TRIPS = 3;
/** How long to go on looking for a quiet moment. */
const MAX_SEARCH_MS = 250;
/** How long to wait for a client that does not answer pings. */
const MAX_PING_WAIT_MS = 1000;

/**
 * Closes an HTTP/2 session without losing a request that is in flight.
 *
 * The protocol's own way is a first GOAWAY that still lets streams in, but Node ignores every
 * stream that arrives after any GOAWAY. So ours goes out once pings have shown that nothing is in
 * flight. Until then new requests are held, because each response would prompt a busy client to
 * send another.
 *
 *     serving ── goAwayAtNextRequest() ──▶ waiting for a request
 *        │                                    │ a request, or goAway()
 *        └─────── goAway() ──────▶ waiting for quiet ── quiet pings, or a time limit ──▶ closed
 */
export class Http2Session {
  readonly session: ServerHttp2Session;
  #state: 'serving' | 'waiting for a request' | 'waiting for quiet' | 'closed' = 'serving';
  #quietRoundTrips = 0;
  #release: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(session: ServerHttp2Session) {
    this.session = session;
    const onActivity = (): void => void (this.#quietRoundTrips = 0);
    session.on('stream', (stream) => stream.on('close', onActivity));
    session.on('close', () => this.close());
  }

  /**
   * Calls `goAway` when the next request arrives, so that the GOAWAY comes ahead of its response.
   * Telling an idle client at once would make one that reconnects eagerly do so in a loop.
   */
  goAwayAtNextRequest(): void {
    if (this.#state !== 'serving') return;
    this.#state = 'waiting for a request';
    this.#release = this.#holdRequests();
  }

  /** Tells the client to send no more, at the first moment that loses nothing. */
  goAway(): void {
    if (this.#state === 'waiting for quiet' || this.#state === 'closed') return;
    this.#state = 'waiting for quiet';
    this.#release ??= this.#holdRequests();
    this.#timer = setTimeout(() => this.close(), MAX_PING_WAIT_MS);
    this.#ping(performance.now() + MAX_SEARCH_MS);
  }

  /** Sends the GOAWAY now. The session ends with its last stream. */
  close(): void {
    if (this.#state === 'closed') return;
    this.#state = 'closed';
    clearTimeout(this.#timer);
    this.session.close();
    this.#release?.();
  }

  #ping(until: number): void {
    if (this.session.destroyed || this.session.closed) return this.close();
    this.session.ping((error) => {
      const isQuiet = ++this.#quietRoundTrips >= QUIET_ROUND_TRIPS;
      if (error || isQuiet || performance.now() > until) this.close();
      else this.#ping(until);
    });
  }

  /** Keeps new streams from the server until the returned function is called. */
  #holdRequests(): () => void {
    const { session } = this;
    const listeners = session.rawListeners('stream') as (() => void)[];
    const held: [ServerHttp2Stream, ...unknown[]][] = [];
    const hold = (stream: ServerHttp2Stream, ...rest: unknown[]): void => {
      this.#quietRoundTrips = 0;
      held.push([stream.on('error', ignore), ...rest]);
      this.goAway();
    };
    session.removeAllListeners('stream').on('stream', hold);
    return () => {
      session.off('stream', hold);
      for (const listener of listeners) session.on('stream', listener);
      for (const args of held) if (!args[0].destroyed) session.emit('stream', ...args);
    };
  }
}
