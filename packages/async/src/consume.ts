// A worker that runs its jobs on the shutdown context loses them at SIGTERM, or runs them twice: they
// have left the queue, and are cancelled half done. So here only the taking of jobs stops with that
// context. Each job has a context of its own, which is cancelled a grace later.
import { type Context, type Duration, onDone, withCancel, withoutCancel } from '@ctx/core';
import { runAsRequest, runWith } from '@ctx/core/node';
import { assertContext, ignore, isCancellationError } from '@ctx/internals';
import {
  assertFunction,
  assertLimit,
  assertOptionNames,
  readDelay,
  readOptions,
} from './arguments.ts';
import { exponentialBackoff } from './running/backoff.ts';
import { Condition } from './running/condition.ts';
import { afterGrace } from './running/grace.ts';
import { runTask } from './running/run-task.ts';
import { TimeSlice } from './running/time-slice.ts';
import { sleep } from './sleep.ts';
import type { Task } from './task.ts';

export interface ConsumeOptions<Job = unknown> {
  /** How many jobs may run at a time. Default: 1. */
  concurrency?: number | undefined;
  /** How long a job may run on after the context has ended, before it is cancelled. Default: 10 s. */
  grace?: Duration | undefined;
  /**
   * Gets the error of each failed job, with that job, and of each failed take, with none. It is
   * waited for, and if it fails, that is logged. Default: `console.error`.
   */
  onError?: ((error: unknown, job: Job | undefined) => unknown) | undefined;
}

const DEFAULT_GRACE_MS = 10_000;
const FIRST_BACKOFF_MS = 100;
const MAX_BACKOFF_MS = 5000;
/** Takes that keep finding nothing at once are spaced out, a millisecond more each time, up to this. */
const MAX_POLL_INTERVAL_MS = 100;

/**
 * Runs a queue worker: calls `take` whenever there is room for a job, and runs `work` on each job as a
 * request, with the values of `ctx`. A failed job or take goes to `onError`, and stops nothing.
 *
 * Only one `take` runs at a time. `null` or `undefined` is no job, but an empty array is one. Empty
 * and failed takes are repeated after a short pause. To poll less often, `sleep` in `take`.
 *
 * When `ctx` ends it takes no more, and resolves once the running jobs have settled. They are cancelled
 * after `grace`. A job that was taken always reaches `work`, so `take` must stop with its context.
 *
 * @example
 * await consume(ctx, (ctx) => bind(ctx, redis).blpop('jobs', 0), (ctx, [, job]) => send(ctx, job));
 */
export async function consume<Job>(
  ctx: Context,
  take: Task<Job | null | undefined>,
  work: (ctx: Context, job: Job) => unknown,
  options?: ConsumeOptions<Job>,
): Promise<void> {
  assertContext(ctx);
  assertFunction('take', take);
  assertFunction('the work', work);
  const given = readOptions(options);
  assertOptionNames(given, ['concurrency', 'grace', 'onError']);
  const { concurrency = 1, onError = logFailure } = given;
  assertLimit('concurrency', concurrency);
  assertFunction('onError', onError);
  const grace = readDelay('grace', given.grace ?? DEFAULT_GRACE_MS);
  const detached = withoutCancel(ctx);
  const jobSettled = new Condition();
  let running = 0;

  /** Never rejects. Bound calls in `onError` work during a shutdown too, to put a job back. */
  async function report(error: unknown, job?: Job): Promise<void> {
    try {
      await runWith(detached, async () => await onError(error, job));
    } catch (thrown) {
      console.error(new AggregateError([error, thrown], 'the onError of consume failed'));
    }
  }

  async function runJob(job: Job): Promise<void> {
    running++;
    const parent = withCancel(detached);
    let isSettled = false;
    // Each job times its own grace, so one that arrives after `ctx` has ended still gets all of it.
    let stopWaiting = onDone(ctx, (cause) => {
      if (isSettled) return;
      stopWaiting = afterGrace(grace, () =>
        parent.cancel(new Error('the job did not finish within the grace of consume', { cause })),
      );
    });
    try {
      await runAsRequest(parent, (jobCtx) => work(jobCtx, job));
    } catch (error) {
      await report(error, job);
    }
    isSettled = true;
    stopWaiting();
    running--;
    jobSettled.notify();
  }

  const takeJob = paced(ctx, take, report);
  for (const slice = new TimeSlice(); !ctx.err; ) {
    if (running >= concurrency) await jobSettled.wait();
    else if (slice.isOver) await slice.next();
    else {
      const job = await takeJob();
      if (job !== undefined) void runJob(job);
    }
  }
  while (running > 0) await jobSettled.wait();
}

/**
 * Returns a function that calls `take` once, and never rejects. If it gets no job it pauses before it
 * resolves with `undefined`, so that a queue that is down or empty is not flooded with calls.
 */
function paced<Job>(
  ctx: Context,
  take: Task<Job | null | undefined>,
  report: (error: unknown) => Promise<void>,
): () => Promise<Job | undefined> {
  const backoff = exponentialBackoff(FIRST_BACKOFF_MS, MAX_BACKOFF_MS);
  let failuresInARow = 0;
  let emptyInARow = 0;
  return async () => {
    const startedAt = performance.now();
    let pause: number;
    try {
      // With `runWith`, a take on a client that is bound to `current` stops with `ctx` too.
      const job = await runWith(ctx, () => runTask(withCancel(ctx), take));
      failuresInARow = 0;
      if (job !== null && job !== undefined) {
        emptyInARow = 0;
        return job;
      }
      pause = Math.min(++emptyInARow, MAX_POLL_INTERVAL_MS) - (performance.now() - startedAt);
    } catch (error) {
      if (!isCancellationError(ctx, error)) await report(error);
      pause = backoff(++failuresInARow);
    }
    if (pause > 0) await sleep(ctx, pause).catch(ignore);
    return undefined;
  };
}

/** The job itself is left out of the log, because it may hold secrets. */
function logFailure(error: unknown, job: unknown): void {
  console.error(job === undefined ? 'Could not take a job:' : 'A job failed:', error);
}
