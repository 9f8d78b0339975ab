/**
 * Keeps a handler that runs on after a takeover from replacing the error response.
 *
 * In Hono, handlers and outer middleware share one `c.res`. A late handler could overwrite the 504
 * while outer middleware is still adding headers to it. So `c.res` becomes an accessor that uses
 * `current()` to tell the two apart: outer middleware gets the real response, and a late handler
 * gets a dummy.
 */
import type { Context as HonoContext } from 'hono';
import type { RequestScope } from '../request/scope.ts';
import { closeBody } from '../response/body.ts';
import { bufferCheckFor } from '../response/web-response.ts';

const OBSERVER = Symbol('@ctx/http response');
type Observed = HonoContext & { [OBSERVER]?: HonoResponse };

const RES_ACCESSOR: PropertyDescriptor & ThisType<Observed> = {
  configurable: true,
  get() {
    return this[OBSERVER]?.get();
  },
  set(response: Response | undefined) {
    this[OBSERVER]?.set(response);
  },
};

/** Backs one request's `c.res`, and tells the `ResponseState` what the handler returns. */
export class HonoResponse {
  /** The request's innermost scope. */
  scope: RequestScope;
  /** The position of the innermost handler that has responded. Hono 5 forgets it on the way out. */
  routeIndex = 0;
  readonly #c: HonoContext;
  /**
   * Checks the handler's own response, since middleware such as `compress` makes a stream of it.
   */
  #isFirstBodyBuffered: (() => boolean) | undefined;
  /** The scope that was taken over while its handlers were still running. */
  #isolatedScope: RequestScope | undefined;

  static find(c: HonoContext): HonoResponse | undefined {
    return (c as Observed)[OBSERVER];
  }

  constructor(c: HonoContext, scope: RequestScope) {
    this.#c = c;
    this.scope = scope;
    (c as Observed)[OBSERVER] = this;
    Object.defineProperty(c, 'res', RES_ACCESSOR);
  }

  /** Whether the handler has failed, or has returned anything but a stream. */
  isBuffered(): boolean {
    return this.#c.error !== undefined || (this.#isFirstBodyBuffered?.() ?? true);
  }

  get(): Response {
    if (this.#isLateHandler()) return new Response(null);
    return Reflect.get(Object.getPrototypeOf(this.#c), 'res', this.#c) as Response;
  }

  set(response: Response | undefined): void {
    this.routeIndex = Math.max(this.routeIndex, this.#c.req.routeIndex);
    if (this.#isLateHandler()) return closeBody(response);
    if (response && !this.#isFirstBodyBuffered) {
      const isBuffered = (this.#isFirstBodyBuffered = bufferCheckFor(response));
      this.scope.response.onBodyReturned(() => !this.#c.error && isBuffered());
    }
    Reflect.set(Object.getPrototypeOf(this.#c), 'res', response, this.#c);
  }

  /**
   * Keeps the handlers under `scope`, which are still running, away from the error response. No
   * further handler starts, and what they return is closed. Outer middleware sees no difference.
   */
  isolateHandlers(scope: RequestScope): void {
    if (this.#isLateHandler()) return;
    const c = this.#c;
    let { finalized } = c;
    let { routeIndex } = c.req;
    let lateIndex = routeIndex;
    if (finalized) closeBody(c.res);
    this.#isolatedScope = scope;
    // Hono drops a late response without closing its body if `finalized` is true. Hiding the flag
    // makes Hono assign that response to `c.res`, where `set` closes it.
    Object.defineProperty(c, 'finalized', {
      configurable: true,
      get: () => finalized && !this.#isLateHandler(),
      set(value: boolean) {
        finalized = value;
      },
    });
    // Hono raises `routeIndex` just before it starts each handler, so a throw here stops the next
    // one.
    Object.defineProperty(c.req, 'routeIndex', {
      configurable: true,
      get: () => (this.#isLateHandler() ? lateIndex : routeIndex),
      set: (index: number) => {
        if (!this.#isLateHandler()) routeIndex = index;
        else if (index <= lateIndex) lateIndex = index;
        else throw scope.ctx.err;
      },
    });
  }

  /** Whether the calling code runs under the scope that was taken over. */
  #isLateHandler(): boolean {
    return this.#isolatedScope?.isCurrent() ?? false;
  }
}
