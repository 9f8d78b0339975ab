import { type IncomingMessage, validateHeaderName } from 'node:http';
import {
  background,
  type Context,
  type Duration,
  type Key,
  parseDuration,
  remaining,
} from '@ctx/core';

export interface ContextOptions {
  /** Gives every request its values, and cancels them all when it ends. Default: `background`. */
  parent?: Context | undefined;
  /** The longest a request may take. A caller's headers can only shorten it. Default: no limit. */
  timeout?: Duration | undefined;
  /** Header names, and the keys under which their values go into the context. */
  headers?: Readonly<Record<string, Key<string>>> | undefined;
  /** The most characters that one of those values may have. Default: 1024. */
  maxValueLength?: number | undefined;
}

export interface HandleOptions<Req = IncomingMessage> extends ContextOptions {
  /**
   * Gets each error a handler throws, even after the answer has gone, except the request's own
   * cancellation. Default: `console.error`.
   */
  onError?: ((error: unknown, ctx: Context, req: Req) => unknown) | undefined;
}

/** Options, checked once so that no request has to. */
export interface Settings {
  readonly parent: Context;
  readonly timeout: number;
  readonly keys: readonly { readonly name: string; readonly key: Key<string> }[];
  readonly maxValueLength: number;
  readonly onError: HandleOptions<never>['onError'];
}

export function readSettings(options: HandleOptions<never> = {}): Settings {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('options must be an object such as { timeout: "5s" }');
  }
  const { parent = background, timeout = Infinity, maxValueLength = 1024, onError } = options;
  try {
    remaining(parent);
  } catch (cause) {
    throw new TypeError('parent must be a context, such as background from @ctx/core', { cause });
  }
  if (!Number.isInteger(maxValueLength) || maxValueLength < 1) {
    throw new RangeError('maxValueLength must be a positive integer');
  }
  if (onError !== undefined && typeof onError !== 'function') {
    throw new TypeError('onError must be a function such as (error, ctx, req) => {}');
  }
  const keys = Object.entries(options.headers ?? {}).map(([name, key]) => {
    validateHeaderName(name);
    // Refuses anything but a key.
    background.value(key);
    return { name: name.toLowerCase(), key };
  });
  return { parent, timeout: parseDuration(timeout), keys, maxValueLength, onError };
}
