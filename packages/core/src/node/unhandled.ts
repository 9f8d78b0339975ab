// A cancellation rejects every call that is under way, including those that nobody awaits. Node
// ends the process for an unhandled rejection, so one client that disconnects could take the server
// down.
import { IGNORES_CANCELLATIONS } from '@ctx/protocol';
import { assertOptions, throwBadArgument } from '../bad-argument.ts';
import { isDeadlineExceeded, isOutcomeUnknown } from '../predicates.ts';
import type { Context } from '../types.ts';
import { current } from './current.ts';
import { interceptEvents } from './intercept-events.ts';
import { cancelledRequestOf } from './run-as-request.ts';
import {
  isAbortedQueryObject,
  isCancellation,
  isRequestCancellation,
} from './unhandled-cancellation.ts';

interface IgnoreOptions {
  /**
   * Drops a cancellation only if it ended a request, of @ctx/http or `runAsRequest`, or a context
   * derived from one. Any other does what it would without the call, so a worker's loop that runs
   * out of time still ends the process.
   */
  only?: 'requests' | undefined;
}

const ERROR_EVENTS: unknown[] = [
  'unhandledRejection',
  'uncaughtException',
  'uncaughtExceptionMonitor',
];

/** Node reports an unhandled error in the async context of the work that failed. */
function contextOfFailure(promise: unknown): Context | undefined {
  return cancelledRequestOf(promise) ?? current();
}

function shouldDrop(error: unknown, promise: unknown, only: IgnoreOptions['only']): boolean {
  const isInScope = only ? isRequestCancellation : isCancellation;
  return isInScope(error, contextOfFailure(promise)) || isAbortedQueryObject(error, promise);
}

function logIfNotable(error: unknown, promise: unknown): void {
  if (isOutcomeUnknown(error)) {
    console.error('Work that nobody awaited may or may not have taken effect:', error);
  } else if (
    isDeadlineExceeded(error) &&
    !isRequestCancellation(error, contextOfFailure(promise))
  ) {
    // Outside a request no 504 reports the timeout, so it would pass in silence. The work may be
    // the start-up itself, or a worker's loop.
    console.error('Work that nobody awaited ran out of time:', error);
  }
}

/** Bun and Deno report a rejection only to listeners, not through `process.emit`. */
function listenForRejections(only: IgnoreOptions['only']): () => void {
  const isOurs = (listener: object): boolean => IGNORES_CANCELLATIONS in listener;
  const onRejection = (reason: unknown, promise: unknown): void => {
    const listeners = process.listeners('unhandledRejection');
    // Several calls, or copies of this package, each add a listener. Only the first one acts.
    if (listeners.find(isOurs) !== onRejection) return;
    if (shouldDrop(reason, promise, only)) logIfNotable(reason, promise);
    else if (listeners.every(isOurs)) throw reason;
  };
  Object.assign(onRejection, { [IGNORES_CANCELLATIONS]: true });
  // On Node an error is dropped if any call drops it. So here the one that drops most goes first.
  const isAfterOurs = process.listeners('unhandledRejection').some(isOurs);
  if (!only && isAfterOurs) process.prependListener('unhandledRejection', onRejection);
  else process.on('unhandledRejection', onRejection);
  return () => void process.off('unhandledRejection', onRejection);
}

/**
 * Keeps the process alive when the end of a context goes unhandled: in a promise that nobody awaits,
 * a stream with no `error` listener, or a callback that throws it. If the outcome of the work is
 * unknown, or a deadline that belongs to no request has passed, that is logged. Your own `unhandledRejection` and `uncaughtException` listeners do not
 * hear of these, and every other error does what it did before.
 *
 * @returns A function that undoes this call.
 * @example ignoreUnhandledCancellations({ only: 'requests' }); // once, at start-up
 */
export function ignoreUnhandledCancellations(options?: IgnoreOptions): () => void {
  assertOptions(options, ['only'], '{ only: "requests" }');
  const only = options?.only;
  if (only !== undefined && only !== 'requests') {
    throwBadArgument('"requests" for the option only', only);
  }
  if (process.versions.bun || process.versions.deno) return listenForRejections(only);
  const ignoredPromises = new WeakSet<object>();
  let awaitingRejectionEvent: unknown;
  // Adding listeners would make Node count every error as handled, and could not stop the
  // application's own listeners from exiting. So the events are intercepted before any listener.
  return interceptEvents((event, [error, promiseOrOrigin]) => {
    if (event === 'rejectionHandled') return ignoredPromises.has(error as object);
    if (!ERROR_EVENTS.includes(event) || !shouldDrop(error, promiseOrOrigin, only)) return false;
    if (event === 'uncaughtExceptionMonitor') return true;
    if (promiseOrOrigin === 'unhandledRejection') {
      // With --unhandled-rejections=strict, Node raises a rejection as an uncaught exception just
      // before it emits `unhandledRejection`. If that event does not follow, it was the main module
      // that failed, and the process must not go on.
      awaitingRejectionEvent = error;
      process.nextTick(() => {
        if (awaitingRejectionEvent !== error) return;
        console.error(error);
        process.exit(1);
      });
      return true;
    }
    awaitingRejectionEvent = undefined;
    if (promiseOrOrigin instanceof Promise) ignoredPromises.add(promiseOrOrigin);
    logIfNotable(error, promiseOrOrigin);
    return true;
  });
}
