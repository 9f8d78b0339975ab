import type { Context } from '@ctx/core';
import { Call, refuseIfDone } from '../call/http-call.ts';
import { stopLargeBlobs } from '../call/large-blobs.ts';
import { type FetchInput, hasStreamBody, isRequest, readInit } from './arguments.ts';
import { isBun } from './runtime.ts';

/** Calls a `fetch`. `init` is a copy, with the signal and the body that the call controls. */
export type Send = (call: Call<Response>, init: RequestInit) => Promise<Response>;

/** What undici's `fetch` and the global one have in common: ties `send` to the context. */
export function runFetch(
  ctx: Context,
  input: FetchInput,
  given: object | undefined,
  send: Send,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    const request = isRequest(input) ? input : undefined;
    refuseIfDone(ctx, () => (given as RequestInit | undefined)?.body ?? request?.body);
    // One for each call: fetch never takes its listener off the signal it is given.
    const controller = new AbortController();
    const call = new Call(ctx, 'fetch', controller, resolve, reject);
    try {
      const init = readInit(given);
      if (request) inherit(init, request);
      if (init.body) {
        init.body = call.send(isBun ? init.body : stopLargeBlobs(init.body, controller.signal));
      }
      const callerSignal = init.signal === undefined ? request?.signal : init.signal;
      call.source = init.signal ? given : request;
      if (callerSignal) call.follow(callerSignal);
      init.signal = controller.signal;
      settle(call, send(call, init));
    } catch (error) {
      call.fail(error);
    }
  });
}

function settle(call: Call<Response>, response: Promise<Response>): void {
  response.then(call.answer.bind(call), call.fail.bind(call));
}

function inherit(init: RequestInit, request: Request): void {
  // Any `init` resets a Request's referrer, and ours is never empty.
  if (Object.keys(init).length === 0) {
    const { referrer, referrerPolicy } = request;
    if (referrer && referrer !== 'about:client') init.referrer = referrer;
    if (referrerPolicy) init.referrerPolicy = referrerPolicy;
  }
  if ((init.body ?? null) === null && hasStreamBody(request)) {
    init.body = request.body;
    init.duplex = 'half';
  }
}
