import type { Context } from '@ctx/core';
import * as undici from 'undici';
import { bindGlobal } from './bind.ts';
import type { Call } from './call/http-call.ts';
import { watchBody } from './call/watch-body.ts';
import { adoptFormData } from './driver/form-data.ts';
import { HopDispatcher } from './driver/hop-dispatcher.ts';
import type { Route } from './driver/client-config.ts';
import { type FetchInit, type FetchInput, isRequest, readInit } from './standard/arguments.ts';
import { runFetch } from './standard/run-fetch.ts';
import { isBun } from './standard/runtime.ts';

export function sendFetch(
  route: Route,
  ctx: Context,
  input: FetchInput,
  given: FetchInit | undefined,
): Promise<Response> {
  if (isBun) return bindGlobal(ctx, route.propagation)(input as Request, given as RequestInit);
  return runFetch(ctx, input, given, (call, init) =>
    send(route, call, input, init as undici.RequestInit),
  );
}

function send(
  route: Route,
  call: Call<Response>,
  input: FetchInput,
  init: undici.RequestInit,
): Promise<Response> {
  const isOwnRequest = input instanceof undici.Request;
  if (!isOwnRequest && isRequest(input)) return sendForeign(route, call, input, init);
  if (init.body) init.body = adoptFormData(init.body);
  const chosen = init.dispatcher ?? route.dispatcher;
  // undici's own Request may hold a dispatcher that only undici can read, so it gets none of ours.
  if (isOwnRequest && !chosen && !route.propagation) return sendUnseen(call, input, init);
  const hops = new HopDispatcher(call, chosen ?? undici.getGlobalDispatcher(), route.propagation);
  init.dispatcher = hops as unknown as undici.Dispatcher;
  return undici.fetch(input as string, init) as unknown as Promise<Response>;
}

/** undici refuses a Request from another copy of itself, such as the global one. */
async function sendForeign(
  route: Route,
  call: Call<Response>,
  request: Request,
  init: undici.RequestInit,
): Promise<Response> {
  const body = init.body ?? (request.body && (await request.blob()));
  return send(route, call, request.url, { ...readInit(request), ...init, body } as typeof init);
}

async function sendUnseen(
  call: Call<Response>,
  request: undici.Request,
  init: undici.RequestInit,
): Promise<Response> {
  call.progress = 'sent';
  const response = (await undici.fetch(request, init)) as unknown as Response;
  watchBody(call, response);
  return response;
}
