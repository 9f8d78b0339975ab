// A write can succeed although its context was cancelled. `first` and `gather` can therefore wait a
// bounded time, the grace, for cancelled tasks to settle and say what happened.
import { background, type Duration, OutcomeUnknownError, onDone, withTimeout } from '@ctx/core';
import { readDelay } from '../arguments.ts';

export function readGrace(grace: Duration | undefined): number | undefined {
  return grace === undefined ? undefined : readDelay('grace', grace);
}

/** Calls `onExpired` after `grace` milliseconds, unless the function it returns is called first. */
export function afterGrace(grace: number, onExpired: () => void): () => boolean {
  return onDone(withTimeout(background, grace), onExpired);
}

/** The error for a task that has not settled within the grace since `cause` ended its context. */
export function graceExpiredError(cause: unknown): OutcomeUnknownError {
  const message = 'a cancelled task did not answer within its grace, and may have taken effect';
  return new OutcomeUnknownError(message, { cause });
}
