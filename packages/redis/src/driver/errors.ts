import { OutcomeUnknownError } from '@ctx/core';

/** Matches the replies of a server that is no longer a master. */
export const DEMOTED: RegExp = /^(READONLY |UNBLOCKED force unblock)/;
/** The reply to a command that CLIENT UNBLOCK has ended. */
export const UNBLOCKED: RegExp = /^UNBLOCKED client unblocked/;

/** Whether `error` is an error reply from the server, as opposed to a failure of the connection. */
export function isReplyError(error: unknown, pattern?: RegExp): error is Error {
  if (!(error instanceof Error) || error.name !== 'ReplyError') return false;
  return pattern?.test(error.message) ?? true;
}

/** A handler for `catch` that turns an error reply into undefined, and throws anything else. */
export function ignoreReplyError(error: unknown): undefined {
  if (!isReplyError(error)) throw error;
  return undefined;
}

export function outcomeUnknown(name: string, cause: unknown): OutcomeUnknownError {
  const message = `Redis did not answer ${name.toUpperCase()}, which may or may not take effect`;
  return new OutcomeUnknownError(message, { cause });
}

/** This error has ioredis's own message, which callers already match. */
export const connectionClosed = (): Error => new Error('Connection is closed.');

/** What ioredis and tracers are told about a command that was given up. No caller sees it. */
export class WithdrawnError extends Error {
  override name = 'WithdrawnError';

  constructor() {
    super('the command was given up');
  }
}
