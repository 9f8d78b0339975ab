import type { Redis } from 'ioredis';
import { isReplyError } from '../driver/errors.ts';
import { loginUser } from '../driver/ioredis.ts';

/**
 * Who a connection is logged in as, by its reply to CLIENT INFO. Null for a user who may not ask
 * and whom the denial does not name, as before Redis 7.2. Undefined where the server does not say.
 */
export type User = string | null | undefined;

export function userIn(reply: unknown): User {
  if (!isReplyError(reply)) return /\buser=(\S+)/.exec(String(reply))?.[1];
  if (!reply.message.startsWith('NOPERM')) return undefined;
  return /^NOPERM User (\S+) has no /.exec(reply.message)?.[1] ?? null;
}

export const isAuthError = (error: unknown): boolean => isReplyError(error, /^(NOAUTH|WRONGPASS)/);

/** A new connection cannot log in as the client has, since ioredis does not keep what AUTH sent. */
export class OtherUserError extends Error {
  constructor(cause?: unknown) {
    const problem = "this needs another connection, which cannot log in as the client's user";
    const advice = 'after auth(), also set redis.options.username and redis.options.password';
    super(`${problem}: ${advice}`, cause ? { cause } : undefined);
  }
}

/** Whether `client`, which is logged in as `user`, has used AUTH to become other than `side`. */
export function isOtherUser(client: Redis, user: User, side: User): boolean {
  const optionsWereChanged = (client.options.username || 'default') !== loginUser(client);
  return user !== undefined && side !== undefined && user !== side && !optionsWereChanged;
}
