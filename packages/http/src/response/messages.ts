import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse, ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';

export type NodeRequest = IncomingMessage | Http2ServerRequest;
export type NodeResponse = ServerResponse | Http2ServerResponse;

/** The stream of an HTTP/2 request. The version decides, since middleware may add a `stream`. */
export function http2StreamOf(req: NodeRequest): ServerHttp2Stream | undefined {
  return req.httpVersionMajor === 2 ? (req as Http2ServerRequest).stream : undefined;
}

/** The socket of an HTTP/1 request, unless a Lambda wrapper or a test has put a stand-in there. */
export function realSocketOf(req: NodeRequest, res: NodeResponse): Socket | undefined {
  // Either may be missing. A pipelined response has no socket until its turn, and a failed
  // `pipeline` removes the request's.
  const socket: unknown = res.socket ?? req.socket;
  return socket instanceof Duplex ? (socket as Socket) : undefined;
}

/** The TCP socket of `socket`. Node shows the one beneath TLS only in an undocumented field. */
export function tcpSocketOf(socket: Socket): Socket | undefined {
  if (!('encrypted' in socket)) return socket;
  return (socket as { _parent?: Socket | null })._parent ?? undefined;
}
