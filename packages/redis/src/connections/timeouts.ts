import type { Redis } from 'ioredis';

/** How long a connection gets to show that it is alive, after the client has lost its own. */
export const LIVENESS_TIMEOUT_MS = 2000;
/** Giving up on a pop makes its outcome unknown, so a short stall must not be enough. */
const MIN_REPLY_TIMEOUT_MS = 1000;

/**
 * How long a reply may be overdue, by the client's options. This is `Infinity` if they set no
 * limit.
 */
export function replyTimeout(redis: Redis): number {
  const { socketTimeout, commandTimeout, blockingTimeout } = redis.options;
  const limits = [socketTimeout, commandTimeout, blockingTimeout].map((ms) => ms || Infinity);
  return Math.max(MIN_REPLY_TIMEOUT_MS, Math.min(...limits));
}

export class ReplyTimeoutError extends Error {
  constructor(ms: number) {
    super(`Redis timed out: its reply is ${ms} ms overdue`);
  }
}
