/**
 * Makes a takeover look like a client's disconnect to the handler, which may still be running.
 *
 * After a 504, Node would tell the handler's libraries that the response had been sent normally, so
 * a proxy would keep its upstream call open. The handler's next `setHeader` would also throw.
 * Libraries already cope with a disconnect, so `emulateDisconnect` gives them its events, and
 * `stubOutResponse` makes later calls harmless.
 */
import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { ignore } from '@ctx/internals';
import { patch } from '../patch.ts';
import { closeBody } from './body.ts';
import { http2StreamOf, type NodeRequest, type NodeResponse } from './messages.ts';
import { discardUpload, isUploading } from './upload.ts';

/** A `close` listener reads these to tell a disconnect from a response that was sent. */
const FINISHED_FLAGS = ['finished', 'writableEnded', 'writableFinished'];

/**
 * Arranges the events of a disconnect. Call it before sending the error response. The handler's
 * libraries then abort their own signals and upstream calls. Access logs still get `finish` first,
 * with the status that was sent.
 *
 * @param socket Absent where there is no real socket.
 * @param initialCloseListeners How many `close` listeners the socket had before the handler began.
 */
export function emulateDisconnect(
  req: NodeRequest,
  res: NodeResponse,
  socket: Socket | undefined,
  initialCloseListeners: number,
  cause: Error | undefined,
): void {
  // The flags are false while the `close` listeners run, and are restored on the next tick.
  res.prependListener('close', () => {
    for (const name of FINISHED_FLAGS) process.nextTick(patch(res, name, false));
  });
  // A response that has begun is about to be aborted, which is a real disconnect.
  if (res.headersSent) return;
  if (isUploading(req)) discardUpload(req, res, socket, cause);
  else if (http2StreamOf(req)) res.once('close', () => req.emit('aborted'));
  else if (!socket) res.once('finish', () => process.nextTick(() => res.emit('close')));
  else if (
    req.listenerCount('aborted') > 0 ||
    socket.listenerCount('close') > initialCloseListeners
  ) {
    // A library watches the connection itself, so that must close and cannot be kept alive.
    (res as ServerResponse).shouldKeepAlive = false;
    socket.once('close', () => Object.assign(req, { aborted: true }).emit('aborted'));
  }
}

const STUBBED_METHODS: PropertyDescriptorMap = Object.fromEntries(
  [
    'addTrailers',
    'appendHeader',
    'destroy',
    'flushHeaders',
    'removeHeader',
    'setHeader',
    'setHeaders',
    'writeContinue',
    'writeEarlyHints',
    'writeHead',
    'writeProcessing',
  ].map((name) => [name, method(stub)]),
);

/**
 * Makes a response that was taken over look closed. Nothing that the handler does with it
 * afterwards throws, reaches the client or keeps a source open. This matters because any client can
 * cause a takeover, by sending a short `grpc-timeout`.
 *
 * @param onEnd Called when the handler ends the response that it no longer has.
 */
export function stubOutResponse(req: NodeRequest, response: NodeResponse, onEnd: () => void): void {
  const res = response as ServerResponse;
  if (isStubbedOut(res)) return;
  Object.defineProperties(res, STUBBED_METHODS);
  Object.defineProperties(res, {
    end: method((...args: unknown[]) => (onEnd(), stub.apply(res, args))),
    write: method(failingWrite(res)),
    writableEnded: constant(true),
    // Access logs read the status late, when the handler may have set its own.
    statusCode: constant(res.statusCode),
  });
  res.on('error', ignore);
  // Two sources are spared: the request, because destroying it would lose the error response, and a
  // source that still feeds other responses.
  const closeSource = (source: Readable): void => {
    if (source !== req && source.listenerCount('data') === 0) closeBody(source);
  };
  // Node removes its own `data` listener only after this event, so the check waits a tick.
  res.on('unpipe', (source: Readable) => process.nextTick(closeSource, source));
  res.on('pipe', (source: Readable) => {
    source.unpipe?.(res);
    // The source is closed at once, or it would start to flow with no backpressure.
    closeSource(source);
  });
}

export function isStubbedOut(res: NodeResponse): boolean {
  return res.writeContinue === stub;
}

/** Does nothing, but still calls back and returns `this`, as the real methods do. */
function stub(this: unknown, ...args: unknown[]): unknown {
  const callback = args.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  return this;
}

/**
 * Makes a `write` that always fails. The failure comes on the next turn of the event loop, so that
 * a loop which ignores it and writes again cannot block the process.
 */
function failingWrite(res: ServerResponse): (...args: unknown[]) => false {
  let error: Error | undefined;
  return (...args) => {
    if (!error) {
      error = Object.assign(new Error('the response is closed'), { code: 'ERR_STREAM_DESTROYED' });
      setImmediate(() => {
        res.emit('error', error);
        // A `pipeline` from a generator that has seen `finish` listens only for `drain`, and fails
        // if that event has an argument.
        res.emit('drain', error);
      });
    }
    const callback = args.at(-1);
    if (typeof callback === 'function') setImmediate(callback as (error?: Error) => void, error);
    return false;
  };
}

function method(value: unknown): PropertyDescriptor {
  return { value, configurable: true, writable: true };
}

function constant(value: unknown): PropertyDescriptor {
  return { get: () => value, set() {}, configurable: true };
}
