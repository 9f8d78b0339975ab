import { validateHeaderName } from 'node:http';
import { background, type Context, type Key, remaining } from '@ctx/core';
import type { Dispatcher } from 'undici';
import { formatGrpcTimeout } from './grpc-timeout.ts';

export type HeaderKeys = Readonly<Record<string, Key<string> | Key<number>>>;
type HeaderRecord = Record<string, string | string[]>;

const TIMEOUT = 'grpc-timeout';
const LEGAL_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
// These frame or route the message, so a context's value must never become one.
const RESERVED =
  /^(grpc-timeout|host|connection|content-length|transfer-encoding|keep-alive|upgrade|expect)$/;

/** Which origins are told about a context, and what they are told. */
export class Propagation {
  readonly #origins: ReadonlySet<string>;
  readonly #keys: [name: string, key: Key<string>][];

  constructor(origins: readonly (string | URL)[], headers: HeaderKeys) {
    if (!Array.isArray(origins)) {
      throw new TypeError('propagateTo must be a list of origins such as ["https://api.example"]');
    }
    this.#origins = new Set(origins.map(parseOrigin));
    this.#keys = Object.entries(headers as Record<string, Key<string>>).map(([given, key]) => {
      validateHeaderName(given);
      const name = given.toLowerCase();
      if (RESERVED.test(name)) throw new TypeError(`the ${name} header cannot carry a value`);
      // Refuses anything but a key.
      background.value(key);
      return [name, key];
    });
  }

  allows(origin: string | URL | undefined): boolean {
    return this.#origins.has(origin as string);
  }

  /** A copy of the caller's headers with the context's added. The caller's own values win. */
  merge(
    ctx: Context,
    given: Dispatcher.DispatchOptions['headers'],
  ): { headers: HeaderRecord; added: string[] } {
    const headers = toRecord(given);
    const present = new Map(Object.keys(headers).map((name) => [name.toLowerCase(), name]));
    const added: string[] = [];
    for (const [name, key] of this.#keys) {
      const value: unknown = ctx.value(key);
      if (value === undefined || present.has(name)) continue;
      const text = typeof value === 'number' ? String(value) : value;
      if (typeof text !== 'string' || !LEGAL_VALUE.test(text)) {
        // Without the value, which may be a secret.
        throw new TypeError(
          `the context's "${key.name}" value is not a legal ${name} header: expected a number, or Latin-1 text without control characters`,
        );
      }
      headers[name] = text;
      added.push(name);
    }
    const left = remaining(ctx);
    if (left !== Infinity) {
      // One copied from an incoming request is out of date.
      const stale = present.get(TIMEOUT);
      if (stale) delete headers[stale];
      headers[TIMEOUT] = formatGrpcTimeout(left);
      added.push(TIMEOUT);
    }
    return { headers, added };
  }
}

function parseOrigin(given: string | URL, index: number): string {
  const text = String(given);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:\/\/[^*]+$/.test(url.origin) || url.href !== `${url.origin}/`) {
    throw new TypeError(
      `propagateTo[${index}] must be an origin such as "https://api.example", with no path, credentials or wildcard`,
    );
  }
  return url.origin;
}

/** undici takes headers as an object, as a flat list of names and values, or as pairs. */
function toRecord(given: Dispatcher.DispatchOptions['headers']): HeaderRecord {
  if (given === undefined || given === null) return {};
  if (typeof given !== 'object') throw new TypeError('headers must be an object or an array');
  if (!(Symbol.iterator in given)) {
    const defined = Object.entries(given).filter(([, value]) => value !== undefined);
    return Object.fromEntries(defined) as HeaderRecord;
  }
  const items = [...(given as Iterable<unknown>)];
  const flat = Array.isArray(items[0]) ? items.flat() : items;
  if (flat.length % 2 !== 0) throw new TypeError('headers must have a value for each name');
  const record = new Map<string, string | string[]>();
  for (let index = 0; index < flat.length; index += 2) {
    const [name, value] = flat.slice(index, index + 2) as [string, string | undefined];
    const earlier = record.get(name);
    if (value === undefined) continue;
    record.set(name, earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(record);
}
