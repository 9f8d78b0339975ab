import { onAbort } from '../platform.ts';
import { Scope } from './scope.ts';

const scopes = new WeakMap<AbortSignal, SignalScope>();

/**
 * Ends when an AbortSignal aborts. A signal does not tell when it aborted, which is needed to order
 * that against other endings, so this listens even while nobody watches. All contexts on a signal
 * share the one listener; it holds none of them, and goes when the last has ended.
 */
export class SignalScope extends Scope {
  readonly #signal: AbortSignal;
  #users = 0;
  #stop: (() => void) | undefined;

  private constructor(signal: AbortSignal) {
    super(undefined);
    this.#signal = signal;
  }

  /** The scope for `signal`, to be released once. */
  static acquire(signal: AbortSignal): SignalScope {
    let scope = scopes.get(signal);
    if (!scope) scopes.set(signal, (scope = new SignalScope(signal)));
    if (signal.aborted) scope.#onAbort();
    else if (!scope.#users) scope.#stop = onAbort(signal, scope.#onAbort);
    scope.#users++;
    return scope;
  }

  override release(): void {
    if (--this.#users === 0) this.#stop?.();
  }

  readonly #onAbort = (): void => {
    const reason = this.#signal.reason as Partial<Error> | undefined;
    this.cancel(reason, reason?.name === 'TimeoutError');
  };
}
