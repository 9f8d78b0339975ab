import { type Context, type Key, remaining } from '@ctx/core';
import { assertKey } from '@ctx/internals';
import { formatGrpcTimeout } from './grpc-timeout.ts';

export type HeaderKeys = Readonly<Record<string, Key<string> | Key<number>>>;
/**
 * Headers by lower-case name. A value is a function, since the time left changes until it is sent.
 */
export type PropagatedHeaders = Map<string, () => string>;

const TIMEOUT_HEADER = 'grpc-timeout';
const LEGAL_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
/** These headers frame or route the message, so a context's value must never become one. */
const RESERVED_HEADERS =
  /^(grpc-timeout|host|connection|content-length|transfer-encoding|keep-alive|upgrade|expect)$/;

/** The options of `bind`, which `createClient` has too. */
export interface PropagationOptions {
  /** The origins that are sent `grpc-timeout` and the values in `headers`. Default: none. */
  propagateTo?: readonly (string | URL)[] | undefined;
  /**
   * Header names, and the keys of the context values that they carry: strings or numbers. An illegal
   * value is a TypeError, and nothing is sent.
   */
  headers?: HeaderKeys | undefined;
}

/** Checks the options. Returns nothing if they name no origin. */
export function createPropagation(options: PropagationOptions): Propagation | undefined {
  const propagation = new Propagation(options.propagateTo ?? [], options.headers ?? {});
  return options.propagateTo?.length ? propagation : undefined;
}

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
      // Importing `node:http` would load Node's own undici, and make its dispatcher the global one.
      process.getBuiltinModule('node:http').validateHeaderName(given);
      const name = given.toLowerCase();
      if (RESERVED_HEADERS.test(name))
        throw new TypeError(`the ${name} header cannot carry a value`);
      assertKey(key);
      return [name, key];
    });
  }

  isAllowed(origin: string | URL | undefined): boolean {
    return this.#origins.has(origin as string);
  }

  /** Whether the context has a deadline, or any of the values. */
  hasHeadersFor(ctx: Context): boolean {
    return ctx.deadline !== undefined || this.#keys.some(([, key]) => ctx.value(key) !== undefined);
  }

  /**
   * Returns the headers to set on one request. The caller's own values win, except for a timeout,
   * because a timeout that was copied from an incoming request is out of date.
   */
  headersFor(ctx: Context, isSetByCaller: (name: string) => boolean): PropagatedHeaders {
    const headers: PropagatedHeaders = new Map();
    for (const [name, key] of this.#keys) {
      const value: unknown = ctx.value(key);
      if (value === undefined || isSetByCaller(name)) continue;
      const text = typeof value === 'number' ? String(value) : value;
      if (typeof text !== 'string' || !LEGAL_VALUE.test(text)) {
        // The message leaves out the value, which may be a secret.
        throw new TypeError(
          `the context's "${key.name}" value is not a legal ${name} header: expected a number, or Latin-1 text without control characters`,
        );
      }
      headers.set(name, () => text);
    }
    if (ctx.deadline !== undefined)
      headers.set(TIMEOUT_HEADER, () => formatGrpcTimeout(remaining(ctx)));
    return headers;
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
