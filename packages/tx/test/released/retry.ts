import { type Context, onDone, remaining } from '@ctx/core';

const SERIALIZATION_FAILURE = '40001';
const DEADLOCK_DETECTED = '40P01';
const FIRST_PAUSE = 4;
const LONGEST_PAUSE = 250;

/** Follows `cause`, since ORMs wrap the server's error, and so does a failed commit. */
function isConflict(error: unknown): boolean {
  const seen = new Set<unknown>();
  let link = error as (Error & { code?: unknown }) | undefined;
  for (; link && !seen.has(link); link = link.cause as typeof link) {
    if (link.name === 'OutcomeUnknownError') return false;
    if (link.code === SERIALIZATION_FAILURE || link.code === DEADLOCK_DETECTED) return true;
    seen.add(link);
  }
  return false;
}

function pause(ctx: Context, ms: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      stop();
      resolve();
    }, ms);
    const stop = onDone(ctx, (err) => {
      clearTimeout(timer);
      reject(err);
    });
  });
}

/** Repeats `run` after a conflict, with jittered backoff that never sleeps past the deadline. */
export async function retrying<T>(
  ctx: Context,
  retries: number,
  run: () => Promise<T>,
): Promise<T> {
  for (let retry = 0; ; retry++) {
    try {
      return await run();
    } catch (error) {
      if (retry >= retries || !isConflict(error)) throw error;
      const ms = Math.random() * Math.min(FIRST_PAUSE * 2 ** retry, LONGEST_PAUSE);
      if (ms >= remaining(ctx)) throw ctx.err ?? error;
      await pause(ctx, ms);
    }
  }
}
