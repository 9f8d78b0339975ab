import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { Answer } from './answer.ts';

/** What `respond` returns. */
export interface Responded {
  /** Default: the status that ctx chose. */
  status?: number | undefined;
  headers?: Headers | Readonly<Record<string, string | number | readonly string[]>> | undefined;
  /** Text or bytes. A plain object or an array is sent as JSON. */
  body: string | Uint8Array | object;
}

/** An answer as it is sent. Header names are in lower case. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | string[]>>;
  readonly body: string | Uint8Array;
  readonly ownHeaders: Answer['ownHeaders'];
}

const HEADERS = {
  'content-type': 'text/plain; charset=utf-8',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
};
const WITHOUT_A_BODY = new Set([204, 205, 304]);
const ABOUT_THE_FRAMING = /^(connection|content-length|keep-alive|transfer-encoding)$/;

export function plainReply({ status, text, ownHeaders }: Answer): Reply {
  return { status, headers: HEADERS, body: text, ownHeaders };
}

/** Throws for anything that could not be sent, while the plain reply still can. */
export function customReply(answer: Answer, responded: Responded): Reply {
  const { status = answer.status, headers: given = {}, body } = Object(responded) as Responded;
  const isRaw = typeof body === 'string' || ArrayBuffer.isView(body);
  const isJson =
    Array.isArray(body) ||
    (Object.prototype.toString.call(body) === '[object Object]' && !('pipe' in (body as object)));
  if (!isRaw && !isJson) {
    throw new TypeError('respond must return { body } at once, with text, bytes or a plain object');
  }
  if (!Number.isInteger(status) || status < 200 || status > 599 || WITHOUT_A_BODY.has(status)) {
    throw new RangeError('respond must return a status from 200 to 599 that can have a body');
  }
  const headers: Record<string, string | string[]> = { ...HEADERS };
  if (isJson) headers['content-type'] = 'application/json; charset=utf-8';
  for (const [name, value] of Symbol.iterator in given ? given : Object.entries(given)) {
    validateHeaderName(name);
    validateHeaderValue(name, value as string);
    if (ABOUT_THE_FRAMING.test(name.toLowerCase())) continue;
    headers[name.toLowerCase()] = typeof value === 'object' ? [...value] : String(value);
  }
  const sent = isRaw ? (body as Reply['body']) : JSON.stringify(body);
  return { status, headers, body: sent, ownHeaders: answer.ownHeaders };
}
