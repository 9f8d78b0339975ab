// Prevents a side connection from running with the wrong user's rights. A side connection logs in
// from the client's options, but `redis.auth()` changes the client's user and leaves the options as
// they were. So we compare what CLIENT INFO says on the two connections.
import type { Redis } from 'ioredis';
import { isReplyError } from '../driver/errors.ts';
import { loginUser } from '../driver/ioredis.ts';

/**
 * Who a connection is logged in as, by its reply to CLIENT INFO. The value is null if the user may
 * not ask and the denial does not name them, as before Redis 7.2. It is undefined where the server
 * does not say.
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

/**
 * Whether `client`, which is logged in as `user`, has used AUTH to become someone other than
 * `sideUser`. A difference is intended if the application has since put another user in the
 * options.
 */
export function isOtherUser(client: Redis, user: User, sideUser: User): boolean {
  const optionsWereChanged = (client.options.username || 'default') !== loginUser(client);
  return user !== undefined && sideUser !== undefined && user !== sideUser && !optionsWereChanged;
}
