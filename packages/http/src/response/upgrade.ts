import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type NodeRequest, type NodeResponse, streamOf } from './messages.ts';

const INTERIM_RESPONSES = ['writeContinue', 'writeEarlyHints', 'writeProcessing'];

/**
 * For a request that asks for another protocol, a function that says whether it has got it. Until
 * the handshake has been sent it is a request like any other, so asking escapes no timeout.
 */
export function watchForUpgrade(req: NodeRequest, res: NodeResponse): (() => boolean) | undefined {
  const isTunnel = req.method === 'CONNECT';
  if (!isTunnel && req.headers.upgrade === undefined) return undefined;
  const isAccepted = (): boolean => res.headersSent && res.statusCode < (isTunnel ? 300 : 200);
  if (streamOf(req)) return isAccepted;
  // Some libraries shake hands first, and then run the routes with a stand-in for the response.
  if (!req.socket || ('upgrade' in req && req.upgrade && !res.socket)) return () => true;
  // Most write the handshake to the socket, behind the response's back.
  const hasWritten = watchSocket(res as ServerResponse, req.socket);
  return () => isAccepted() || (!res.headersSent && hasWritten());
}

/** A function that says whether `socket` has been written to, other than by `res` before its head. */
function watchSocket(res: ServerResponse, socket: Socket): () => boolean {
  let known = socket.bytesWritten;
  const recount = (): void => void (known = socket.bytesWritten);
  // A pipelined request gets the socket once the responses ahead of it have been written, and then
  // sends what it has kept back.
  if (!res.socket) res.once('socket', () => (recount(), process.nextTick(recount)));
  for (const name of INTERIM_RESPONSES) {
    const write = Reflect.get(res, name) as (...args: unknown[]) => void;
    Reflect.set(res, name, (...args: unknown[]) => (write.apply(res, args), recount()));
  }
  return () => (res.socket?.bytesWritten ?? 0) > known;
}
