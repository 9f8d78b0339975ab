// A cancel request needs a second socket to the very server that a client is connected to. Looking up
// the host name again could reach another server, and skipping TLS would expose the secret key.
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ClientBase } from 'pg';
import { internalsOf, type PgConnection } from './client.ts';

export type StreamFactory = () => Duplex | undefined;

/** The IP address that the client reached. A socket forgets it on closing, so ask early. */
export function peerAddress(client: ClientBase): string | undefined {
  return internalsOf(client).connection.stream.remoteAddress;
}

/** The body of the client's CancelRequest: its process id and secret key. */
export function backendKey(client: ClientBase): Buffer {
  const { processID, secretKey } = internalsOf(client);
  const int32 = (value: number): Buffer => {
    const bytes = Buffer.alloc(4);
    bytes.writeInt32BE(value | 0);
    return bytes;
  };
  return Buffer.concat([
    int32(processID),
    Buffer.isBuffer(secretKey) ? secretKey : int32(secretKey),
  ]);
}

export interface DialOptions {
  /** Missing for a Unix socket, and for a custom stream that is no TCP socket. */
  peerAddress: string | undefined;
  /** The user's factory for custom streams, if it is known. */
  stream: StreamFactory | undefined;
}

export interface DialListener {
  /** The server has responded to a step of the TLS handshake. */
  onHandshakeStep(): void;
  /** The socket is connected and, with TLS, verified. */
  onOpen(stream: Duplex): void;
  onClose(error?: Error): void;
}

/** False if the client reached its server through a stream that we cannot make another of. */
export function canDial(client: ClientBase, options: DialOptions): boolean {
  const { connection, host, ssl } = internalsOf(client);
  const isTunnel =
    (!host.startsWith('/') && !options.peerAddress) || (!ssl && connection.stream.encrypted);
  return !isTunnel || options.stream !== undefined;
}

/**
 * Opens a second socket to the very server that `client` reached, secured in the same way.
 * Returns a function that destroys it.
 */
export function dial(client: ClientBase, options: DialOptions, listener: DialListener): () => void {
  const { connection, host, port, ssl, sslNegotiation } = internalsOf(client);
  const isUnix = host.startsWith('/');
  // pg makes `key` non-enumerable, so a spread alone would drop it.
  const tlsOptions = typeof ssl === 'object' ? { ...ssl, key: ssl.key } : {};
  // We dial an IP address, so the host name that TLS routes and verifies by must be given separately.
  const secured = ssl && { ...tlsOptions, ...(!isUnix && !isIP(host) && { servername: host }) };
  const Connection = connection.constructor as new (config: object) => PgConnection;
  const factory = options.stream as ((config: object) => Duplex | undefined) | undefined;
  const config = { ssl: secured, sslNegotiation };
  const second = new Connection({ ...config, stream: factory?.(config) });
  const socket = second.stream;
  second.on('error', (error: Error) => listener.onClose(error));
  second.on('end', () => listener.onClose());
  second.once('connect', () => {
    if (!ssl) listener.onOpen(socket);
    else if (sslNegotiation !== 'direct') second.requestSsl();
  });
  second.once('sslconnect', () => {
    listener.onHandshakeStep();
    second.stream.once('secureConnect', () => {
      listener.onHandshakeStep();
      listener.onOpen(second.stream);
    });
  });
  if (isUnix) second.connect(`${host}/.s.PGSQL.${port}`);
  else second.connect(port, factory ? host : options.peerAddress);
  return () => {
    second.stream.destroy();
    socket.destroy();
  };
}

/** Names the server that `dial` would reach. */
export function serverAddress(client: ClientBase, options: DialOptions): string {
  return `${options.peerAddress ?? internalsOf(client).host}:${internalsOf(client).port}`;
}
