import type { Server as HttpServer, ServerResponse } from 'node:http';
import type { ServerHttp2Session } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { Server as TlsServer } from 'node:tls';
import { AbandonedRequests } from '../request/abandoned.ts';
import { Connection } from '../request/connection.ts';
import { cutSocket } from '../response/cut.ts';
import { type NodeRequest, tcpSocketOf } from '../response/messages.ts';
import { Http2Session } from './http2-session.ts';
import { observeServer } from './observe-server.ts';
import { shadow } from '../patch.ts';

/** How often `closeIdle` is meant to be called. */
export const SWEEP_MS = 50;
/** How many sweeps a client gets for its next request, after it connects or gets a response. */
const PATIENCE = 5;

/** One connection, and what it is being used for. */
interface Entry {
  readonly socket: Socket;
  use: 'handshake' | 'idle' | 'upgraded' | Http2Session | ServerResponse;
  idleSince: number;
  /** Counted rather than timed, so that a stalled process does not use up the client's time. */
  sweepsLeft: number;
}

/**
 * A server's connections, and the steps of closing them.
 *
 * Invariant: until `cancel`, no step closes a connection that has a request on it, from its first
 * byte to its response's last.
 */
export class OpenConnections {
  readonly #entries = new Map<Connection | undefined, Entry>();
  readonly #abandoned = new AbandonedRequests();
  #phase: 'serving' | 'warned' | 'cancelled' = 'serving';
  readonly #closeIfNoRequest: (() => void) | undefined;
  /** Takes every listener off the server. */
  readonly detach: () => void;

  constructor(server: Server) {
    this.#closeIfNoRequest = (server as Partial<HttpServer>).closeIdleConnections?.bind(server);
    const onRequest = (req: NodeRequest, res: ServerResponse): void => this.#onRequest(req, res);
    const onUpgrade = (req: NodeRequest): void => this.#use(req.socket, 'upgraded');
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
          this.#use(session.socket, use);
          if (this.#phase !== 'serving') use.goAway();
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

  /** Whether a connection is open, or a request runs on whose client has left. */
  get isBusy(): boolean {
    return this.#entries.size > 0 || this.#abandoned.areRunning;
  }

  /** Tells clients to send no more: `Connection: close` on HTTP/1.1, GOAWAY on HTTP/2. */
  warn(): void {
    if (this.#phase !== 'serving') return;
    this.#phase = 'warned';
    const now = performance.now();
    for (const entry of this.#entries.values()) {
      const { use } = entry;
      if (use instanceof Http2Session) use.goAway();
      else if (typeof use !== 'string') use.shouldKeepAlive = false;
      else if (now - entry.idleSince > PATIENCE * SWEEP_MS) entry.sweepsLeft = 1;
    }
  }

  /** Closes the connections that have stayed idle for long enough. */
  closeIdle(): void {
    const [due, spared] = [[] as Socket[], [] as Socket[]];
    for (const entry of this.#entries.values()) {
      const { socket, use } = entry;
      const isUnused = use === 'idle' || (use === 'handshake' && socket.bytesRead === 0);
      if (!isUnused || --entry.sweepsLeft > 0) spared.push(socket);
      else if (socket.bytesRead > 0 && this.#closeIfNoRequest) due.push(socket);
      else socket.destroy();
    }
    if (due.length === 0) return;
    // Only Node knows whether half a request has arrived. It looks at every connection, though, and
    // takes one for idle while a slow client is still reading its response.
    const restores = spared.map((socket) => shadow(socket, 'destroy'));
    try {
      this.#closeIfNoRequest?.();
    } finally {
      for (const restore of restores) restore();
    }
  }

  /** Cancels every request, and cuts the connections that have no context to hear of it. */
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

  #add(socket: Socket, use: Entry['use']): void {
    if (this.#phase === 'cancelled') return void socket.destroy();
    const connection = Connection.of(socket);
    connection.abandoned = this.#abandoned;
    this.#entries.set(connection, {
      socket,
      use,
      idleSince: performance.now(),
      sweepsLeft: PATIENCE,
    });
    socket.on('close', () => this.#entries.delete(connection));
  }

  #use(socket: Socket, use: Entry['use']): void {
    const entry = this.#entries.get(Connection.find(socket));
    if (entry) entry.use = use;
  }

  /** Only the last of pipelined responses is kept: the connection is busy until that one is out. */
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
      entry.sweepsLeft = PATIENCE;
      if (this.#phase === 'cancelled') entry.socket.destroySoon();
    });
  }
}

function isResponse(use: Entry['use']): use is ServerResponse {
  return typeof use !== 'string' && !(use instanceof Http2Session);
}

function destroy({ socket, use }: Entry): void {
  if (isResponse(use)) cutSocket(use);
  socket.destroy();
}
