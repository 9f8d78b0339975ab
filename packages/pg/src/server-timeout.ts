// Prevents blaming the server for a stall of this process. If the event loop is blocked for 400 ms,
// a plain timer of 250 ms fires although the response is already waiting in the socket, or although
// the request was never even written.
import { setTimeoutAfterIo } from '@ctx/internals';

const SLICE_MS = 50;

export interface ServerTimeout {
  clear(): void;
}

/** A time limit that follows what is being measured. Both functions are called for every slice. */
export interface AdaptiveLimit {
  /** How many milliseconds may pass without progress. */
  limitMs(): number;
  /** A counter. Whenever it changes, the time starts again from zero. */
  progress?(): number;
}

/**
 * Calls `onTimeout` when the server has taken too long, after letting the sockets be read once more.
 *
 * A number is a limit that the user has set, and is kept exactly. An adaptive limit is counted in
 * slices of 50 ms, so that a stall of any length uses up only one slice.
 */
export function setServerTimeout(
  limit: number | AdaptiveLimit,
  onTimeout: () => void,
): ServerTimeout {
  if (typeof limit === 'number') return setTimeoutAfterIo(limit, onTimeout);
  let timer: NodeJS.Timeout | undefined;
  let immediate: NodeJS.Immediate | undefined;
  const waitOneSlice = (waitedBefore: number): void => {
    const progressBefore = limit.progress?.();
    timer = setTimeout(() => {
      const waited = limit.progress?.() === progressBefore ? waitedBefore + SLICE_MS : 0;
      // Adding half a slice rounds the limit to the nearest slice.
      if (waited + SLICE_MS / 2 < limit.limitMs()) waitOneSlice(waited);
      else immediate = setImmediate(onTimeout);
    }, SLICE_MS);
  };
  waitOneSlice(0);
  return {
    clear() {
      clearTimeout(timer);
      clearImmediate(immediate);
    },
  };
}
