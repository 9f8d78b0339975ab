/**
 * Sees the bytes of a request and its response move, so that limits.ts does not take a long
 * transfer for a stuck one. A `data` listener would start a paused stream, and a socket's counters
 * are shared by every request on HTTP/2. So methods are wrapped, on requests that have a limit.
 */
import type { Readable } from 'node:stream';
import { patch } from '../patch.ts';
import type { NodeResponse } from './messages.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;

function callingFirst(listener: () => void, method: Method): Method {
  return function (...args) {
    listener();
    return method.apply(this, args);
  };
}

/** Calls `listener` whenever a Node stream, such as a request, gets a chunk or its end. */
export function observeChunks(stream: Pick<Readable, 'push'>, listener: () => void): void {
  patch(stream, 'push', callingFirst(listener, Reflect.get(stream, 'push') as Method));
}

const LISTENERS = Symbol('@ctx/http output');

/** Calls `listener` for the head of `res`, for each write, and when a backlog has drained. */
export function observeOutput(
  res: NodeResponse & { [LISTENERS]?: (() => void)[] },
  listener: () => void,
): void {
  if (res[LISTENERS]) return void res[LISTENERS].push(listener);
  const listeners = (res[LISTENERS] = [listener]);
  const notify = (): void => listeners.forEach((each) => each());
  // Node calls `writeHead` itself for `flushHeaders` and for the first write.
  patch(res, 'writeHead', callingFirst(notify, Reflect.get(res, 'writeHead') as Method));
  // Compression middleware assigns its own `write`, and may hold many chunks back. Wrapping
  // whatever is assigned shows the handler's writes, whichever middleware came first.
  let write = callingFirst(notify, Reflect.get(res, 'write') as Method);
  Object.defineProperty(res, 'write', {
    configurable: true,
    get: () => write,
    set(assigned: Method) {
      write = callingFirst(notify, assigned);
    },
  });
  // That middleware also takes over `on('drain')`, but not this method.
  res.prependListener('drain', notify);
}

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

/**
 * Calls `listener` for each chunk that is read from the body of a web `Request`. That API has no
 * event for it, so `body` and the methods that read it go through a relay.
 */
export function observeWebUpload(request: Request, listener: () => void): void {
  const earlier = Object.getOwnPropertyDescriptor(request, 'body');
  const source = (): ReadableStream | null =>
    earlier?.get?.call(request) ?? Reflect.get(Object.getPrototypeOf(request), 'body', request);
  let relay: ReadableStream | null | undefined;
  const body = (): ReadableStream | null => (relay ??= source() && relayOf(source, listener));
  Reflect.defineProperty(request, 'body', { configurable: true, get: body });
  for (const name of BODY_READERS.filter((each) => each in request)) {
    patch(request, name, async () => {
      const response = new Response(body(), { headers: request.headers });
      return (Reflect.get(response, name) as Method).call(response);
    });
  }
}

/** The source is locked only by the first read, so that `request.clone()` works until then. */
function relayOf(source: () => ReadableStream | null, listener: () => void): ReadableStream {
  let reader: ReadableStreamDefaultReader | undefined;
  const open = (): ReadableStreamDefaultReader =>
    (reader ??= (source() as ReadableStream).getReader());
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await open().read();
        listener();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => open().cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
