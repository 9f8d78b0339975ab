import { isErrored, isReadable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { ABOUT_THE_BODY } from './answer.ts';
import type { Reply } from './error-response.ts';

/** Their bodies do not show what they were made from, and on Bun a look changes what is sent. */
const isBunOrDeno = 'Bun' in globalThis || 'Deno' in globalThis;

export type Chunk = Awaited<ReturnType<ReadableStreamDefaultReader<Uint8Array>['read']>>;

/** A body that is being read. `ahead` holds the reads that have been asked for already. */
export interface Reading {
  readonly reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly ahead: Promise<Chunk>[];
}

/** `reply` as a Response, with those of the `earlier` headers that are not about a body. */
export function toResponse(reply: Reply, earlier: Iterable<[string, string]> = []): Response {
  const headers = new Headers([...earlier].filter(([name]) => !ABOUT_THE_BODY.test(name)));
  for (const [name, values] of Object.entries(reply.headers)) {
    headers.delete(name);
    for (const value of [values].flat()) headers.append(name, value);
  }
  return new Response(reply.body, { status: reply.status, headers });
}

/**
 * A function that says whether a response is known to need nothing more from its handler. On Node, a
 * body made from text or bytes is a byte stream, which closes as soon as it is first read.
 */
export function wholenessOf(response: Response): () => boolean {
  // Any stream closes when it is cancelled, so its kind is noted before a server can take it. Not for
  // a subclass: a look at the body of @hono/node-server's own would turn off that server's short cut.
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(response)) === Object.prototype;
  if (isBunOrDeno || (isPlain && !isWhole(response))) return () => false;
  return () => isWhole(response);
}

function isWhole(response: Response): boolean {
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

/** A response to send as it is if all of its body is there, and otherwise that body, being read. */
export async function readAhead(response: Response): Promise<Response | Reading> {
  const source = isBunOrDeno ? response.clone() : response;
  const { body } = source;
  if (!body) return response;
  const mayBeWhole = isBunOrDeno || isByteStream(body);
  const reader = body.getReader();
  if (!mayBeWhole) return { reader, ahead: [] };
  const ahead = [reader.read(), reader.read()];
  const reads = Promise.all(ahead).catch(() => undefined);
  const [first, second] = (await Promise.race([reads, setImmediate(undefined)])) ?? [];
  if (second?.done)
    return source === response
      ? new Response(first?.value ?? new Uint8Array(), response)
      : response;
  if (source !== response) response.body?.cancel().catch(() => {});
  return { reader, ahead };
}

function isByteStream(body: ReadableStream): boolean {
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}
