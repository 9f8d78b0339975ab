import type { Context } from '@ctx/core';
import type { Dispatcher } from 'undici';
import type { ClientConfig } from './driver/client-config.ts';
import { sendFetch } from './fetch.ts';
import { createPropagation, type HeaderKeys } from './propagation/propagation.ts';
import { type RequestOptions, type RequestUrl, sendRequest } from './request.ts';
import type { FetchInit, FetchInput } from './standard/arguments.ts';

export interface ClientOptions {
  /** An Agent, ProxyAgent, MockAgent or the like. Default: undici's global dispatcher. */
  dispatcher?: Dispatcher | undefined;
  /** The origins that are sent `grpc-timeout` and the values in `headers`. Default: none. */
  propagateTo?: readonly (string | URL)[] | undefined;
  /**
   * Header names, and the keys of the context values that they carry: strings or numbers. An illegal
   * value is a TypeError, and nothing is sent.
   */
  headers?: HeaderKeys | undefined;
}

/** `fetch` and `request` with a client's options. Both work detached from the object. */
export interface Client {
  readonly fetch: typeof fetch;
  readonly request: typeof request;
}

const DEFAULT_CONFIG: ClientConfig = { dispatcher: undefined, propagation: undefined };

/**
 * undici's `fetch`, stopped when `ctx` ends: the call, or the reading of a body that is still
 * arriving, rejects with `ctx.err`. The server may have acted on the request all the same.
 * A `signal` in `init` aborts it with its own reason. It also takes the global `Request` and `FormData`.
 *
 * @example
 * using ctx = withTimeout(parent, '2s');
 * const user = await (await fetch(ctx, 'https://api.example/users/7')).json();
 */
export function fetch(ctx: Context, input: FetchInput, init?: FetchInit): Promise<Response> {
  return sendFetch(DEFAULT_CONFIG, ctx, input, init);
}

/**
 * undici's `request`, stopped when `ctx` ends as `fetch` is. It is the faster of the two.
 *
 * @example
 * const { statusCode, body } = await request(ctx, 'https://api.example/users/7');
 * const user = await body.json();
 */
export function request<Opaque = null>(
  ctx: Context,
  url: RequestUrl,
  options?: RequestOptions<Opaque>,
): Promise<Dispatcher.ResponseData<Opaque>> {
  return sendRequest(DEFAULT_CONFIG, ctx, url, options);
}

/**
 * A `fetch` and a `request` that use one dispatcher, and tell your own services the time left and
 * chosen context values.
 *
 * @example
 * const api = createClient({
 *   propagateTo: ['https://api.example'],
 *   headers: { 'x-request-id': requestIdKey },
 * });
 * await api.fetch(ctx, 'https://api.example/users/7');
 */
export function createClient(options: ClientOptions = {}): Client {
  const { dispatcher } = options;
  if (dispatcher !== undefined && typeof dispatcher?.dispatch !== 'function') {
    throw new TypeError('dispatcher must be an undici dispatcher such as new Agent()');
  }
  const config: ClientConfig = { dispatcher, propagation: createPropagation(options) };
  return {
    fetch: (ctx, input, init) => sendFetch(config, ctx, input, init),
    request: (ctx, url, requestOptions) => sendRequest(config, ctx, url, requestOptions),
  };
}
