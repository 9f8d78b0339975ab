import type { Context } from '@ctx/core';
import * as undici from 'undici';
import { bindGlobal } from './bind.ts';
import type { HttpCall } from './call/http-call.ts';
import { watchBody } from './call/watch-body.ts';
import type { ClientConfig } from './driver/client-config.ts';
import { convertFormData } from './driver/form-data.ts';
import { HopDispatcher } from './driver/hop-dispatcher.ts';
import { type FetchInit, type FetchInput, isRequest, readInit } from './standard/arguments.ts';
import { runFetch } from './standard/run-fetch.ts';
import { isBun } from './standard/runtime.ts';

export function sendFetch(
  config: ClientConfig,
  ctx: Context,
  input: FetchInput,
  given: FetchInit | undefined,
): Promise<Response> {
  if (isBun) return bindGlobal(ctx, config.propagation)(input as Request, given as RequestInit);
  return runFetch(ctx, input, given, (call, init) =>
    send(config, call, input, init as undici.RequestInit),
  );
}

function send(
  config: ClientConfig,
  call: HttpCall<Response>,
  input: FetchInput,
  init: undici.RequestInit,
): Promise<Response> {
  const isUndiciRequest = input instanceof undici.Request;
  if (!isUndiciRequest && isRequest(input)) return sendForeignRequest(config, call, input, init);
  if (init.body) init.body = convertFormData(init.body);
  const chosen = init.dispatcher ?? config.dispatcher;
  // undici's own Request may hold a dispatcher that only undici can read. Ours would override it,
  // so we pass none unless the client needs one.
  if (isUndiciRequest && !chosen && !config.propagation)
    return sendWithoutHopDispatcher(call, input, init);
  const target = chosen ?? undici.getGlobalDispatcher();
  init.dispatcher = new HopDispatcher(
    call,
    target,
    config.propagation,
  ) as unknown as undici.Dispatcher;
  return undici.fetch(input as string, init) as unknown as Promise<Response>;
}

/**
 * undici does not accept a Request from another copy of itself, such as the global one, so we
 * unpack it.
 */
async function sendForeignRequest(
  config: ClientConfig,
  call: HttpCall<Response>,
  request: Request,
  init: undici.RequestInit,
): Promise<Response> {
  const body = init.body ?? (request.body && (await request.blob()));
  return send(config, call, request.url, { ...readInit(request), ...init, body } as typeof init);
}

/** With no view of the traffic, this assumes that the request was sent, and watches the body. */
async function sendWithoutHopDispatcher(
  call: HttpCall<Response>,
  request: undici.Request,
  init: undici.RequestInit,
): Promise<Response> {
  call.progress = 'sent';
  const response = (await undici.fetch(request, init)) as unknown as Response;
  watchBody(call, response);
  return response;
}
