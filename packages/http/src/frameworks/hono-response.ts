import type { Context as HonoContext } from 'hono';
import type { Lifetime } from '../request/scope.ts';
import { closeBody } from '../response/body.ts';
import { wholenessOf } from '../response/web-response.ts';

const OBSERVER = Symbol('@ctx/http response');
type Observed = HonoContext & { [OBSERVER]?: HonoResponse };

const RES: PropertyDescriptor & ThisType<Observed> = {
  configurable: true,
  get() {
    return this[OBSERVER]?.get();
  },
  set(response: Response | undefined) {
    this[OBSERVER]?.set(response);
  },
};

/** Stands in front of one request's `c.res`, to see what its handler returns and when. */
export class HonoResponse {
  /** The request's latest lifetime. */
  lifetime: Lifetime;
  readonly #c: HonoContext;
  /** About the handler's own response, before middleware such as `compress` makes another of it. */
  #isFirstWhole: (() => boolean) | undefined;
  /** The lifetime whose handlers have been answered for. */
  #abandoned: Lifetime | undefined;

  static find(c: HonoContext): HonoResponse | undefined {
    return (c as Observed)[OBSERVER];
  }

  constructor(c: HonoContext, lifetime: Lifetime) {
    this.#c = c;
    this.lifetime = lifetime;
    (c as Observed)[OBSERVER] = this;
    Object.defineProperty(c, 'res', RES);
  }

  /** Whether the handler has failed, or has returned anything but a stream. */
  isWhole(): boolean {
    return this.#c.error !== undefined || (this.#isFirstWhole?.() ?? true);
  }

  get(): Response {
    if (this.#isLate()) return new Response(null);
    return Reflect.get(Object.getPrototypeOf(this.#c), 'res', this.#c) as Response;
  }

  set(response: Response | undefined): void {
    if (this.#isLate()) return closeBody(response);
    if (response && !this.#isFirstWhole) {
      const isWhole = (this.#isFirstWhole = wholenessOf(response));
      this.lifetime.response.returned(() => !this.#c.error && isWhole());
    }
    Reflect.set(Object.getPrototypeOf(this.#c), 'res', response, this.#c);
  }

  /**
   * Keeps the handlers under `lifetime`, which still run, away from the answer given for them. None
   * starts, and what they return is closed. Middleware further out sees no difference.
   */
  abandon(lifetime: Lifetime): void {
    if (this.#isLate()) return;
    const c = this.#c;
    let { finalized } = c;
    let { routeIndex } = c.req;
    let lateIndex = routeIndex;
    if (finalized) closeBody(c.res);
    this.#abandoned = lifetime;
    // Hono drops a response unseen if there is one already.
    Object.defineProperty(c, 'finalized', {
      configurable: true,
      get: () => finalized && !this.#isLate(),
      set(value: boolean) {
        finalized = value;
      },
    });
    // Hono moves this on just before each handler.
    Object.defineProperty(c.req, 'routeIndex', {
      configurable: true,
      get: () => (this.#isLate() ? lateIndex : routeIndex),
      set: (index: number) => {
        if (!this.#isLate()) routeIndex = index;
        else if (index <= lateIndex) lateIndex = index;
        else throw lifetime.ctx.err;
      },
    });
  }

  #isLate(): boolean {
    return this.#abandoned?.isCurrent() ?? false;
  }
}
