import { background, type Duration, OutcomeUnknownError, onDone, withTimeout } from '@ctx/core';
import { readDelay } from '../arguments.ts';

export function readGrace(grace: Duration | undefined): number | undefined {
  return grace === undefined ? undefined : readDelay('grace', grace);
}

/** Calls `then` after `grace` milliseconds, unless the function it returns is called first. */
export function afterGrace(grace: number, then: () => void): () => boolean {
  return onDone(withTimeout(background, grace), then);
}

/** What is known of a task that has not answered since its context ended with `cause`. */
export function unanswered(cause: unknown): OutcomeUnknownError {
  const message = 'a cancelled task did not answer within its grace, and may have taken effect';
  return new OutcomeUnknownError(message, { cause });
}
