import type { ContextError } from '../errors.ts';

const controllers = new WeakMap<AbortSignal, AbortController>();
let unreachable: FinalizationRegistry<() => void> | undefined;

/**
 * The newest weak controllers of each deadline or request. A listener may still wait on one, so they
 * are kept for its end to reach; but not so many that a long job piles them up.
 */
const keptBy = new WeakMap<object, AbortController[]>();
const MOST_KEPT = 1000;

/** The controller behind a scope's `signal`. */
export class SignalController {
  #strong: AbortController | undefined = new AbortController();
  #weak: WeakRef<AbortController> | undefined;

  /** Gone once this is weak and nobody holds its signal. */
  get controller(): AbortController | undefined {
    return this.#strong ?? this.#weak?.deref();
  }

  abort(err: ContextError): void {
    this.controller?.abort(err);
  }

  /** Calls `stop` once nobody holds the signal, `keeper` or `owner`. */
  weaken(keeper: object[], owner: object | undefined, stop: () => void): void {
    const { controller } = this;
    if (!controller) return;
    keeper.push(controller);
    if (owner) {
      const kept = keptBy.get(owner) ?? [];
      if (kept.push(controller) > MOST_KEPT) kept.shift();
      keptBy.set(owner, kept);
    }
    if (this.#weak) return;
    this.#strong = undefined;
    this.#weak = new WeakRef(controller);
    controllers.set(controller.signal, controller);
    (unreachable ??= new FinalizationRegistry((leave) => leave())).register(controller, stop);
  }
}

/** `deadline` has been lifted, and keeps no controller any more. */
export function forgetDeadline(deadline: object): void {
  keptBy.delete(deadline);
}
