/**
 * Finishes a Node response in the handler's place: sends an error response if nothing has gone out
 * yet, and otherwise aborts it.
 *
 * A plain `res.end` or `res.destroy` would not do. Middleware wraps those and can hold a 504 back,
 * and on some transports a closed connection looks like the end of a complete body.
 */
import { type ServerResponse, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import { ignore } from '@ctx/internals';
import { BODY_HEADERS, type RenderedResponse } from './error-response.ts';
import {
  http2StreamOf,
  type NodeRequest,
  type NodeResponse,
  realSocketOf,
  tcpSocketOf,
} from './messages.ts';

const ENCODING_HEADERS = /^(content|transfer)-encoding$/;

/** Removes the headers that describe the body which the handler meant to send. */
export function dropBodyHeaders(res: NodeResponse, { keptHeaders = [] }: RenderedResponse): void {
  for (const name of res.getHeaderNames()) {
    const unwanted = keptHeaders.includes(name) ? ENCODING_HEADERS : BODY_HEADERS;
    if (unwanted.test(name)) res.removeHeader(name);
  }
}

/** Sends `rendered` on a response that has not begun. */
export function sendResponse(
  req: NodeRequest,
  response: NodeResponse,
  rendered: RenderedResponse,
): void {
  const res = response as ServerResponse;
  const length = Buffer.byteLength(rendered.body);
  dropBodyHeaders(res, rendered);
  // Access logs read these from `res`, and would miss headers that were passed to `writeHead`.
  for (const [name, value] of Object.entries(rendered.headers)) res.setHeader(name, value);
  res.setHeader('content-length', length);
  res.statusCode = rendered.status;
  if (!http2StreamOf(req)) res.statusMessage = STATUS_CODES[rendered.status] ?? '';
  // On HTTP/2 an empty response goes out as one frame, which is how gRPC sends an error.
  else if (length === 0) return void res.end();
  withoutCompression(req, () => res.writeHead(rendered.status));
  const body = req.method === 'HEAD' ? undefined : rendered.body;
  const { end } = Object.getPrototypeOf(res) as Partial<ServerResponse>;
  if (!end || !res.headersSent || res.hasHeader('content-encoding')) return void res.end(body);
  // Session middleware holds the last byte back until its store replies, and a silent store may be
  // why time ran out. So the body bypasses the middleware, and `res.end()` then lets it save.
  end.call(res, body, 'utf8');
  res.end();
}

/**
 * Hides `accept-encoding` while the head is written. Compression middleware would otherwise end the
 * error response late, and take over the handler's `drain` listeners.
 */
function withoutCompression({ headers }: NodeRequest, writeHead: () => void): void {
  const accepted = headers['accept-encoding'];
  if (accepted === undefined) return writeHead();
  headers['accept-encoding'] = 'identity';
  try {
    writeHead();
  } finally {
    headers['accept-encoding'] = accepted;
  }
}

/** Aborts a response that has begun, so that no client can take half of it for the whole. */
export function abortResponse(req: NodeRequest, res: NodeResponse, cause: unknown): void {
  const stream = http2StreamOf(req);
  if (!stream && realSocketOf(req, res)) return abortHttp1Response(res as ServerResponse);
  const error = new Error('response cut short', { cause });
  // Without an error, HTTP/2 would report a clean end.
  if (stream) return void stream.destroy(error);
  // The maker of a response without a socket, such as a Lambda wrapper, waits for `finish` or
  // `error`.
  res.once('error', ignore);
  res.emit('error', error);
  process.nextTick(() => res.emit('close'));
}

/**
 * Closes an HTTP/1 response's connection. A body with neither chunks nor a length, as HTTP/1.0
 * peers get, ends where its connection does, and only a TCP reset says that more was meant to come.
 */
export function abortHttp1Response(res: ServerResponse): void {
  const { socket } = res;
  const isFramed = res.chunkedEncoding || res.hasHeader('content-length');
  if (socket && res.headersSent && !isFramed) reset(socket);
  // Node holds the head back until the first chunk. A proxy that got nothing at all would retry.
  else if (res.headersSent) (Object.getPrototypeOf(res) as ServerResponse).flushHeaders.call(res);
  (Object.getPrototypeOf(res) as ServerResponse).destroy.call(res);
}

function reset(socket: Socket): void {
  const tcp = tcpSocketOf(socket);
  // A Unix socket, which has no port, cannot be reset.
  if (!socket.destroyed && !socket.writableEnded && tcp?.localPort) tcp.resetAndDestroy();
}
