import type { Readable } from 'node:stream';

/** Whether a framework would send `body` bit by bit: a Node or web stream, or a Response. */
export function isStream(body: unknown): boolean {
  return typeof body === 'object' && streamIn(body) !== undefined;
}

/** Closes a body that will never be sent, if it is a stream. */
export function closeBody(body: unknown): void {
  const stream = streamIn(body);
  if (!stream) return;
  if ('getReader' in stream) return void stream.cancel().catch(ignore);
  // A file that cannot be opened says so even after it has been destroyed.
  stream.on('error', ignore);
  stream.destroy?.();
}

/** Calls `listener` when a Node stream has closed. A web stream that is being read does not tell. */
export function onceClosed(body: unknown, listener: () => void): void {
  const stream = streamIn(body);
  if (!stream || 'getReader' in stream) return;
  if (stream.closed) listener();
  else stream.once?.('close', listener);
}

function streamIn(body: unknown): Readable | ReadableStream | undefined {
  const value = body as Partial<Readable & ReadableStream> | undefined;
  if (typeof value?.pipe === 'function') return body as Readable;
  if (typeof value?.getReader === 'function') return body as ReadableStream;
  // By its tag, as there are several classes of that name.
  const isResponse =
    value?.[Symbol.toStringTag as never] === 'Response' || body instanceof Response;
  return isResponse ? ((body as Response).body ?? undefined) : undefined;
}

function ignore(): void {}
