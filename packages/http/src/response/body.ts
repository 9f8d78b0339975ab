/**
 * Recognises and closes streamed bodies. A stream that a handler returns after a takeover is never
 * read, and would keep its file or upstream call open.
 */
import type { Readable } from 'node:stream';
import { ignore } from '@ctx/internals';

/** Whether a framework would send `body` bit by bit: a Node or web stream, or a Response. */
export function isStream(body: unknown): boolean {
  return typeof body === 'object' && streamIn(body) !== undefined;
}

/** Closes a body that will never be sent, if it is a stream. */
export function closeBody(body: unknown): void {
  const stream = streamIn(body);
  if (!stream) return;
  if ('getReader' in stream) return void stream.cancel().catch(ignore);
  // A file that cannot be opened emits `error` even after its stream has been destroyed.
  stream.on('error', ignore);
  stream.destroy?.();
}

/** Calls `listener` when a Node stream has closed. A locked web stream has no such event. */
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
  // Several classes are named Response, such as a polyfill's, so the tag counts too.
  const isResponse =
    value?.[Symbol.toStringTag as never] === 'Response' || body instanceof Response;
  return isResponse ? ((body as Response).body ?? undefined) : undefined;
}
