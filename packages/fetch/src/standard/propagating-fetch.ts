import { ignore } from '@ctx/internals';
import type { HttpCall } from '../call/http-call.ts';
import type { Propagation } from '../propagation/propagation.ts';
import { isRequest, readInit, urlOf } from './arguments.ts';
import type { GlobalFetch } from './global-fetch.ts';
import { type Hop, isRedirect, markRedirected, nextHop } from './redirect.ts';

/**
 * Sends a call through the global `fetch` with the context's headers. That `fetch` would carry them
 * to wherever a redirect leads, so redirects are followed here, and each hop's origin is checked.
 */
export async function propagatingFetch(
  globalFetch: GlobalFetch,
  propagation: Propagation,
  call: HttpCall<Response>,
  input: string | URL | Request,
  init: RequestInit,
): Promise<Response> {
  const request = isRequest(input) ? input : undefined;
  const address = urlOf(input);
  // If we followed redirects, `fetch` would check `integrity` against the redirect's own body.
  const canFollow = /^https?:/.test(address) && !(init.integrity ?? request?.integrity);
  if (!canFollow || !URL.canParse(address)) return globalFetch.send(input, init);

  const headersFor = ({ url, headers: own }: Hop): Headers => {
    const headers = new Headers(own);
    if (!propagation.isAllowed(url.origin)) return headers;
    const propagated = propagation.headersFor(call.ctx, (name) => own.has(name));
    for (const [name, read] of propagated) headers.set(name, read());
    return headers;
  };
  const hasOwnBody = (init.body ?? null) !== null;
  let hop: Hop = {
    url: new URL(address),
    method: init.method ?? request?.method ?? 'GET',
    headers: new Headers(init.headers ?? request?.headers),
    body: call.isStreaming ? 'stream' : hasOwnBody || request?.body ? 'buffered' : 'none',
    redirects: 0,
  };
  const firstInit = { ...init, headers: headersFor(hop) };
  if ((init.redirect ?? request?.redirect ?? 'follow') !== 'follow')
    return globalFetch.send(input, firstInit);

  // Sending a Request uses up its body, which a 307 asks for again, so we keep a clone.
  const requestClone =
    !hasOwnBody && request?.body && !request.bodyUsed ? request.clone() : undefined;
  try {
    let response = await globalFetch.send(input, { ...firstInit, redirect: 'manual' });
    let body = init.body;
    while (isRedirect(response)) {
      response.body?.cancel().catch(ignore);
      hop = nextHop(hop, response);
      body = hop.body === 'none' ? null : (body ?? (await requestClone?.arrayBuffer()));
      init.signal?.throwIfAborted();
      response = await globalFetch.send(hop.url.href, {
        ...readInit(request),
        ...init,
        method: hop.method,
        headers: headersFor(hop),
        body,
        redirect: 'manual',
      });
    }
    return hop.redirects > 0 ? markRedirected(response) : response;
  } finally {
    requestClone?.body?.cancel().catch(ignore);
  }
}
