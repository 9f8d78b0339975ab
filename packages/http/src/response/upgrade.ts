import { type NodeRequest, type NodeResponse, streamOf } from './messages.ts';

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
  const before = req.socket.bytesWritten;
  return () => isAccepted() || (!res.headersSent && (res.socket?.bytesWritten ?? 0) > before);
}
