import { type ContextError, isOutcomeUnknown } from '@ctx/core';
import { CLIENT_DISCONNECTED } from './causes.ts';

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
 * Whether `error` only repeats that the request's context ended with `err`. An unknown outcome
 * says more than that, whatever it is wrapped in.
 */
export function isOwnCancellation(
  error: unknown,
  err: ContextError | undefined,
  wasTakenOver: boolean,
): boolean {
  if (!err || isOutcomeUnknown(error)) return false;
  const { name, cause, code = '', message } = Object(error) as NodeJS.ErrnoException;
  if (error === err || (name === 'AbortError' && cause === err)) return true;
  const hasClientLeft = err.cause === CLIENT_DISCONNECTED;
  if (hasClientLeft && code === 'ECONNABORTED') return true;
  if (!hasClientLeft && !wasTakenOver) return false;
  return CLOSED_CODES.has(code) || (typeof message === 'string' && CLOSED_MESSAGES.test(message));
}
