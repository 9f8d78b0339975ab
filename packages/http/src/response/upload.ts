/**
 * Disposes of a request body that is still arriving when its error response is sent. Otherwise the
 * handler's reader would wait for ever, or the client would lose the response to a TCP reset.
 */
import type { ServerResponse } from 'node:http';
import { constants } from 'node:http2';
import type { Socket } from 'node:net';
import { type NodeRequest, type NodeResponse, http2StreamOf } from './messages.ts';
import { patch } from '../patch.ts';

/** How long a client may go on sending after its response, and how long it may be silent. */
const MAX_DISCARD_MS = 30_000;
const MAX_SILENCE_MS = 2000;

/** Whether more of the request's body is still to arrive. */
export function isUploading(req: NodeRequest): boolean {
  // A mock request has no `complete`, and counts as complete.
  if (req.complete !== false) return false;
  const stream = http2StreamOf(req);
  if (stream) return !stream.endAfterHeaders;
  return 'transfer-encoding' in req.headers || Number(req.headers['content-length']) > 0;
}

/** Drops the rest of an upload. Once the response is out, the body's reader fails with `cause`. */
export function discardUpload(
  req: NodeRequest,
  res: NodeResponse,
  socket: Socket | undefined,
  cause?: Error,
): void {
  const stream = http2StreamOf(req);
  if (stream) {
    stream.once('finish', () => setTimeout(() => stream.close(constants.NGHTTP2_NO_ERROR)));
    res.once('close', () => req.emit('aborted'));
  } else if (socket) {
    (res as ServerResponse).shouldKeepAlive = false;
    closeAfterUpload(req, socket);
    res.once('close', () => {
      // Destroying a request also destroys its socket, so the socket is hidden for the call.
      const restore = patch(req, 'socket', null);
      req.destroy(cause);
      restore();
    });
  }
}

/**
 * Closing a socket that still receives data resets it, and the client then loses the response. So
 * the data is read and dropped, and Node's call to close the socket waits for the last of it.
 */
function closeAfterUpload(req: NodeRequest, socket: Socket): void {
  let isCloseRequested = false;
  const restore = patch(socket, 'destroySoon', () => {
    isCloseRequested = true;
    const timer = setTimeout(() => socket.destroy(), MAX_DISCARD_MS).unref();
    socket
      .setTimeout(MAX_SILENCE_MS, () => socket.destroy())
      .once('close', () => clearTimeout(timer));
  });
  // Node's parser pushes each chunk here, and then `null` at the end of the body.
  patch(req, 'push', (chunk: unknown) => {
    if (chunk !== null) return true;
    restore();
    if (isCloseRequested) socket.destroySoon();
    return true;
  });
  socket.resume();
}
