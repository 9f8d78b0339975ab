import { type Context, isOutcomeUnknown, onDone, remaining, throwIfDone } from '@ctx/core';
import { reportIfCut } from './cut.ts';

const SERIALIZATION_FAILURE = '40001';
const DEADLOCK_DETECTED = '40P01';
const FIRST_BACKOFF_MS = 4;
const MAX_BACKOFF_MS = 250;

/** Whether a retry may help. This follows `cause`, since ORMs and a failed commit wrap the error. */
function isConflict(error: unknown): boolean {
  const seen = new Set<unknown>();
  let link = error as (Error & { code?: unknown }) | undefined;
  for (; link && !seen.has(link); link = link.cause as typeof link) {
    if (link.code === SERIALIZATION_FAILURE || link.code === DEADLOCK_DETECTED) return true;
    seen.add(link);
  }
  return false;
}

function sleep(ctx: Context, ms: number): Promise<void> {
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
export async function retryOnConflict<T>(
  ctx: Context,
  retries: number,
  run: () => Promise<T>,
  startedAt: number,
): Promise<T> {
  for (let retry = 0; ; retry++) {
    try {
      return await run();
    } catch (error) {
      if (retry >= retries || isOutcomeUnknown(error) || !isConflict(error)) throw error;
      const ms = Math.random() * Math.min(FIRST_BACKOFF_MS * 2 ** retry, MAX_BACKOFF_MS);
      if (ms >= remaining(ctx)) throw ctx.err ?? error;
      await sleep(ctx, ms).finally(() => {
        reportIfCut(ctx, 'waiting to retry', 'stopped', startedAt);
        throwIfDone(ctx);
      });
    }
  }
}
