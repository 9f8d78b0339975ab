import type { UrlObject } from 'node:url';
import type { Context } from '@ctx/core';
import { type Dispatcher, getGlobalDispatcher, request } from 'undici';
import { Call, type CallerSignal, refuseIfDone } from './call/http-call.ts';
import { stopLargeBlobs } from './call/large-blobs.ts';
import { LightSignal } from './call/light-signal.ts';
import { adoptFormData, formDataOf } from './driver/form-data.ts';
import { HopDispatcher } from './driver/hop-dispatcher.ts';
import type { Route } from './driver/client-config.ts';
import { isBun } from './standard/runtime.ts';

export type RequestUrl = string | URL | UrlObject;

/** The options of undici's `request`. The body may also be a global FormData. */
export interface RequestOptions<Opaque = null>
  extends Omit<Dispatcher.RequestOptions<Opaque>, 'origin' | 'path' | 'method' | 'body'> {
  method?: Dispatcher.HttpMethod;
  body?: Dispatcher.RequestOptions['body'] | FormData;
  dispatcher?: Dispatcher;
}

// Like `Dispatcher.request`, it takes a callback, which saves a promise.
const requestWithCallback = request as unknown as <Data>(
  url: RequestUrl,
  options: object,
  callback: (error: unknown, data: Data) => void,
) => void;

export function sendRequest<Opaque>(
  route: Route,
  ctx: Context,
  url: RequestUrl,
  given: RequestOptions<Opaque> | undefined,
): Promise<Dispatcher.ResponseData<Opaque>> {
  return new Promise((resolve, reject) => {
    // Without options, undici reads them from an object given as the URL.
    const options = given ?? (isPlain(url) ? (url as RequestOptions<Opaque>) : undefined);
    refuseIfDone(ctx, () => options?.body);
    if (isBun) throw new Error('request needs undici, which Bun replaces: use bind or fetch');
    const signal = new LightSignal();
    const call = new Call(ctx, 'request', signal, resolve, reject);
    try {
      if (options !== undefined && typeof options !== 'object') {
        throw new TypeError('options must be an object such as { method: "POST" }');
      }
      const target = options?.dispatcher ?? route.dispatcher ?? getGlobalDispatcher();
      let body: unknown = options?.body;
      if (typeof body === 'object' && body !== null) {
        body = call.send(adoptFormData(stopLargeBlobs(body, signal), formDataOf(target)));
      }
      if (options?.signal) call.follow(options.signal as CallerSignal);
      const dispatcher = new HopDispatcher(call, target, route.propagation);
      requestWithCallback<Dispatcher.ResponseData<Opaque>>(
        url,
        { ...options, body, signal, dispatcher },
        (error, data) => (error ? call.fail(error) : call.answer(data)),
      );
    } catch (error) {
      call.fail(error);
    }
  });
}

function isPlain(url: RequestUrl): boolean {
  return typeof url === 'object' && url !== null && !(url instanceof URL);
}
