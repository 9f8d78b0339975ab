import { type IncomingMessage, validateHeaderName } from 'node:http';
import { background, type Context, type Duration, type Key, parseDuration } from '@ctx/core';
import { assertContext, assertKey } from '@ctx/internals';
import type { Responded } from '../response/error-response.ts';

/**
 * These three are declared as methods, whose parameters TypeScript checks loosely. That lets
 * options without such functions be passed to every framework.
 */
type TimeoutFor<Req> = { of(req: Req): Duration | undefined }['of'];
type InterruptibleFor<Req> = { of(req: Req): boolean }['of'];
type Respond<Req> = { of(answer: { status: number; text: string }, req: Req): Responded }['of'];

const READ_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'QUERY']);

export interface ContextOptions<Req = unknown> {
  /** Gives every request its values, and cancels them all when it ends. Default: `background`. */
  parent?: Context | undefined;
  /**
   * The longest a request may take, or a function that gives it for each request. A caller's
   * headers can only shorten it. Default, and where the function returns `undefined`: no limit.
   */
  timeout?: Duration | TimeoutFor<Req> | undefined;
  /**
   * Whether the caller can end the context, by disconnecting or with a timeout header. `'reads'`
   * means only for GET, HEAD, OPTIONS and QUERY. `timeout` and a shutdown always can. Default:
   * `true`.
   */
  interruptible?: boolean | 'reads' | InterruptibleFor<Req> | undefined;
  /** Header names, and the keys under which their values go into the context. */
  headers?: Readonly<Record<string, Key<string>>> | undefined;
  /** The most characters that one of those values may have. Default: 1024. */
  maxValueLength?: number | undefined;
}

export interface HandleOptions<Req = IncomingMessage> extends ContextOptions<Req> {
  /**
   * Gets each error a handler throws, even after the response has been sent, except the request's
   * own cancellation. Default: `console.error`.
   */
  onError?: ((error: unknown, ctx: Context, req: Req) => unknown) | undefined;
  /**
   * Writes the responses that ctx itself sends, such as the 504, in a format of your own. If it
   * throws, the plain response goes out and the error is reported.
   *
   * @example respond: ({ text }) => ({ body: { error: text } })
   */
  respond?: Respond<Req> | undefined;
}

/** The options, checked once at start-up so that no request has to check them. */
export interface Settings {
  readonly parent: Context;
  /** Returns milliseconds. Throws if the user's function throws or returns no duration. */
  readonly timeoutOf: (req: unknown) => number;
  /** Absent where the option was not given. Throws if the user's function does. */
  readonly isInterruptible: ((req: unknown, method: string | undefined) => boolean) | undefined;
  readonly keys: readonly { readonly name: string; readonly key: Key<string> }[];
  readonly maxValueLength: number;
  readonly onError: HandleOptions<never>['onError'];
  readonly respond: HandleOptions<never>['respond'];
}

export function readSettings(options: HandleOptions<never> = {}): Settings {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('options must be an object such as { timeout: "5s" }');
  }
  const {
    parent = background,
    timeout = Infinity,
    maxValueLength = 1024,
    onError,
    respond,
  } = options;
  try {
    assertContext(parent);
  } catch (cause) {
    throw new TypeError('parent must be a context, such as background from @ctx/core', { cause });
  }
  if (!Number.isInteger(maxValueLength) || maxValueLength < 1) {
    throw new RangeError('maxValueLength must be a positive integer');
  }
  if (onError !== undefined && typeof onError !== 'function') {
    throw new TypeError('onError must be a function such as (error, ctx, req) => {}');
  }
  if (respond !== undefined && typeof respond !== 'function') {
    throw new TypeError('respond must be a function such as ({ text }) => ({ body: text })');
  }
  const keys = Object.entries(options.headers ?? {}).map(([name, key]) => {
    validateHeaderName(name);
    assertKey(key);
    return { name: name.toLowerCase(), key };
  });
  const isInterruptible = readInterruptible(options.interruptible);
  return {
    parent,
    timeoutOf: readTimeout(timeout),
    isInterruptible,
    keys,
    maxValueLength,
    onError,
    respond,
  };
}

function readInterruptible(
  option: ContextOptions<never>['interruptible'],
): Settings['isInterruptible'] {
  if (option === undefined) return undefined;
  if (typeof option === 'boolean') return () => option;
  if (option === 'reads') return (_req, method = '') => READ_METHODS.has(method);
  if (typeof option !== 'function') {
    throw new TypeError("interruptible must be true, false, 'reads' or a function of the request");
  }
  return (req) => {
    const result: unknown = option(req as never);
    // A promise would count as true for every request.
    if (typeof (result as PromiseLike<unknown>)?.then === 'function') {
      throw new TypeError('the interruptible function must return a boolean, not a promise');
    }
    return Boolean(result);
  };
}

function readTimeout(timeout: Duration | TimeoutFor<never>): Settings['timeoutOf'] {
  if (typeof timeout === 'function')
    return (req) => parseDuration(timeout(req as never) ?? Infinity);
  const ms = parseDuration(timeout);
  return () => ms;
}
