import type { ContextError } from './errors.ts';
import { defer } from './platform.ts';
import { restoreStack } from './shared-error.ts';

const controllers = new WeakMap<AbortSignal, AbortController>();
let unreachable: FinalizationRegistry<() => void> | undefined;

/** The controller behind a scope's `signal`. */
export class SignalController {
  #strong: AbortController | undefined = new AbortController();
  #weak: WeakRef<AbortController> | undefined;
  /** Stops watching the scope. */
  stop: (() => void) | undefined;

  /** Gone once this is weak and nobody holds its signal. */
  get controller(): AbortController | undefined {
    return this.#strong ?? this.#weak?.deref();
  }

  abort(err: ContextError): void {
    this.controller?.abort(err);
    // A fetch that was just aborted replaces its reason's stack in a microtask, queued before this.
    defer(restoreStack, err);
  }

  /** From here on only `keeper`, and whoever holds the signal, keep the scope watched. */
  weaken(keeper: object[]): void {
    const { controller, stop } = this;
    if (!controller || !stop) return;
    keeper.push(controller);
    if (this.#weak) return;
    this.#strong = undefined;
    this.#weak = new WeakRef(controller);
    controllers.set(controller.signal, controller);
    (unreachable ??= new FinalizationRegistry((leave) => leave())).register(controller, stop);
  }
}
