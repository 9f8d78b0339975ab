import type { ServerResponse } from 'node:http';
import { constants } from 'node:http2';
import type { Socket } from 'node:net';
import { type NodeRequest, type NodeResponse, streamOf } from './messages.ts';
import { shadow } from '../patch.ts';

/** How long a client may go on sending after its answer, and how long it may be silent. */
const LONGEST_MS = 30_000;
const SILENCE_MS = 2000;

/** Whether more of the request's body is still to arrive. */
export function isUploading(req: NodeRequest): boolean {
  // A mock does not say.
  if (req.complete !== false) return false;
  const stream = streamOf(req);
  if (stream) return !stream.endAfterHeaders;
  return 'transfer-encoding' in req.headers || Number(req.headers['content-length']) > 0;
}

/** Nobody wants the rest of an upload. Once the answer is out, its reader fails with `why`. */
export function discardUpload(
  req: NodeRequest,
  res: NodeResponse,
  socket: Socket | undefined,
  why: Error | undefined,
): void {
  const stream = streamOf(req);
  if (stream) {
    stream.once('finish', () => setTimeout(() => stream.close(constants.NGHTTP2_NO_ERROR)));
    res.once('close', () => req.emit('aborted'));
  } else if (socket) {
    (res as ServerResponse).shouldKeepAlive = false;
    closeAfterUpload(req, socket);
    res.once('close', () => {
      // A request that has its socket takes that with it.
      const restore = shadow(req, 'socket', null);
      req.destroy(why);
      restore();
    });
  }
}

/**
 * Closing a socket that still receives data resets it, and the client then loses the answer. So
 * the data is read and dropped, and Node's call to close the socket waits for the last of it.
 */
function closeAfterUpload(req: NodeRequest, socket: Socket): void {
  let isDue = false;
  const restore = shadow(socket, 'destroySoon', () => {
    isDue = true;
    const timer = setTimeout(() => socket.destroy(), LONGEST_MS).unref();
    socket.setTimeout(SILENCE_MS, () => socket.destroy()).once('close', () => clearTimeout(timer));
  });
  shadow(req, 'push', (chunk: unknown) => {
    if (chunk !== null) return true;
    restore();
    if (isDue) socket.destroySoon();
    return true;
  });
  socket.resume();
}
