/**
 * Finds out whose cancellation an error is. An ORM or an HTTP client often wraps `ctx.err`, and
 * core's `isCanceled` says that an error holds a cancellation, but not which one.
 */
import type { ContextError } from '@ctx/core';
import { causesOf, isCancellationError, membersOf } from '@ctx/internals';
import { isRequestCause } from './causes.ts';

/** Errors can refer to each other in a circle, so a search gives up at this depth. */
const MAX_DEPTH = 8;

/** The errors directly inside `error`. An `AggregateError` or a `SuppressedError` has several. */
function errorsIn(error: unknown): unknown[] {
  try {
    const members = membersOf(Object(error));
    if (members.length > 0) return members;
    const wrapped = causesOf(Object(error)).find((each) => each !== undefined && each !== null);
    return wrapped === undefined ? [] : [wrapped];
  } catch {
    // A getter that throws must not replace the error that is being handled.
    return [];
  }
}

/** Whether `error` wraps `err`, and aggregates no other failure. */
export function wrapsOnly(error: unknown, err: ContextError): boolean {
  const leadsToErr = (each: unknown, depth: number): boolean => {
    // MikroORM copies the fields of `err`, so only its cause is left to know it by.
    if (each === err || (err.cause !== undefined && each === err.cause)) return true;
    const inner = depth < MAX_DEPTH ? errorsIn(each) : [];
    return inner.length > 0 && inner.every((one) => leadsToErr(one, depth + 1));
  };
  return isCancellationError({ err }, error) && leadsToErr(error, 0);
}

/** If `error` holds the error with which some request ended, returns why that request ended. */
export function findRequestCause(error: unknown): Error | undefined {
  const seen = new Set([error]);
  for (const each of seen) {
    if (isRequestCause(each)) return each;
    for (const inner of errorsIn(each)) seen.add(inner);
  }
  return undefined;
}
