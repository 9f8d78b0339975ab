// Prevents a thousand cancellations from opening a thousand sockets at once. Postgres forks a process
// for each cancel socket, as it does for any connection.
import { CountingSemaphore, captureAsyncContext } from '@ctx/internals';

/** The limit applies to each server, across all pools of this process. */
export const MAX_CANCEL_SOCKETS = 16;

const semaphores = new Map<string, CountingSemaphore>();

/**
 * Calls `onGranted`, in the caller's async context, when a cancel socket to `address` may be opened.
 * Call the returned function once, when the socket has closed or is not needed after all.
 */
export function acquireSocketPermit(address: string, onGranted: () => void): () => void {
  const semaphore = semaphores.get(address) ?? new CountingSemaphore(() => MAX_CANCEL_SOCKETS);
  semaphores.set(address, semaphore);
  const caller = semaphore.isFull ? captureAsyncContext() : undefined;
  const dequeue = semaphore.acquire(caller ? () => caller.runInAsyncScope(onGranted) : onGranted);
  return () => {
    const wasQueued = dequeue();
    if (wasQueued) return;
    semaphore.release();
    if (semaphore.held === 0) semaphores.delete(address);
  };
}
