// `ctx.signal` is aborted by a listener on the scope. Nobody tells us when the signal's user is done
// with it, so that listener normally stays until the scope ends. For a scope that may never be
// cancelled, `weaken` leaves the decision to the garbage collector. keep-alive.ts has the whole picture.
import { type Listener, Scope, type ScopeSignal } from './scope.ts';

/** A signal does not point to its controller. With this map, holding the signal retains both. */
const controllerOf = new WeakMap<AbortSignal, AbortController>();

/** Removes the listener of each weak controller that has been collected. */
let finalizer: FinalizationRegistry<Listener> | undefined;

/**
 * The newest weak controllers of each owner, which is a deadline or a request. An abort listener may
 * still wait on a signal that nothing else holds, and the owner's end must reach it. The number is
 * limited so that a long job does not pile them up.
 */
const retainedBy = new WeakMap<object, AbortController[]>();
const MAX_RETAINED = 1000;

let lastRequestAbortAt = -Infinity;

/** The milliseconds since a signal of any request last aborted. */
export function timeSinceRequestAbort(): number {
  return performance.now() - lastRequestAbortAt;
}

/** Holds a scope's AbortController, strongly at first and weakly after `weaken`. */
class SignalController implements ScopeSignal {
  /** The scope's listener that aborts the controller. Absent if the scope had ended already. */
  #listener: Listener | undefined;
  #strong: AbortController | undefined = new AbortController();
  #weak: WeakRef<AbortController> | undefined;

  /** The controller, or `undefined` once it has been collected. */
  get controller(): AbortController | undefined {
    return this.#strong ?? this.#weak?.deref();
  }

  abortWhenEnded(scope: Scope): void {
    // The callback must reach the controller only through `this`, or it could never be collected.
    this.#listener = scope.addSyncListener((err) => {
      if (scope.isInRequest) lastRequestAbortAt = performance.now();
      this.controller?.abort(err);
    });
  }

  /**
   * From now on the controller and its listener last only while the signal, `retainer` or `owner` is
   * reachable. Nothing is known to wait on the signal, so it no longer keeps the process alive.
   */
  weaken(retainer: object[], owner: object | undefined): void {
    const { controller } = this;
    const listener = this.#listener;
    if (!listener) return;
    Scope.setRef(listener, false);
    if (!controller) return;
    retainer.push(controller);
    if (owner) {
      const retained = retainedBy.get(owner) ?? [];
      if (retained.push(controller) > MAX_RETAINED) retained.shift();
      retainedBy.set(owner, retained);
    }
    if (this.#weak) return;
    this.#strong = undefined;
    this.#weak = new WeakRef(controller);
    controllerOf.set(controller.signal, controller);
    (finalizer ??= new FinalizationRegistry(Scope.removeListener)).register(controller, listener);
  }
}

/**
 * Returns the scope's signal, which is made on first use. The signal belongs to the scope and not to
 * the context, so that `withValue` children of a long-lived parent add no listeners to it.
 */
export function signalOf(scope: Scope): AbortSignal {
  const reason = scope.check();
  const existing = scope.signal?.controller;
  if (existing) return existing.signal;
  const holder = (scope.signal = new SignalController());
  if (reason) holder.controller?.abort(reason.error);
  else {
    holder.abortWhenEnded(scope);
    if (scope.retainer) holder.weaken(scope.retainer.deref() ?? [], deadlineOwner(scope));
  }
  return (holder.controller as AbortController).signal;
}

/** Returns an object that lives as long as the scope's nearest deadline does, if there is one. */
export function deadlineOwner(scope: Scope): object | undefined {
  return scope.expiry ?? (scope.externalRoot?.hasExternalDeadline ? scope.externalRoot : undefined);
}

/** Lets go of the controllers that `owner` retains. */
export function releaseControllers(owner: object): void {
  retainedBy.delete(owner);
}
