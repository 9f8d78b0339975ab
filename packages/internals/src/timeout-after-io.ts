// Prevents a false timeout after a stall of the event loop. Node runs timers before it reads
// sockets, so a plain `setTimeout` can give up on a reply that has already arrived.

/** Node treats a longer delay as 1 ms. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface IoTimeout {
  /** Stops the timeout, even if its time has passed and only the read is outstanding. */
  clear(): void;
  /** Lets the process exit while the timeout is pending. */
  unref(): void;
}

/**
 * Calls `onTimeout` once `ms` have passed and the sockets have been read once more. A delay too
 * long for a timer, such as `Infinity`, never fires.
 */
export function setTimeoutAfterIo(ms: number, onTimeout: () => void): IoTimeout {
  let immediate: NodeJS.Immediate | undefined;
  const timer =
    ms > LONGEST_TIMER_MS ? undefined : setTimeout(() => (immediate = setImmediate(onTimeout)), ms);
  return {
    clear() {
      clearTimeout(timer);
      clearImmediate(immediate);
    },
    unref() {
      timer?.unref();
    },
  };
}
