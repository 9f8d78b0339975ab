import type { Context } from '@ctx/core';
import { HttpCall, throwIfDoneClosingBody } from '../call/http-call.ts';
import { makeLargeBlobsAbortable } from '../call/large-blobs.ts';
import { type FetchInput, hasStreamBody, isRequest, readInit } from './arguments.ts';
import { isBun } from './runtime.ts';

/** Calls a `fetch`. `init` is a copy, with the signal and the body that the call controls. */
export type Send = (call: HttpCall<Response>, init: RequestInit) => Promise<Response>;

/**
 * Runs `send` as a call that stops with `ctx`. Both undici's `fetch` and the global one use this.
 */
export function runFetch(
  ctx: Context,
  input: FetchInput,
  given: object | undefined,
  send: Send,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    const request = isRequest(input) ? input : undefined;
    throwIfDoneClosingBody(ctx, () => (given as RequestInit | undefined)?.body ?? request?.body);
    // Each call needs its own signal, because `fetch` never removes its listener from one.
    const controller = new AbortController();
    const call = new HttpCall(ctx, 'fetch', controller, resolve, reject);
    try {
      const init = readInit(given);
      if (request) copyFromRequest(init, request);
      if (init.body) {
        init.body = call.trackUpload(
          isBun ? init.body : makeLargeBlobsAbortable(init.body, controller.signal),
        );
      }
      const callerSignal = init.signal === undefined ? request?.signal : init.signal;
      call.signalOwner = init.signal ? given : request;
      if (callerSignal) call.followSignal(callerSignal);
      init.signal = controller.signal;
      settle(call, send(call, init));
    } catch (error) {
      call.fail(error);
    }
  });
}

function settle(call: HttpCall<Response>, response: Promise<Response>): void {
  response.then(call.resolve.bind(call), call.fail.bind(call));
}

/** Copies into `init` what must not be left in the Request. */
function copyFromRequest(init: RequestInit, request: Request): void {
  // An `init` that is not empty resets a Request's referrer, and ours always has a signal.
  if (Object.keys(init).length === 0) {
    const { referrer, referrerPolicy } = request;
    if (referrer && referrer !== 'about:client') init.referrer = referrer;
    if (referrerPolicy) init.referrerPolicy = referrerPolicy;
  }
  // A stream can be closed on abort only if it passes through `trackUpload`.
  if ((init.body ?? null) === null && hasStreamBody(request)) {
    init.body = request.body;
    init.duplex = 'half';
  }
}
