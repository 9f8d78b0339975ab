// A cancellation rejects every call that is under way, including those that nobody awaits. Node
// ends the process for an unhandled rejection, so one client that disconnects could take the server
// down.
import { IGNORES_CANCELLATIONS, isAbortError } from '@ctx/protocol';
import { ContextNode } from '../context.ts';
import { isDeadlineExceeded, hasOnlyContextErrors, isOutcomeUnknown } from '../predicates.ts';
import { current } from './current.ts';
import { interceptEvents } from './intercept-events.ts';

const ERROR_EVENTS: unknown[] = [
  'unhandledRejection',
  'uncaughtException',
  'uncaughtExceptionMonitor',
];

function isCancellation(reason: unknown): boolean {
  if (hasOnlyContextErrors(reason)) return true;
  // Some clients throw an abort error that keeps no trace of their signal. Node reports a rejection
  // in the async context of its promise, so we ask whether the current context has ended.
  try {
    const ctx = isAbortError(reason) && !(reason as Error).cause && current();
    return !!ctx && !!ContextNode.forBoundCall(ctx).err;
  } catch {
    // A getter that throws must not replace the rejection.
    return false;
  }
}

function logIfNotable(error: unknown): void {
  if (isOutcomeUnknown(error)) {
    console.error('Work that nobody awaited may or may not have taken effect:', error);
  } else if (!current() && isDeadlineExceeded(error)) {
    // Outside a request no 504 reports the timeout, so it would pass in silence. The work may be
    // the start-up itself.
    console.error('Work that nobody awaited ran out of time:', error);
  }
}

/** Bun and Deno report a rejection only to listeners, not through `process.emit`. */
function listenForRejections(): () => void {
  const isOurs = (listener: object): boolean => IGNORES_CANCELLATIONS in listener;
  const onRejection = (reason: unknown): void => {
    const listeners = process.listeners('unhandledRejection');
    // Several calls, or copies of this package, each add a listener. Only the first one acts.
    if (listeners.find(isOurs) !== onRejection) return;
    if (isCancellation(reason)) logIfNotable(reason);
    else if (listeners.every(isOurs)) throw reason;
  };
  process.on('unhandledRejection', Object.assign(onRejection, { [IGNORES_CANCELLATIONS]: true }));
  return () => void process.off('unhandledRejection', onRejection);
}

/**
 * Keeps the process alive when the end of a context goes unhandled: in a promise that nobody awaits,
 * a stream with no `error` listener, or a callback that throws it. If the outcome of the work is
 * unknown, that is logged. Your own `unhandledRejection` and `uncaughtException` listeners do not
 * hear of these, and every other error does what it did before.
 *
 * @returns A function that undoes this call.
 * @example ignoreUnhandledCancellations(); // once, at start-up
 */
export function ignoreUnhandledCancellations(): () => void {
  if (process.versions.bun || process.versions.deno) return listenForRejections();
  const ignoredPromises = new WeakSet<object>();
  let awaitingRejectionEvent: unknown;
  // Adding listeners would make Node count every error as handled, and could not stop the
  // application's own listeners from exiting. So the events are intercepted before any listener.
  return interceptEvents((event, [error, promiseOrOrigin]) => {
    if (event === 'rejectionHandled') return ignoredPromises.has(error as object);
    if (!ERROR_EVENTS.includes(event) || !isCancellation(error)) return false;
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
    logIfNotable(error);
    return true;
  });
}
