import { captureAsyncContext } from '@ctx/internals';

const atLoad = captureAsyncContext();

/**
 * Runs `fn` outside the caller's async context. A socket or timer that outlives one request would
 * otherwise keep that request alive, and put the work of later ones in its trace.
 */
export function runDetached<T>(fn: () => T): T {
  return atLoad.runInAsyncScope(fn);
}
