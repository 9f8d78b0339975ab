import { type IncomingMessage, validateHeaderName } from 'node:http';
import {
  background,
  type Context,
  type ContextError,
  type Duration,
  type Key,
  parseDuration,
} from '@ctx/core';
import { assertContext, assertKey, describeValue } from '@ctx/internals';
import type { Responded } from '../response/error-response.ts';
import { describeRoute, warnUnknownOptions } from './warnings.ts';

/**
 * These four are declared as methods, whose parameters TypeScript checks loosely. That lets
 * options without such functions be passed to every framework.
 */
type TimeoutFor<Req> = { of(req: Req): Duration | undefined }['of'];
type InterruptibleFor<Req> = { of(req: Req): boolean }['of'];
type Respond<Req> = { of(answer: { status: number; text: string }, req: Req): Responded }['of'];
type OnCancel<Req> = { of(error: ContextError, req: Req): unknown }['of'];

const READ_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'QUERY']);

/** Whether `method` is one of those that `interruptible: 'reads'` means. */
export function isRead(method = ''): boolean {
  return READ_METHODS.has(method);
}

/** If one of the functions that give an option for each request throws, the response is 500. */
export interface ContextOptions<Req = unknown> {
  /**
   * Gives every request its values. When it ends, they all end with its error. Default: `background`.
   */
  parent?: Context | undefined;
  /**
   * How long the response to an interruptible request may take to begin, or a function that gives
   * it for each request. The clock restarts whenever more of an upload arrives. This is not a
   * `ctx.deadline`. Default, and where the function returns `undefined`: no limit.
   *
   * @example responseTimeout: '10s'
   */
  responseTimeout?: Duration | TimeoutFor<Req> | undefined;
  /**
   * How long the response to an interruptible request may send nothing once it has begun, or a
   * function that gives it for each request. Waiting for a slow client does not count. This is not
   * a `ctx.deadline`. Default, and where the function returns `undefined`: no limit.
   */
  idleTimeout?: Duration | TimeoutFor<Req> | undefined;
  /**
   * The longest that any request may take, even a write or a download, or a function that gives it
   * for each request. A caller's headers can only shorten it. Default, and where the function
   * returns `undefined`: no limit.
   *
   * Of those headers the shortest wins, up to 24.8 days. Malformed ones and Envoy's `0` are ignored.
   * `grpc-timeout` is up to 8 digits and one of `H M S m u n`. `connect-timeout-ms` and
   * `x-envoy-expected-rq-timeout-ms` are up to 10 digits.
   */
  timeout?: Duration | TimeoutFor<Req> | undefined;
  /**
   * Whether a disconnect, a timeout header, `responseTimeout` or `idleTimeout` can end the context.
   * `'reads'` means only for GET, HEAD, OPTIONS and QUERY. `timeout` and a shutdown always can.
   * Default: `'reads'` with `responseTimeout` or `idleTimeout`, and otherwise `true`.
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
   * own cancellation. It gets an `OutcomeUnknownError` even if your error handler responds.
   * Default: `console.error`.
   */
  onError?: ((error: unknown, ctx: Context, req: Req) => unknown) | undefined;
  /**
   * Called once for each request whose context ended before its response did. The call comes about
   * a second later, so that `error.cut` lists what was stopped.
   *
   * @example onCancel: (error, req) => console.warn(req.method, error.message, error.cut)
   */
  onCancel?: OnCancel<Req> | undefined;
  /**
   * Writes the responses that ctx itself sends, such as the 504, in a format of your own. If it
   * throws, the plain response goes out and the error is reported.
   *
   * @example respond: ({ text }) => ({ body: { error: text } })
   */
  respond?: Respond<Req> | undefined;
}

const OPTION_NAMES: readonly string[] = [
  'responseTimeout',
  'idleTimeout',
  'timeout',
  'interruptible',
  'parent',
  'headers',
  'maxValueLength',
  'onError',
  'onCancel',
  'respond',
] satisfies (keyof HandleOptions)[];

