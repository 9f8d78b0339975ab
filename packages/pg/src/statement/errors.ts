import { OutcomeUnknownError } from '@ctx/core';
import type { Sql } from '../sql/sql.ts';

/** The error for a COMMIT that could not commit, because of an earlier error that was caught. */
export function abortedError(cause: unknown): Error {
  return new Error('the transaction was rolled back, because a statement in it failed', { cause });
}

/** The error for a statement that begins a transaction on a pool. */
export function leftOpenError(): Error {
  return new Error(
    'a query on a pool cannot leave a transaction open, since the next may get another connection: ' +
      'use transaction() from @ctx/tx, or send BEGIN on a client from connect() or withClient()',
  );
}

const DOUBTS = {
  'no response': "the server's verdict never came",
  'leaked transaction': 'it ran in a transaction that someone had left open in the pool',
  'partly committed': 'it was cancelled, but it can commit on its way',
  'not replicated': 'it was committed, but may not have reached the synchronous standby',
};

export function outcomeUnknownError(sql: Sql, doubt: keyof typeof DOUBTS, cause: unknown): Error {
  const what = sql.kinds[0] === 'commit' ? 'COMMIT' : 'statement';
  const message = `the ${what} may or may not have taken effect: ${DOUBTS[doubt]}`;
  return withCodeOf(cause, new OutcomeUnknownError(message, { cause }));
}

/**
 * Copies the `code` of a server's or a socket's error to `error`. Applications recognise a lost
 * connection by codes such as 57P01 and ECONNRESET, and wrapping the error would hide them.
 */
export function withCodeOf(cause: unknown, error: Error): Error {
  const { code, severity, syscall } = (cause ?? {}) as Record<string, unknown>;
  return code && (severity || syscall) ? Object.assign(error, { code }) : error;
}

/**
 * A server's error has a stack that leads to the socket, which helps nobody. As pg does, this captures
 * a new one, which leads to the code that awaits the query.
 */
export async function rejectWithCallerStack(error: Error): Promise<never> {
  // V8 finds that code by following the chain of promises. The statement's promise takes two
  // microtasks to subscribe to this one.
  await Promise.resolve().then(() => {});
  Error.captureStackTrace(error);
  throw error;
}
