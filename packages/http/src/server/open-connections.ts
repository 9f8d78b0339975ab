import type { Server as HttpServer, ServerResponse } from 'node:http';
import type { ServerHttp2Session } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { Server as TlsServer } from 'node:tls';
import { ignore } from '@ctx/internals';
import { patch } from '../patch.ts';
import { AbandonedRequests } from '../request/abandoned.ts';
import { Connection } from '../request/connection.ts';
import { abortHttp1Response } from '../response/send.ts';
import { type NodeRequest, tcpSocketOf } from '../response/messages.ts';
import { Http2Session } from './http2-session.ts';
import { observeServer } from './observe-server.ts';

/** How often `closeIdle` is meant to be called. */
export const SWEEP_MS = 50;
/** How many sweeps a client gets for its next request, after it connects or gets a response. */
const IDLE_SWEEPS = 5;

/** A connection, and what it is being used for. `handshake` is TLS's. */
interface TrackedConnection {
  readonly socket: Socket;
  use: 'handshake' | 'idle' | 'upgraded' | Http2Session | ServerResponse;
  idleSince: number;
  /** Sweeps are counted, not timed, so that a stalled process does not use up the client's time. */
  sweepsLeft: number;
}

/**
 * Tracks a server's connections, so that a shutdown can close each one without losing a request.
 * Node's own `close` drops a connection whose client is just sending its next request, or is still
 * reading a response.
 *
 *     serving ── endKeepAlive() ──▶ no keep-alive
 *        └──────────────────────────────┴── beginDrain() ──▶ draining ── cancel() ──▶ cancelled
 *
 * Until `cancel`, no step closes a connection that has a request on it, from the request's first
 * byte to the response's last.
 */
export class OpenConnections {
  readonly #entries = new Map<Connection | undefined, TrackedConnection>();
  readonly #abandoned = new AbandonedRequests();
  #phase: 'serving' | 'no keep-alive' | 'draining' | 'cancelled' = 'serving';
  /** Node's own `closeIdleConnections`, which an HTTP/2 server lacks. */
  readonly #closeIfNoRequest: (() => void) | undefined;
  /** Takes every listener off the server. */
  readonly detach: () => void;

