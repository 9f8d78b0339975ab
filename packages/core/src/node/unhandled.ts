import { IGNORES_CANCELLATIONS, isAbortError } from '@ctx/protocol';
import { ContextNode } from '../context.ts';
import { isDeadlineExceeded, isOnlyEnding, isOutcomeUnknown } from '../predicates.ts';
import { current } from './current.ts';
import { interceptEvents } from './intercept-events.ts';

const EVENTS: unknown[] = ['unhandledRejection', 'uncaughtException', 'uncaughtExceptionMonitor'];

function isCancellation(reason: unknown): boolean {
  if (isOnlyEnding(reason)) return true;
  // Some clients keep no trace of their signal. Node reports a rejection in the async context of its
  // promise, so the request can be asked instead.
  try {
    const ctx = isAbortError(reason) && !(reason as Error).cause && current();
    return !!ctx && !!ContextNode.unlessAnswered(ctx).err;
  } catch {
    // A getter that throws must not replace the rejection.
    return false;
  }
}

function logIfNotable(error: unknown): void {
  if (isOutcomeUnknown(error)) {
    console.error('Work that nobody awaited may or may not have taken effect:', error);
  } else if (!current() && isDeadlineExceeded(error)) {
    // No request was answered for it, so nobody else will say so. It may be the start-up.
    console.error('Work that nobody awaited ran out of time:', error);
  }
}

/** For Bun and Deno, which report a rejection only to listeners, not through `process.emit`. */
function listenForRejections(): () => void {
  const isOurs = (listener: object): boolean => IGNORES_CANCELLATIONS in listener;
  const onRejection = (reason: unknown): void => {
    const listeners = process.listeners('unhandledRejection');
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
  const ignored = new WeakSet<object>();
  let raised: unknown;
  // Listeners would not do. They make Node count every error as handled, and cannot stop the
  // application's own listeners from exiting.
  return interceptEvents((event, [error, second]) => {
    if (event === 'rejectionHandled') return ignored.has(error as object);
    if (!EVENTS.includes(event) || !isCancellation(error)) return false;
    if (event === 'uncaughtExceptionMonitor') return true;
    if (second === 'unhandledRejection') {
      // --unhandled-rejections=strict raises a rejection just before it emits it. If that event does
      // not follow, it was the main module that failed, and the process must not go on.
      raised = error;
      process.nextTick(() => {
        if (raised !== error) return;
        console.error(error);
        process.exit(1);
      });
      return true;
    }
    raised = undefined;
    if (second instanceof Promise) ignored.add(second);
    logIfNotable(error);
    return true;
  });
}
