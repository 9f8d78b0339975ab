/**
 * The responses that ctx sends in a handler's place: which one a request gets, and how it is
 * formatted. Sending is in send.ts for Node, and in web-response.ts for the web.
 */
import { validateHeaderName, validateHeaderValue } from 'node:http';
import { type Context, isDeadlineExceeded } from '@ctx/core';

/** A status and its text. The text never comes from an unexpected error, which could leak. */
export interface ErrorResponse {
  readonly status: number;
  readonly text: string;
  /** Body headers that belong to this response and so stay, such as a 416's `content-range`. */
  readonly keptHeaders?: readonly string[];
}

const TIMED_OUT: ErrorResponse = { status: 504, text: 'context deadline exceeded' };
const UNAVAILABLE: ErrorResponse = { status: 503, text: 'Service Unavailable' };
export const INTERNAL_ERROR: ErrorResponse = { status: 500, text: 'Internal Server Error' };

/** Chooses by the context's error or, while the context is live, by the handler's `error`. */
export function errorResponseFor(ctx: Context, error?: unknown): ErrorResponse {
  const { err } = ctx;
  if (isDeadlineExceeded(err ?? error)) return TIMED_OUT;
  return err ? UNAVAILABLE : INTERNAL_ERROR;
}

/**
 * These headers describe the body that the handler meant to send, so an error response drops them.
 * Others, such as the CORS headers, still apply.
 */
export const BODY_HEADERS: RegExp =
  /^(content-(?!security-policy).*|etag|expires|last-modified|location|trailer|transfer-encoding)$/;

/** What `respond` returns. */
export interface Responded {
  /** Default: the status that ctx chose. */
  status?: number | undefined;
  headers?: Headers | Readonly<Record<string, string | number | readonly string[]>> | undefined;
  /** Text or bytes. A plain object or an array is sent as JSON. */
  body: string | Uint8Array | object;
}

/** An error response that is ready to send. Header names are in lower case. */
export interface RenderedResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | string[]>>;
  readonly body: string | Uint8Array;
  readonly keptHeaders: ErrorResponse['keptHeaders'];
}

const DEFAULT_HEADERS = {
  'content-type': 'text/plain; charset=utf-8',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
};
const BODILESS_STATUSES = new Set([204, 205, 304]);
/** The server decides these, so `respond` cannot set them. */
const FRAMING_HEADERS = /^(connection|content-length|keep-alive|transfer-encoding)$/;

export function renderPlain({ status, text, keptHeaders }: ErrorResponse): RenderedResponse {
  return { status, headers: DEFAULT_HEADERS, body: text, keptHeaders };
}

/**
 * Checks and formats what `respond` returned. Throws for anything that could not be sent, because
 * at this point the caller can still fall back on plain text.
 */
export function renderCustom(response: ErrorResponse, responded: Responded): RenderedResponse {
  const {
    status = response.status,
    headers: customHeaders = {},
    body,
  } = Object(responded) as Responded;
  const isRaw = typeof body === 'string' || ArrayBuffer.isView(body);
  const isJson =
    Array.isArray(body) ||
    (Object.prototype.toString.call(body) === '[object Object]' && !('pipe' in (body as object)));
  if (!isRaw && !isJson) {
    throw new TypeError('respond must return { body } at once, with text, bytes or a plain object');
  }
  if (!Number.isInteger(status) || status < 200 || status > 599 || BODILESS_STATUSES.has(status)) {
    throw new RangeError('respond must return a status from 200 to 599 that can have a body');
  }
  const headers: Record<string, string | string[]> = { ...DEFAULT_HEADERS };
  if (isJson) headers['content-type'] = 'application/json; charset=utf-8';
  for (const [name, value] of Symbol.iterator in customHeaders
    ? customHeaders
    : Object.entries(customHeaders)) {
    validateHeaderName(name);
    validateHeaderValue(name, value as string);
    if (FRAMING_HEADERS.test(name.toLowerCase())) continue;
    headers[name.toLowerCase()] = typeof value === 'object' ? [...value] : String(value);
  }
  const sent = isRaw ? (body as RenderedResponse['body']) : JSON.stringify(body);
  return { status, headers, body: sent, keptHeaders: response.keptHeaders };
}