  constructor(server: Server) {
    this.#closeIfNoRequest = (server as Partial<HttpServer>).closeIdleConnections?.bind(server);
    const onRequest = (req: NodeRequest, res: ServerResponse): void => this.#onRequest(req, res);
    const onUpgrade = (req: NodeRequest): void => this.#setUse(req.socket, 'upgraded');
    const firstUse = server instanceof TlsServer ? 'handshake' : 'idle';
    this.detach = observeServer(server, {
      always: {
        connection: (socket: Socket) => this.#add(socket, firstUse),
        secureConnection: (socket: Socket) => {
          this.#entries.delete(Connection.find(tcpSocketOf(socket)));
          this.#add(socket, 'idle');
        },
        session: (session: ServerHttp2Session) => {
          const use = new Http2Session(session);
          this.#setUse(session.socket, use);
          if (this.#phase === 'no keep-alive') use.goAwayAtNextRequest();
          else if (this.#phase !== 'serving') use.goAway();
        },
      },
      whenHandled: {
        request: onRequest,
        checkContinue: onRequest,
        checkExpectation: onRequest,
        upgrade: onUpgrade,
        connect: onUpgrade,
      },
    });
  }

  get sessions(): ServerHttp2Session[] {
    const uses = Array.from(this.#entries.values(), ({ use }) => use);
    return uses.filter((use) => use instanceof Http2Session).map((use) => use.session);
  }

  /** Whether a connection is open, or an abandoned request is still running. */
  get isBusy(): boolean {
    return this.#entries.size > 0 || this.#abandoned.hasRunning;
  }

  /**
   * Makes each connection's next response its last: `Connection: close` on HTTP/1.1, GOAWAY on
   * HTTP/2. Closing an idle connection loses any request that is on its way, which is likely with
   * many pooled clients far away. A client that is waiting for a response can be told safely.
   */
  endKeepAlive(): void {
    if (this.#phase !== 'serving') return;
    this.#phase = 'no keep-alive';
    for (const { use } of this.#entries.values()) {
      if (use instanceof Http2Session) use.goAwayAtNextRequest();
      else if (isResponse(use)) use.shouldKeepAlive = false;
    }
  }

  /** Tells every client to send no more, without waiting for its next request. */
  beginDrain(): void {
    if (this.#phase === 'draining' || this.#phase === 'cancelled') return;
    this.#phase = 'draining';
    const now = performance.now();
    for (const entry of this.#entries.values()) {
      const { use } = entry;
      if (use instanceof Http2Session) use.goAway();
      else if (typeof use !== 'string') use.shouldKeepAlive = false;
      else if (now - entry.idleSince > IDLE_SWEEPS * SWEEP_MS) entry.sweepsLeft = 1;
    }
  }

  /** Closes the connections that have stayed idle for long enough. */
  closeIdle(): void {
    const [expired, spared] = [[] as Socket[], [] as Socket[]];
    for (const entry of this.#entries.values()) {
      const { socket, use } = entry;
      const isUnused = use === 'idle' || (use === 'handshake' && socket.bytesRead === 0);
      if (!isUnused || --entry.sweepsLeft > 0) spared.push(socket);
      else if (socket.bytesRead > 0 && this.#closeIfNoRequest) expired.push(socket);
      else socket.destroy();
    }
    if (expired.length === 0) return;
    // Only Node knows whether half a request has arrived, so Node does the closing. But it looks at
    // every connection, and takes one for idle while a slow client is still reading its response.
    // The other sockets are therefore protected for the length of the call.
    const restores = spared.map((socket) => patch(socket, 'destroy', ignore));
    try {
      this.#closeIfNoRequest?.();
    } finally {
      for (const restore of restores) restore();
    }
  }

  /** Cancels every request, and closes the connections that have no context to cancel. */
  cancel(): void {
    this.#phase = 'cancelled';
    this.#abandoned.shutDown();
    for (const [connection, entry] of this.#entries) {
      if (entry.use instanceof Http2Session) entry.use.close();
      if (!connection?.hasRequests) destroy(entry);
      connection?.shutDown();
    }
  }

  closeAll(): void {
    for (const entry of this.#entries.values()) destroy(entry);
  }

  #add(socket: Socket, use: TrackedConnection['use']): void {
    if (this.#phase === 'cancelled') return void socket.destroy();
    const connection = Connection.of(socket);
    connection.abandoned = this.#abandoned;
    this.#entries.set(connection, {
      socket,
      use,
      idleSince: performance.now(),
      sweepsLeft: IDLE_SWEEPS,
    });
    socket.on('close', () => this.#entries.delete(connection));
  }

  #setUse(socket: Socket, use: TrackedConnection['use']): void {
    const entry = this.#entries.get(Connection.find(socket));
    if (entry) entry.use = use;
  }

  /**
   * Of pipelined responses only the last is kept, since the connection is busy until that is out.
   */
  #onRequest(req: NodeRequest, res: ServerResponse): void {
    const entry =
      req.httpVersionMajor === 2 ? undefined : this.#entries.get(Connection.find(req.socket));
    if (!entry) return;
    if (this.#phase !== 'serving') {
      // The connection closes after this response, not after the one ahead of it.
      if (isResponse(entry.use)) entry.use.shouldKeepAlive = true;
      res.shouldKeepAlive = false;
    }
    entry.use = res;
    res.on('finish', () => {
      if (entry.use !== res) return;
      entry.use = 'idle';
      entry.idleSince = performance.now();
      entry.sweepsLeft = IDLE_SWEEPS;
      if (this.#phase === 'cancelled') entry.socket.destroySoon();
    });
  }
}

function isResponse(use: TrackedConnection['use']): use is ServerResponse {
  return typeof use !== 'string' && !(use instanceof Http2Session);
}

function destroy({ socket, use }: TrackedConnection): void {
  if (isResponse(use)) abortHttp1Response(use);
  socket.destroy();
}
