// Dropping too few unhandled errors lets one client's disconnect end the process. Dropping too many
// hides a bug, or leaves a dead worker in a live process. These tests draw that line, from the error
// and from `ctx`, which is the context of the work that failed, if that is known.
import { FROM_REQUEST, isAbortError, PARENT } from '@ctx/protocol';
import { ContextNode, requestKey } from '../context.ts';
import { everyContextError, everyRootCause, hasOnlyContextErrors } from '../predicates.ts';
import { timeSinceRequestAbort } from '../scope/signal-controller.ts';
import type { Context } from '../types.ts';

/** The SQLSTATE of a cancelled statement, which any Postgres driver passes on as `code`. */
const QUERY_CANCELED = '57014';

/** How long a server may take to confirm that it has cancelled a query. */
const CANCEL_REPLY_MS = 5000;

/** Whether `error` says no more than that some context has ended. */
export function isCancellation(error: unknown, ctx: Context | undefined): boolean {
  return hasOnlyContextErrors(error) || isAbortUnder(error, ctx);
}

/** Whether `error` is a cancellation that ended a request, or a context derived from one. */
export function isRequestCancellation(error: unknown, ctx: Context | undefined): boolean {
  if (!hasOnlyContextErrors(error)) return isAbortUnder(error, ctx) && isInRequest(ctx);
  return everyContextError(error, (each) => !!each[FROM_REQUEST] || endedRequestOf(each, ctx));
}

/**
 * A query object, such as that of postgres.js's `execute()`, is a subclass of `Promise` that a socket
 * rejects, so from Node 24 on `current()` does not say whose it is. We take an aborted one for a
 * request's if a request's signal has just aborted. That cannot hide a dead loop, since the promise
 * of an async function is never of a subclass.
 */
export function isAbortedQueryObject(error: unknown, promise: unknown): boolean {
  if (!(promise instanceof Promise) || promise.constructor === Promise) return false;
  return timeSinceRequestAbort() < CANCEL_REPLY_MS && everyRootCause(error, saysAborted);
}

function isInRequest(ctx: Context | undefined): boolean {
  return ctx?.value(requestKey) !== undefined;
}

/**
 * A request that its parent ends has the parent's error, and so has the loop that started the
 * request. That error counts as the request's only where the work that failed is the request's.
 */
function endedRequestOf(error: unknown, ctx: Context | undefined): boolean {
  let up: (Context & { [PARENT]?: Context | undefined }) | undefined = ctx;
  for (; up && isInRequest(up); up = up[PARENT]) {
    if (up.err === error) return true;
  }
  return false;
}

/**
 * Some clients throw an error that keeps no trace of their signal. It counts as a cancellation if
 * it says that a call was aborted, and the signal of `currentSignal()` has aborted.
 */
function isAbortUnder(error: unknown, ctx: Context | undefined): boolean {
  return !!ctx && everyRootCause(error, saysAborted) && !!ContextNode.forBoundCall(ctx).err;
}

/**
 * Only the kind of an error can say this: a bug's message may well hold the same words, as in
 * "controller.abort is not a function". node-redis, for one, names its classes but not its errors.
 */
function saysAborted(error: Partial<Record<string, unknown>>): boolean {
  // Postgres uses the same code for its own `statement_timeout`.
  if (error.code === QUERY_CANCELED) return !String(error.message).includes('timeout');
  return isAbortError(error) || /Abort(?![a-z])/.test(error.constructor?.name);
}
