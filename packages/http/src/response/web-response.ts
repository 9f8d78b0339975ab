/**
 * Tells a web `Response` with a buffered body from one that streams. The API shows both as a
 * `ReadableStream`, but only a stream needs its context to stay live, and only a stream is aborted
 * at the deadline.
 */
import { isErrored, isReadable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { BODY_HEADERS } from './error-response.ts';
import type { RenderedResponse } from './error-response.ts';

/**
 * On Bun and Deno a body does not show what it was made from, and on Bun even reading
 * `response.body` changes what is sent.
 */
const isBun = 'Bun' in globalThis;
const isBunOrDeno = isBun || 'Deno' in globalThis;

type Chunk = Awaited<ReturnType<ReadableStreamDefaultReader<Uint8Array>['read']>>;

/** A body that is being read. `pendingReads` holds the reads that `readAhead` has started. */
export interface BodyReader {
  readonly reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly pendingReads: Promise<Chunk>[];
}

/** Makes a `Response`, which keeps those `earlier` headers that do not describe a body. */
export function toWebResponse(
  rendered: RenderedResponse,
  earlier: Iterable<[string, string]> = [],
): Response {
  const headers = new Headers([...earlier].filter(([name]) => !BODY_HEADERS.test(name)));
  for (const [name, values] of Object.entries(rendered.headers)) {
    headers.delete(name);
    for (const value of [values].flat()) headers.append(name, value);
  }
  return new Response(rendered.body, { status: rendered.status, headers });
}

/**
 * Returns a function that says whether `response` is known to need nothing more from its handler.
 * On Node, a body made from text or bytes is a byte stream, which closes as soon as it is first
 * read.
 */
export function bufferCheckFor(response: Response): () => boolean {
  // A cancelled stream is closed too and would later pass for buffered, so a plain Response is
  // checked now, before a server can take its body. A subclass is not, because reading the body of
  // @hono/node-server's own Response would turn off that server's fast path.
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(response)) === Object.prototype;
  if (isBunOrDeno || (isPlain && !isBuffered(response))) return () => false;
  return () => isBuffered(response);
}

function isBuffered(response: Response): boolean {
  try {
    const { body } = response;
    if (!body) return true;
    if (isErrored(body as never)) return false;
    return body.locked ? !isReadable(body as never) : isByteStream(body);
  } catch {
    // The lighter Response of @hono/node-server cannot show a stream that it is sending.
    return false;
  }
}

/** Returns a response to send as it is if the body is buffered, and otherwise its reader. */
export async function readAhead(response: Response): Promise<Response | BodyReader> {
  if (isBun) return readAheadOnBun(response);
  const source = isBunOrDeno ? response.clone() : response;
  const { body } = source;
  if (!body) return response;
  const mayBeBuffered = isBunOrDeno || isByteStream(body);
  const reader = body.getReader();
  if (!mayBeBuffered) return { reader, pendingReads: [] };
  // A buffered body yields one chunk and then its end, within one turn of the event loop.
  const pendingReads = [reader.read(), reader.read()];
  const reads = Promise.all(pendingReads).catch(() => undefined);
  const [first, second] = (await Promise.race([reads, setImmediate(undefined)])) ?? [];
  if (second?.done)
    return source === response
      ? new Response(first?.value ?? new Uint8Array(), response)
      : response;
  if (source !== response) response.body?.cancel().catch(() => {});
  return { reader, pendingReads };
}

/**
 * Bun gives text and files their type, length and ranges only if their `Response` is untouched, and
 * reading a clone takes them for streams if they are large. But only a stream is teed by `clone`,
 * and cancelling one branch of a tee does not settle while the other is open.
 */
async function readAheadOnBun(response: Response): Promise<Response | BodyReader> {
  const isWhole = (): boolean => true;
  const cancelled = response.clone().body?.cancel().then(isWhole, isWhole) ?? true;
  if (await Promise.race([cancelled, setImmediate(false)])) return response;
  return { reader: (response.body as ReadableStream<Uint8Array>).getReader(), pendingReads: [] };
}

function isByteStream(body: ReadableStream): boolean {
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}
