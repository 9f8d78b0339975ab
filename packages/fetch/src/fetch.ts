import { finished } from 'node:stream';
import { type Context, throwIfDone } from '@ctx/core';
import { type Dispatcher, fetch, getGlobalDispatcher, Request } from 'undici';
import { Call } from './call/call.ts';
import { adoptFormData } from './driver/form-data.ts';
import { HopDispatcher } from './driver/hop.ts';
import type { Route } from './driver/route.ts';
import {
  type FetchInit,
  type FetchInput,
  isRequest,
  readInit,
  takeBody,
} from './standard/arguments.ts';

export function sendFetch(
  route: Route,
  ctx: Context,
  input: FetchInput,
  init: FetchInit | undefined,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    throwIfDone(ctx);
    // One for each call: fetch never takes its listener off the signal it is given.
    const controller = new AbortController();
    const call = new Call(ctx, controller, resolve, reject);
    void run(call, controller.signal, route, input, init);
  });
}

async function run(
  call: Call<Response>,
  signal: AbortSignal,
  route: Route,
  input: FetchInput,
  given: FetchInit | undefined,
): Promise<void> {
  try {
    let init = readInit(given);
    const request = isRequest(input) ? input : undefined;
    const callerSignal = init.signal === undefined ? request?.signal : init.signal;
    call.source = init.signal ? given : request;
    if (callerSignal) call.follow(callerSignal);
    const isOwnRequest = input instanceof Request;
    if (request && !isOwnRequest) {
      const body = init.body ?? (request.body && (await takeBody(request)));
      init = { ...readInit(request), ...init, body };
      input = request.url;
    }
    if (init.body) init.body = adoptFormData(init.body);
    init.signal = signal;

    const chosen = init.dispatcher ?? route.dispatcher;
    // undici's own Request may hold a dispatcher that only undici can read, so it gets none of ours.
    const seesHops = !isOwnRequest || chosen || route.propagation;
    if (seesHops) {
      const hops = new HopDispatcher(call, chosen ?? getGlobalDispatcher(), route.propagation);
      init.dispatcher = hops as unknown as Dispatcher;
    }
    const response = await fetch(input as string | Request, init);
    if (!seesHops && response.body) watchBody(call, response.body);
    call.answer(response as unknown as Response);
  } catch (error) {
    call.fail(error);
  }
}

/** Counts the body as a hop. undici cancels it when a dropped Response is collected. */
function watchBody(call: Call<Response>, body: object): void {
  call.hopStarted();
  finished(body as NodeJS.ReadableStream, () => call.hopEnded());
}
