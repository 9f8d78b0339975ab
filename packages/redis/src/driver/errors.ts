import { OutcomeUnknownError } from '@ctx/core';

/** The server is no longer a master. */
export const DEMOTED: RegExp = /^(READONLY |UNBLOCKED force unblock)/;
/** The reply to a command that CLIENT UNBLOCK has ended. */
export const UNBLOCKED: RegExp = /^UNBLOCKED client unblocked/;

/** Whether the server itself answered with this error. */
export function isReplyError(error: unknown, pattern?: RegExp): error is Error {
  if (!(error instanceof Error) || error.name !== 'ReplyError') return false;
  return pattern?.test(error.message) ?? true;
}

/** For `catch`: turns the server's refusal into undefined, and throws anything else. */
export function ignoreReplyError(error: unknown): undefined {
  if (!isReplyError(error)) throw error;
  return undefined;
}

export function outcomeUnknown(name: string, cause: unknown): OutcomeUnknownError {
  const message = `Redis did not answer ${name.toUpperCase()}, which may or may not take effect`;
  return new OutcomeUnknownError(message, { cause });
}

/** In ioredis's own words, which callers already match. */
export const connectionClosed = (): Error => new Error('Connection is closed.');

export function ignore(): void {}

/** What ioredis and tracers are told about a command that was given up. No caller sees it. */
export class WithdrawnError extends Error {
  override name = 'WithdrawnError';

  constructor() {
    super('the command was given up');
  }
}