/** What an entry point knows about its framework. */
interface Framework {
  /** Names a request's route for a warning. The default suits Node's request and the web's. */
  routeOf?: (req: never) => string;
  /** The names that the framework itself reads from the same options object. */
  optionNames?: readonly string[];
}

/** The two limits of one request, in milliseconds, with `Infinity` for none. */
export interface LimitDurations {
  readonly responseTimeout: number;
  readonly idleTimeout: number;
}

/** The options, checked once at start-up so that no request has to check them. */
export interface Settings {
  readonly parent: Context;
  /** Returns milliseconds. Throws if the user's function throws or returns no duration. */
  readonly timeoutOf: (req: unknown) => number;
  /** Absent where neither limit was given. Throws as `timeoutOf` does. */
  readonly limitsOf: ((req: unknown) => LimitDurations) | undefined;
  /** Absent where the option was not given. Throws if the user's function does. */
  readonly isInterruptible: ((req: unknown, method: string | undefined) => boolean) | undefined;
  readonly keys: readonly { readonly name: string; readonly key: Key<string> }[];
  readonly maxValueLength: number;
  readonly routeOf: (req: never) => string;
  readonly onError: HandleOptions<never>['onError'];
  readonly onCancel: HandleOptions<never>['onCancel'];
  readonly respond: HandleOptions<never>['respond'];
}

export function readSettings(
  options: HandleOptions<never> = {},
  { routeOf = describeRoute, optionNames }: Framework = {},
): Settings {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('options must be an object such as { timeout: "5s" }');
  }
  warnUnknownOptions(options, OPTION_NAMES, optionNames);
  const {
    parent = background,
    timeout = Infinity,
    maxValueLength = 1024,
    onError,
    onCancel,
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
  if (onCancel !== undefined && typeof onCancel !== 'function') {
    throw new TypeError('onCancel must be a function such as (error, req) => {}');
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
    limitsOf: readLimits(options),
    isInterruptible,
    keys,
    maxValueLength,
    routeOf,
    onError,
    onCancel,
    respond,
  };
}

function readInterruptible(
  option: ContextOptions<never>['interruptible'],
): Settings['isInterruptible'] {
  if (option === undefined) return undefined;
  if (typeof option === 'boolean') return () => option;
  if (option === 'reads') return (_req, method) => isRead(method);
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

function readLimits({ responseTimeout, idleTimeout }: ContextOptions<never>): Settings['limitsOf'] {
  if (responseTimeout === undefined && idleTimeout === undefined) return undefined;
  const responseTimeoutOf = readLimit('responseTimeout', responseTimeout);
  const idleTimeoutOf = readLimit('idleTimeout', idleTimeout);
  return (req) => ({ responseTimeout: responseTimeoutOf(req), idleTimeout: idleTimeoutOf(req) });
}

function readLimit(
  name: keyof LimitDurations,
  option: Duration | TimeoutFor<never> = Infinity,
): (req: unknown) => number {
  if (typeof option === 'function') {
    return (req) => parseLimit(name, option(req as never) ?? Infinity);
  }
  const ms = parseLimit(name, option);
  return () => ms;
}

/** Zero is refused because it means no limit to Node's servers, but no time at all to `timeout`. */
function parseLimit(name: keyof LimitDurations, value: Duration): number {
  let cause: unknown;
  try {
    const ms = parseDuration(value);
    if (ms > 0) return ms;
  } catch (error) {
    cause = error;
  }
  const got = typeof value === 'string' ? JSON.stringify(value) : describeValue(value);
  const message = `${name} must be a duration above zero, such as "10s", or undefined for no limit; got ${got}`;
  if (cause instanceof TypeError) throw new TypeError(message, { cause });
  throw new RangeError(message, cause ? { cause } : undefined);
}
