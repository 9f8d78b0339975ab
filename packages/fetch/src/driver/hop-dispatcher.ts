/**
 * undici's `fetch` and `request` do not say when a request was sent, where a redirect led, or when
 * the response finished arriving. Without that, a cancelled call could not report whether a server
 * saw it, and would not know when to unsubscribe from its context.
 *
 * A dispatcher sees all three, so each call puts one of ours in front of the user's:
 *
 *   fetch or request ──> HopDispatcher ──> the user's interceptors ──> Agent ──> socket
 *
 * A hop is one request and its response. `fetch` follows a redirect by dispatching another hop, so
 * we check each origin before adding the context's headers. An interceptor retries or redirects
 * further down, where we cannot check. hop-headers.ts deals with that.
 */
import { Agent, type Dispatcher } from 'undici';
import type { HttpCall } from '../call/http-call.ts';
import type { Propagation } from '../propagation/propagation.ts';
import { HopHeaders } from './hop-headers.ts';

type Callback = (this: unknown, first: unknown, second: unknown) => unknown;

// undici 7 still gives its own handlers the older callback names. undici 8 has only the newer ones.
const OLDER_CALLBACKS = { start: 'onConnect', end: 'onComplete', error: 'onError' } as const;
const NEWER_CALLBACKS = {
  start: 'onRequestStart',
  end: 'onResponseEnd',
  error: 'onResponseError',
} as const;

type CallbackNames = typeof OLDER_CALLBACKS | typeof NEWER_CALLBACKS;
type Handler = { [Name in CallbackNames[keyof CallbackNames]]?: Callback };

/**
 * The dispatcher of one call. It adds each hop's headers, and tells the call how far it has come.
 */
export class HopDispatcher {
  readonly #call: HttpCall<never>;
  readonly #dispatcher: Dispatcher;
  readonly #propagation: Propagation | undefined;

  constructor(call: HttpCall<never>, dispatcher: Dispatcher, propagation: Propagation | undefined) {
    this.#call = call;
    this.#dispatcher = dispatcher;
    this.#propagation = propagation;
  }

  /** `fetch` reads this, in order to hand a MockAgent the body in a form that it can match. */
  get isMockActive(): boolean | undefined {
    return (this.#dispatcher as { isMockActive?: boolean }).isMockActive;
  }

  dispatch(options: Dispatcher.DispatchOptions, handler: object): boolean {
    let headers: HopHeaders | undefined;
    if (this.#propagation?.isAllowed(options.origin)) {
      try {
        headers = new HopHeaders(this.#call.ctx, this.#propagation, options.headers);
      } catch (error) {
        // We reject the call ourselves, because `fetch` would bury the error under "fetch failed".
        this.#call.fail(error);
        throw error;
      }
      const record = this.#needsCopyTracking(options) ? headers.trackCopies() : headers.record;
      options = { ...options, headers: record };
    }
    observeHop(handler, this.#call, headers);
    return this.#dispatcher.dispatch(options, handler);
  }

  /** Whether interceptors might copy the headers and then follow a redirect with the copy. */
  #needsCopyTracking(options: object): boolean {
    // `fetch` switches the redirect interceptor off, and comes back here for each hop.
    if ((options as { maxRedirections?: number }).maxRedirections === 0) return false;
    // A plain Agent, Pool or Client has no interceptors. All three inherit the same `dispatch`.
    if (this.#dispatcher.dispatch === Agent.prototype.dispatch) return false;
    // A MockAgent, MockPool or MockClient matches only strings, and a tracked copy holds arrays.
    return !this.isMockActive && !(this.#dispatcher as { intercept?: unknown }).intercept;
  }
}

/**
 * Wraps the handler's callbacks, so that `call` hears when the hop is sent and when it ends. undici
 * makes a handler for each hop, so changing this one in place affects nobody else.
 */
function observeHop(handler: Handler, call: HttpCall<never>, headers?: HopHeaders): void {
  const names = handler.onRequestStart === undefined ? OLDER_CALLBACKS : NEWER_CALLBACKS;
  const onStart = handler[names.start];
  handler[names.start] = function (controller, dispatchContext) {
    call.progress = 'sent';
    headers?.removeOnRedirect(dispatchContext);
    return onStart?.call(this, controller, dispatchContext);
  };

  let hasEnded = false;
  const endingTransfer = (callback: Callback | undefined): Callback =>
    function (first, second) {
      if (!hasEnded) call.onTransferEnded();
      hasEnded = true;
      return callback?.call(this, first, second);
    };
  handler[names.end] = endingTransfer(handler[names.end]);
  handler[names.error] = endingTransfer(handler[names.error]);

  // If an earlier hop was sent, this one follows a redirect.
  if (call.progress === 'sent') call.progress = 'reconnecting';
  call.onTransferStarted();
}
