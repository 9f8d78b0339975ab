// Prevents a paused cursor from keeping its connection and its locks. While the consumer works on a
// batch the server is idle, so a cancel request does nothing, and the driver waits for the consumer.
import type { Query } from './driver.ts';

/**
 * Watches the pauses of a cursor, and calls `close` instead of going on once `isStopping()`.
 * `close` is given a function that makes the driver stop waiting for the consumer.
 *
 * @returns A function that calls `close` now if the cursor is paused.
 */
export function watchPauses(
  query: Query,
  isStopping: () => boolean,
  close: (stopWaiting: () => void) => void,
): () => void {
  let consume = query.cursorFn;
  let interrupt: (() => void) | undefined;

  const onRows: Query['cursorFn'] = (rows) => {
    // After the last batch the server has finished, and the driver has freed the connection.
    if (rows.command) return consume?.(rows);
    return new Promise((resume, fail) => {
      // The driver adds the query's text to this error, so it must not be the shared `ctx.err`.
      const stop = () => close(() => fail(new Error('the cursor was stopped')));
      if (isStopping()) return stop();
      const endPause = (proceed: (value: unknown) => void) => (value: unknown) => {
        interrupt = undefined;
        if (isStopping()) stop();
        else proceed(value);
      };
      interrupt = stop;
      new Promise((done) => done(consume?.(rows))).then(endPause(resume), endPause(fail));
    });
  };

  // In a `for await` loop, the driver sets a new consumer for each batch.
  Object.defineProperty(query, 'cursorFn', {
    get: () => onRows,
    set(next: Query['cursorFn']) {
      consume = next;
    },
  });
  return () => interrupt?.();
}
