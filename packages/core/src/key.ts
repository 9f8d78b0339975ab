import { KEY } from '@ctx/protocol';
import { refuse } from './bad-argument.ts';
import type { Key } from './types.ts';

/**
 * Makes a key for one request-scoped value. Keep it private to a module and export accessors, so
 * that nobody else can overwrite the value.
 *
 * @example const userKey = createKey<User>('user');
 */
export function createKey<T>(name: string): Key<T> {
  if (typeof name !== 'string') refuse('a name such as "user"', name);
  return Object.freeze({ name, [KEY]: true }) as unknown as Key<T>;
}

/**
 * What a key is compared by: itself, or the registered symbol of a key that several packages each
 * hold a copy of. Refuses anything that is not a key.
 */
export function identify(key: unknown): unknown {
  const mark = (key as { [KEY]?: true | symbol } | undefined)?.[KEY];
  if (!mark) refuse('a key such as createKey("user")', key);
  return mark === true ? key : mark;
}
