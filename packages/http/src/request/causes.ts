import { sharedCause } from '@ctx/internals';

const CAUSES = new Set<unknown>();

/** Whether `value` is one of the causes below, with which only a request's context ends. */
export function isRequestCause(value: unknown): value is Error {
  return CAUSES.has(value);
}

/** Makes a value for `ctx.err.cause` that `isRequestCause` recognises. */
function cause(code: string, message: string): Error {
  const error = sharedCause(code, message);
  CAUSES.add(error);
  return error;
}

export const CLIENT_DISCONNECTED: Error = cause('CLIENT_DISCONNECTED', 'client disconnected');
export const RESPONSE_FINISHED: Error = cause('RESPONSE_FINISHED', 'response finished');
export const HANDLER_FAILED: Error = cause('HANDLER_FAILED', 'handler failed');
export const SERVER_SHUTDOWN: Error = cause('SERVER_SHUTDOWN', 'server shutting down');
export const SERVER_TIMEOUT: Error = cause('SERVER_TIMEOUT', "the server's timeout passed");
export const CALLER_TIMEOUT: Error = cause('CALLER_TIMEOUT', "the caller's timeout passed");
export const RESPONSE_TIMEOUT: Error = cause(
  'RESPONSE_TIMEOUT',
  'the response did not begin in time',
);
export const IDLE_TIMEOUT: Error = cause('IDLE_TIMEOUT', 'the response was silent for too long');
