import { Agent, type Dispatcher } from 'undici';
import type { Call } from '../call/http-call.ts';
import type { Propagation } from '../propagation/propagation.ts';
import { HopHeaders } from './hop-headers.ts';

type Callback = (this: unknown, first: unknown, second: unknown) => unknown;

// undici 7 still gives its own handlers the older callback names; undici 8 has only the newer.
interface Handler {
  onConnect?: Callback;
  onComplete?: Callback;
  onError?: Callback;
  onRequestStart?: Callback;
  onResponseEnd?: Callback;
  onResponseError?: Callback;
}

/**
 * Stands between undici's `fetch` or `request` and the user's dispatcher for one call. It sees
 * each hop: it adds the headers that the hop's origin may have, and tells the call how far it is.
 */
export class HopDispatcher {
  readonly #call: Call<never>;
  readonly #dispatcher: Dispatcher;
  readonly #propagation: Propagation | undefined;

  constructor(call: Call<never>, dispatcher: Dispatcher, propagation: Propagation | undefined) {
    this.#call = call;
    this.#dispatcher = dispatcher;
    this.#propagation = propagation;
  }

  /** `fetch` hands a MockAgent the body in a form that it can match. */
  get isMockActive(): boolean | undefined {
    return (this.#dispatcher as { isMockActive?: boolean }).isMockActive;
  }

  dispatch(options: Dispatcher.DispatchOptions, handler: object): boolean {
    let headers: HopHeaders | undefined;
    if (this.#propagation?.allows(options.origin)) {
      try {
        headers = new HopHeaders(this.#call.ctx, this.#propagation, options.headers);
      } catch (error) {
        // Through the call, or fetch would bury it under "fetch failed".
        this.#call.fail(error);
        throw error;
      }
      const record = this.#mayCopyAndRedirect(options) ? headers.forInterceptors() : headers.record;
      options = { ...options, headers: record };
    }
    observe(handler, this.#call, headers);
    return this.#dispatcher.dispatch(options, handler);
  }

  #mayCopyAndRedirect(options: object): boolean {
    // fetch switches the redirect interceptor off, and comes back here for each hop.
    if ((options as { maxRedirections?: number }).maxRedirections === 0) return false;
    // An Agent, Pool or Client without interceptors.
    if (this.#dispatcher.dispatch === Agent.prototype.dispatch) return false;
    // A MockAgent, MockPool or MockClient, which matches only strings.
    return !this.isMockActive && !(this.#dispatcher as { intercept?: unknown }).intercept;
  }
}

/** undici makes a handler for each hop, so changing it touches nobody else. */
function observe(handler: Handler, call: Call<never>, headers: HopHeaders | undefined): void {
  const isNewer = handler.onRequestStart !== undefined;
  const onStart = isNewer ? handler.onRequestStart : handler.onConnect;
  const onEnd = isNewer ? handler.onResponseEnd : handler.onComplete;
  const onError = isNewer ? handler.onResponseError : handler.onError;
  let isOver = false;
  const start: Callback = function (controller, context) {
    call.progress = 'sent';
    if (headers) withdrawOnRedirect(headers, context);
    return onStart?.call(this, controller, context);
  };
  const ending = (callback: Callback | undefined): Callback =>
    function (first, second) {
      if (!isOver) call.transferEnded();
      isOver = true;
      return callback?.call(this, first, second);
    };
  if (isNewer) {
    handler.onRequestStart = start;
    handler.onResponseEnd = ending(onEnd);
    handler.onResponseError = ending(onError);
  } else {
    handler.onConnect = start;
    handler.onComplete = ending(onEnd);
    handler.onError = ending(onError);
  }
  if (call.progress === 'sent') call.progress = 'reconnecting';
  call.transferStarted();
}

/**
 * undici's redirect interceptor follows redirects beneath us, and never tells where to.
 *
 * Invariant: a hop whose origin we did not check gets no propagated header. The interceptor shows
 * us its `history`, and adds to it when a response arrives, before it prepares the next hop.
 */
function withdrawOnRedirect(headers: HopHeaders, context: unknown): void {
  const history = (context as { history?: unknown[] } | null | undefined)?.history;
  if (!history) return;
  const push = (...urls: unknown[]): number => {
    headers.withdraw();
    return Array.prototype.push.apply(history, urls);
  };
  Object.defineProperty(history, 'push', { value: push, configurable: true });
}
