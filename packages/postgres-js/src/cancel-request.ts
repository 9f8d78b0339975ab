// Prevents a cancel from crashing PgBouncer. The driver half-closes the socket on which it sends a
// CancelRequest, and PgBouncer then drops the request or exits. So for the length of one call, the
// driver's `socket` option is one that gives it a socket which stays open until the server closes it.
import { once } from 'node:events';
import { connect, isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect as connectTls } from 'node:tls';
import { type DriverOptions, ignore, type Query } from './driver.ts';

/** The message that asks Postgres for TLS: its length, and the code 80877103. */
const SSL_REQUEST = Uint8Array.of(0, 0, 0, 8, 4, 210, 22, 47);

/** Sends one cancel, and resolves when the server has acknowledged it or the driver has given up. */
export function requestCancel(query: Query): Promise<void> {
  // In a transaction, a query can be sent behind another. The driver would cancel it later, on a
  // socket of its own, and would close the connection if the query ahead were slow.
  const position = query.connection?.sent.findIndex(
    (sent) => (sent.batch?.query ?? sent.query ?? sent.for) === query,
  );
  if (position !== undefined && position > 0) return Promise.resolve();

  const { options } = query.handler;
  const { socket } = options;
  options.socket = async (_, host, port) => {
    const plain = socket
      ? await socket(options, host, port)
      : connect(options.path ? { path: options.path } : { host, port });
    return withoutHalfClose(await secure(plain, options, host));
  };
  try {
    return query.cancel().catch(ignore);
  } finally {
    options.socket = socket;
  }
}

/** Negotiates TLS as the driver does. Left to the driver, the TLS socket would be half-closed. */
async function secure(
  socket: Duplex & { negotiated?: boolean },
  { ssl, sslnegotiation, cancel_timeout, connect_timeout }: DriverOptions,
  host: string,
): Promise<Duplex> {
  if (!ssl || ssl === 'disable' || socket.negotiated) return socket;
  const isDirect = sslnegotiation === 'direct';
  const isOptional = ssl === 'prefer' || ssl === 'allow';
  // The driver cannot close a socket that it has not been given yet.
  const seconds = cancel_timeout || connect_timeout;
  const signal = seconds ? AbortSignal.timeout(seconds * 1000) : undefined;
  try {
    if (!isDirect) {
      socket.on('error', ignore).write(SSL_REQUEST);
      const [answer] = await once(socket, 'data', { signal });
      if (String(answer) !== 'S') {
        if (isOptional) return socket;
        throw new Error('the server refused TLS for a cancel request');
      }
    }
    const secured = connectTls({
      socket,
      host,
      ...(host && !isIP(host) && { servername: host }),
      ...((isOptional || ssl === 'require') && { rejectUnauthorized: false }),
      ...(typeof ssl === 'object' && ssl),
      ...(isDirect && { ALPNProtocols: ['postgresql'] }),
    });
    await once(secured.on('error', ignore), 'secureConnect', { signal });
    return secured;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

function withoutHalfClose(socket: Duplex): Duplex {
  const end = socket.end.bind(socket);
  return Object.assign(socket, {
    negotiated: true,
    end: (request?: Uint8Array) => (request ? socket.write(request) : end()),
  });
}
