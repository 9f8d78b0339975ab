/**
 * Makes a value for `ctx.err.cause`. Each is made once and shared, because capturing a stack for
 * every request would cost more than everything else that ctx does for it.
 */
function cause(code: string, message: string): Error {
  return Object.assign(new Error(message), { code, stack: `Error: ${message}` });
}

export const CLIENT_DISCONNECTED: Error = cause('CLIENT_DISCONNECTED', 'client disconnected');
export const RESPONSE_FINISHED: Error = cause('RESPONSE_FINISHED', 'response finished');
export const HANDLER_FAILED: Error = cause('HANDLER_FAILED', 'handler failed');
export const SERVER_SHUTDOWN: Error = cause('SERVER_SHUTDOWN', 'server shutting down');
export const SERVER_TIMEOUT: Error = cause('SERVER_TIMEOUT', "the server's timeout passed");
export const CALLER_TIMEOUT: Error = cause('CALLER_TIMEOUT', "the caller's timeout passed");
