/**
 * Detects that a connection has switched protocol, as to a WebSocket. Its response then never ends,
 * and without this a deadline would write a 504 into the WebSocket's frames.
 */
import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type NodeRequest, type NodeResponse, http2StreamOf } from './messages.ts';

const INTERIM_RESPONSES = ['writeContinue', 'writeEarlyHints', 'writeProcessing'];

/**
 * If the request asks for another protocol, returns a function that says whether the handshake has
 * been sent. Until then it is a request like any other, so an `Upgrade` header escapes no timeout.
 */
export function watchForUpgrade(req: NodeRequest, res: NodeResponse): (() => boolean) | undefined {
  const isTunnel = req.method === 'CONNECT';
  if (!isTunnel && req.headers.upgrade === undefined) return undefined;
  const isAccepted = (): boolean => res.headersSent && res.statusCode < (isTunnel ? 300 : 200);
  if (http2StreamOf(req)) return isAccepted;
  // Some libraries shake hands first, and then run the routes with a stand-in for the response.
  if (!req.socket || ('upgrade' in req && req.upgrade && !res.socket)) return () => true;
  // Most libraries write the handshake straight to the socket, and `res` knows nothing of it.
  const hasWritten = watchSocket(res as ServerResponse, req.socket);
  return () => isAccepted() || (!res.headersSent && hasWritten());
}

/**
 * Returns a function that says whether something has written to `socket` directly. Earlier
 * responses on the connection and interim (1xx) responses do not count.
 */
function watchSocket(res: ServerResponse, socket: Socket): () => boolean {
  let baseline = socket.bytesWritten;
  const resetBaseline = (): void => void (baseline = socket.bytesWritten);
  // A pipelined response gets the socket once those ahead of it have been written, and then flushes
  // the interim responses that it has buffered.
  if (!res.socket) res.once('socket', () => (resetBaseline(), process.nextTick(resetBaseline)));
  for (const name of INTERIM_RESPONSES) {
    const write = Reflect.get(res, name) as (...args: unknown[]) => void;
    Reflect.set(res, name, (...args: unknown[]) => (write.apply(res, args), resetBaseline()));
  }
  return () => (res.socket?.bytesWritten ?? 0) > baseline;
}
