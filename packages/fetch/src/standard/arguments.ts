import type * as undici from 'undici';

export type FetchInput = string | URL | Request | undici.Request;

// The DOM's RequestInit has no such member, and Node's has one of a type of its own.
type GlobalDispatcher = RequestInit[keyof RequestInit & 'dispatcher'];

/** The `init` of the global `fetch` or of undici's. */
export interface FetchInit extends Omit<RequestInit, 'body' | 'headers' | 'dispatcher'> {
  body?: RequestInit['body'] | undici.RequestInit['body'];
  headers?: RequestInit['headers'] | undici.RequestInit['headers'];
  dispatcher?: undici.RequestInit['dispatcher'] | GlobalDispatcher;
  duplex?: 'half';
}

const MEMBERS = [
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

/** The members that are set, inherited ones too: a Request is often passed as `init`. */
export function readInit(source: object | null | undefined): undici.RequestInit {
  const init: Record<string, unknown> = {};
  if (source === undefined || source === null) return init;
  if (typeof source !== 'object') {
    throw new TypeError('init must be an object such as { method: "POST" }');
  }
  for (const name of MEMBERS) {
    const value = (source as Record<string, unknown>)[name];
    if (value !== undefined) init[name] = value;
  }
  return init;
}

/**
 * The body of a Request from another copy of undici, such as the global one. A body that was given
 * whole is read whole, so that it keeps its Content-Length and can follow a 307; a stream stays one.
 */
export async function takeBody(request: Request): Promise<undici.RequestInit['body']> {
  let whole: Request;
  try {
    // The one way the standard lets us tell: `no-cors` refuses a stream, and leaves it untouched.
    const probe = { method: 'POST', mode: 'no-cors', cache: 'default', signal: null } as const;
    whole = new (request.constructor as typeof Request)(request, probe);
  } catch {
    return request.body;
  }
  return whole.blob();
}
