import type * as undici from 'undici';
import { isBunOrDeno } from './runtime.ts';

export type FetchInput = string | URL | Request | undici.Request;

// The DOM's RequestInit has no `dispatcher`, and Node's has one of a type of its own.
type DispatcherOf<Init> = Init extends unknown ? Init[keyof Init & 'dispatcher'] : never;

/** The `init` of the global `fetch` or of undici's. */
export interface FetchInit extends Omit<RequestInit, 'body' | 'headers' | 'dispatcher'> {
  body?: RequestInit['body'] | undici.RequestInit['body'];
  headers?: RequestInit['headers'] | undici.RequestInit['headers'];
  dispatcher?: DispatcherOf<undici.RequestInit | RequestInit>;
  duplex?: 'half';
}

const INIT_MEMBERS = [
  'body',
  'cache',
  'credentials',
  'dispatcher',
  'duplex',
  'headers',
  'integrity',
  'keepalive',
  'method',
  'mode',
  'priority',
  'redirect',
  'referrer',
  'referrerPolicy',
  'signal',
  'window',
];

export function isRequest(input: unknown): input is Request {
  return (
    (input as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === 'Request'
  );
}

/**
 * Copies the members of an `init` that are set, including any that only this runtime knows. A
 * spread would not do, because `init` may inherit its members, as a Request does.
 */
export function readInit(source: object | null | undefined): RequestInit {
  const init: Record<string, unknown> = {};
  if (source === undefined || source === null) return init;
  if (typeof source !== 'object') {
    throw new TypeError('init must be an object such as { method: "POST" }');
  }
  for (const name of isRequest(source) ? INIT_MEMBERS : INIT_MEMBERS.concat(Object.keys(source))) {
    const value = (source as Record<string, unknown>)[name];
    if (value !== undefined) init[name] = value;
  }
  return init;
}

/**
 * Whether a Request's body was given as a stream. `request.body` is a stream either way, but a
 * buffered body must not be sent as one: it has a Content-Length and can follow a 307. Bun and Deno
 * do not tell, and close such a stream themselves.
 */
export function hasStreamBody(request: Request): boolean {
  if (isBunOrDeno && request instanceof Request) return false;
  if (!request.body || request.bodyUsed || request.body.locked) return false;
  // The standard gives only one way to tell: a Request with the mode `no-cors` throws for a stream.
  // We lock the body so that any other kind throws a step later, rather than move to that Request.
  const reader = request.body.getReader();
  try {
    const probe = { method: 'POST', mode: 'no-cors', cache: 'default', signal: null } as const;
    new (request.constructor as typeof Request)(request, probe);
    return false;
  } catch (error) {
    return /\bmode\b/.test((error as Error).message);
  } finally {
    reader.releaseLock();
  }
}

/** Returns the URL of a call, normalised if it is absolute. */
export function urlOf(input: FetchInput): string {
  const url = isRequest(input) ? input.url : String(input as string | URL);
  return URL.canParse(url) ? new URL(url).href : url;
}
