import type { UrlObject } from 'node:url';
import type { Context } from '@ctx/core';
import { type Dispatcher, getGlobalDispatcher, request } from 'undici';
import { type CallerSignal, HttpCall, throwIfDoneClosingBody } from './call/http-call.ts';
import { makeLargeBlobsAbortable } from './call/large-blobs.ts';
import { LightSignal } from './call/light-signal.ts';
import type { ClientConfig } from './driver/client-config.ts';
import { convertFormData, formDataClassOf } from './driver/form-data.ts';
import { HopDispatcher } from './driver/hop-dispatcher.ts';
import { isBun } from './standard/runtime.ts';

export type RequestUrl = string | URL | UrlObject;

/** The options of undici's `request`. The body may also be a global FormData. */
export interface RequestOptions<Opaque = null>
  extends Omit<Dispatcher.RequestOptions<Opaque>, 'origin' | 'path' | 'method' | 'body'> {
  method?: Dispatcher.HttpMethod;
  body?: Dispatcher.RequestOptions['body'] | FormData;
  dispatcher?: Dispatcher;
}

// Like `Dispatcher.request`, undici's `request` takes a callback, which saves a promise.
const requestWithCallback = request as unknown as <Data>(
  url: RequestUrl,
  options: object,
  callback: (error: unknown, data: Data) => void,
) => void;

export function sendRequest<Opaque>(
  config: ClientConfig,
  ctx: Context,
  url: RequestUrl,
  given: RequestOptions<Opaque> | undefined,
): Promise<Dispatcher.ResponseData<Opaque>> {
  return new Promise((resolve, reject) => {
    // Without options, undici reads them from an object given as the URL.
    const options = given ?? (isUrlObject(url) ? (url as RequestOptions<Opaque>) : undefined);
    throwIfDoneClosingBody(ctx, () => options?.body);
    if (isBun) throw new Error('request needs undici, which Bun replaces: use bind or fetch');
    const signal = new LightSignal();
    const call = new HttpCall(ctx, 'request', signal, resolve, reject);
    try {
      if (options !== undefined && typeof options !== 'object') {
        throw new TypeError('options must be an object such as { method: "POST" }');
      }
      const target = options?.dispatcher ?? config.dispatcher ?? getGlobalDispatcher();
      let body: unknown = options?.body;
      if (typeof body === 'object' && body !== null) {
        body = call.trackUpload(
          convertFormData(makeLargeBlobsAbortable(body, signal), formDataClassOf(target)),
        );
      }
      if (options?.signal) call.followSignal(options.signal as CallerSignal);
      const dispatcher = new HopDispatcher(call, target, config.propagation);
      requestWithCallback<Dispatcher.ResponseData<Opaque>>(
        url,
        { ...options, body, signal, dispatcher },
        (error, data) => (error ? call.fail(error) : call.resolve(data)),
      );
    } catch (error) {
      call.fail(error);
    }
  });
}

function isUrlObject(url: RequestUrl): boolean {
  return typeof url === 'object' && url !== null && !(url instanceof URL);
}
