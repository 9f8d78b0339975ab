import { type ContextError, isOutcomeUnknown } from '@ctx/core';
import { isAbortError } from '@ctx/internals';

// What Node's streams throw once the response is closed.
const CLOSED_CODES = new Set([
  'ERR_STREAM_DESTROYED',
  'ERR_STREAM_PREMATURE_CLOSE',
  'ERR_STREAM_UNABLE_TO_PIPE',
]);
// What body parsers, multipart parsers and file senders throw. Most have no code.
const CLOSED_MESSAGES =
  /^(request (aborted|closed)|stream is not readable|unexpected end of (form|multipart data)|client connection prematurely closed\.)$/i;

/**
 * Whether `error` only repeats that the request's context ended with `err`, or that its response
 * is closed to the handler. An unknown outcome says more than that, whatever it is wrapped in.
 */
export function isOwnCancellation(
  error: unknown,
  err: ContextError | undefined,
  closedBy: 'client' | 'takeover' | undefined,
): boolean {
  if (isOutcomeUnknown(error)) return false;
  if (err && (error === err || isAbortError(error))) return true;
  if (!closedBy) return false;
  const { code = '', message } = Object(error) as NodeJS.ErrnoException;
  if (closedBy === 'client' && code === 'ECONNABORTED') return true;
  return CLOSED_CODES.has(code) || (typeof message === 'string' && CLOSED_MESSAGES.test(message));
}
