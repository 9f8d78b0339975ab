import { KEY } from '@ctx/protocol';
import { throwBadArgument } from './bad-argument.ts';
import type { Key } from './types.ts';

/**
 * Makes a key for one request-scoped value. Keep it private to a module and export accessors, so
 * that nobody else can overwrite the value.
 *
 * @example const userKey = createKey<User>('user');
 */
export function createKey<T>(name: string): Key<T> {
  if (typeof name !== 'string') throwBadArgument('a name such as "user"', name);
  return Object.freeze({ name, [KEY]: true }) as unknown as Key<T>;
}

/**
 * Returns what a key is compared by: the key itself, or a registered symbol if several packages
 * each hold a copy of the key. Throws if it is not a key.
 */
export function identityOf(key: unknown): unknown {
  const mark = (key as { [KEY]?: true | symbol } | undefined)?.[KEY];
  if (!mark) throwBadArgument('a key such as createKey("user")', key);
  return mark === true ? key : mark;
}
