import type { Dispatcher } from 'undici';
import type { Call } from '../call/call.ts';
import type { Propagation } from '../propagation/propagation.ts';

type Callback = (this: unknown, first: unknown, second: unknown) => unknown;
type Handler = Record<string, Callback>;

// undici 7 still gives its own handlers the older callback names; undici 8 has only the newer.
const OLDER = { start: 'onConnect', end: 'onComplete', error: 'onError' };
const NEWER = { start: 'onRequestStart', end: 'onResponseEnd', error: 'onResponseError' };

/**
 * Stands between undici's `fetch` or `request` and the user's dispatcher for one call. It sees
 * each hop: it adds the headers that the hop's origin may have, and tells the call when it is over.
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

  dispatch(options: Dispatcher.DispatchOptions, dispatchHandler: object): boolean {
    // undici makes a handler for each hop, so changing it touches nobody else.
    const handler = dispatchHandler as Handler;
    const names = handler.onRequestStart ? NEWER : OLDER;
    if (this.#propagation?.allows(options.origin)) {
      try {
        options = this.#withHeaders(options, this.#propagation, handler, names.start);
      } catch (error) {
        // Through the call, or fetch would bury it under "fetch failed".
        this.#call.fail(error);
        throw error;
      }
    }
    let call: Call<never> | undefined = this.#call;
    const ending = (callback: Callback | undefined): Callback =>
      function (first, second) {
        call?.hopEnded();
        call = undefined;
        return callback?.call(this, first, second);
      };
    handler[names.end] = ending(handler[names.end]);
    handler[names.error] = ending(handler[names.error]);
    call.hopStarted();
    return this.#dispatcher.dispatch(options, handler);
  }

  /**
   * undici's redirect interceptor follows redirects beneath us, and never tells where to.
   *
   * Invariant: a hop whose origin we did not check gets no propagated header. The interceptor
   * shows itself by a `history` as the first hop starts, when undici has copied that hop's headers,
   * so ours are then taken back. Each is a list, which can be emptied even after another
   * interceptor has copied the object around it.
   */
  #withHeaders(
    options: Dispatcher.DispatchOptions,
    propagation: Propagation,
    handler: Handler,
    start: string,
  ): Dispatcher.DispatchOptions {
    const { headers, added } = propagation.merge(this.#call.ctx, options.headers);
    // fetch switches the interceptor off, and comes back here for each hop.
    if ((options as { maxRedirections?: number }).maxRedirections === 0) {
      return { ...options, headers };
    }
    // A MockAgent matches only plain strings.
    const lists = this.isMockActive
      ? []
      : added.map((name) => (headers[name] = [headers[name] as string]));
    const onStart = handler[start];
    handler[start] = function (controller, context) {
      if ((context as { history?: unknown } | undefined)?.history) {
        for (const list of lists) list.length = 0;
        for (const name of added) delete headers[name];
      }
      return onStart?.call(this, controller, context);
    };
    return { ...options, headers };
  }
}
