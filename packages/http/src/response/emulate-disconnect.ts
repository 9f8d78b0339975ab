import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type NodeRequest, type NodeResponse, streamOf } from './messages.ts';
import { shadow } from '../patch.ts';
import { discardUpload, isUploading } from './upload.ts';

/** What a `close` listener reads to tell a client that left from a response that was sent. */
const SIGNS_OF_AN_END = ['finished', 'writableEnded', 'writableFinished'];

/**
 * Makes an answer that is about to be given in the handler's place look, to the handler and its
 * libraries, as if the client had left. They then abort their own signals and upstream calls.
 * Access logs still hear `finish` first, and find the answer's status.
 *
 * @param socket Absent where there is no real one.
 * @param listeners How many `close` listeners the socket had before the handler began.
 */
export function feignDeparture(
  req: NodeRequest,
  res: NodeResponse,
  socket: Socket | undefined,
  listeners: number,
  why: Error | undefined,
): void {
  res.prependListener('close', () => {
    for (const name of SIGNS_OF_AN_END) process.nextTick(shadow(res, name, false));
  });
  // It is about to be broken off, and the client really goes.
  if (res.headersSent) return;
  if (isUploading(req)) discardUpload(req, res, socket, why);
  else if (streamOf(req)) res.once('close', () => req.emit('aborted'));
  else if (!socket) res.once('finish', () => process.nextTick(() => res.emit('close')));
  else if (req.listenerCount('aborted') > 0 || socket.listenerCount('close') > listeners) {
    // Someone watches the connection itself, which is otherwise kept for the client's next request.
    (res as ServerResponse).shouldKeepAlive = false;
    socket.once('close', () => Object.assign(req, { aborted: true }).emit('aborted'));
  }
}
