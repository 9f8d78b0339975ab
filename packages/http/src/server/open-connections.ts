import type { ServerResponse } from 'node:http';
import type { ServerHttp2Session } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { Server as TlsServer } from 'node:tls';
import { Connection } from '../request/connection.ts';
import { observeServer } from './observe-server.ts';
import type { NodeRequest } from '../response/messages.ts';

/** What one connection is being used for. */
interface Link {
  readonly socket: Socket;
  use: 'idle' | 'upgraded' | ServerHttp2Session | ServerResponse;
}

/**
 * A server's connections, and the steps of closing them.
 *
 * Invariant: until `cancel`, no step closes a connection that has a request on it, from its
 * headers' arrival to its response's last byte.
 */
export class OpenConnections {
  readonly #links = new Map<Connection | undefined, Link>();
  /** The TCP sockets beneath TLS, some of which never finish their handshake. */
  readonly #carriers = new Set<Socket>();
  #phase: 'serving' | 'warned' | 'closing' = 'serving';
  /** Takes every listener off the server. */
  readonly detach: () => void;

  constructor(server: Server) {
    const onRequest = (req: NodeRequest, res: ServerResponse): void => this.#onRequest(req, res);
    const onUpgrade = (req: NodeRequest): void => void this.#use(req.socket, 'upgraded');
    const isTls = server instanceof TlsServer;
    this.detach = observeServer(server, {
      always: {
        connection: (socket: Socket) => (isTls ? this.#onCarrier(socket) : this.#onSocket(socket)),
        secureConnection: (socket: Socket) => this.#onSocket(socket),
        session: (session: ServerHttp2Session) => {
          this.#use(session.socket, session);
          if (this.#phase !== 'serving') session.close();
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

  /** Tells clients to send no more: `Connection: close` on HTTP/1.1, GOAWAY on HTTP/2. */
  warn(): void {
    this.#phase = 'warned';
    for (const { use } of this.#links.values()) {
      if (typeof use === 'string') continue;
      if ('goaway' in use) use.close();
      else use.shouldKeepAlive = false;
    }
  }

  /** Closes the connections without a request, and from now on each one as its request ends. */
  closeIdle(): void {
    this.#phase = 'closing';
    for (const { socket, use } of this.#links.values()) if (use === 'idle') socket.destroy();
    this.#closeCarriers();
  }

  /** Cancels every request, and cuts the connections that have no context to hear of it. */
  cancel(): void {
    this.closeIdle();
    for (const [connection, { socket }] of this.#links) {
      if (!connection?.hasRequests) socket.destroy();
      connection?.shutDown();
    }
  }

  closeAll(): void {
    for (const { socket } of this.#links.values()) socket.destroy();
    for (const socket of this.#carriers) socket.destroy();
  }

  #onCarrier(socket: Socket): void {
    this.#carriers.add(socket);
    socket.on('close', () => this.#carriers.delete(socket));
  }

  #onSocket(socket: Socket): void {
    if (this.#phase === 'closing') return void socket.destroy();
    const connection = Connection.of(socket);
    this.#links.set(connection, { socket, use: 'idle' });
    socket.on('close', () => {
      this.#links.delete(connection);
      this.#closeCarriers();
    });
  }

  /** Node does not say which carrier has which TLS socket, so they go when none has one. */
  #closeCarriers(): void {
    if (this.#phase === 'closing' && this.#links.size === 0) this.closeAll();
  }

  #use(socket: Socket, use: Link['use']): Link | undefined {
    const link = this.#links.get(Connection.find(socket));
    if (link) link.use = use;
    return link;
  }

  /** Only the last of pipelined responses is kept: the connection is busy until that one is out. */
  #onRequest(req: NodeRequest, res: ServerResponse): void {
    const link = req.httpVersionMajor === 2 ? undefined : this.#use(req.socket, res);
    if (!link) return;
    if (this.#phase !== 'serving') res.shouldKeepAlive = false;
    res.on('finish', () => {
      if (link.use !== res) return;
      link.use = 'idle';
      if (this.#phase === 'closing') link.socket.destroySoon();
    });
  }
}
