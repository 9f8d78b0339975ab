/**
 * Delays the calls of `onCancel`. When a request is cancelled, its adapters have yet to hear from
 * their servers, so an immediate log line would have an empty `error.cut`. A process that exits
 * during the delay would lose the line, so the calls that are pending then are made at once.
 */
const DELAY_MS = 1000;

const pending = new Set<() => void>();

/** Calls `notice` once: in a second, or when the process exits. It must not throw. */
export function scheduleCancelNotice(notice: () => void): void {
  if (pending.size === 0) process.on('exit', deliverAll);
  pending.add(notice);
  setTimeout(deliver, DELAY_MS, notice);
}

function deliver(notice: () => void): void {
  if (!pending.delete(notice)) return;
  if (pending.size === 0) process.off('exit', deliverAll);
  notice();
}

function deliverAll(): void {
  for (const notice of pending) deliver(notice);
}
