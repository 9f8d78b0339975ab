import { addAbortListener } from '../platform.ts';
import { Scope } from './scope.ts';

// A worker's loop and its jobs may follow one signal. The requests get a scope and so an error of
// their own, or the loop's end would pass for the end of a request.
const scopesInRequests = new WeakMap<AbortSignal, SignalScope>();
const otherScopes = new WeakMap<AbortSignal, SignalScope>();

/**
 * The scope behind `withSignal`, which ends when an AbortSignal aborts.
 *
 * A signal does not record when it aborted, and that time is needed to order the abort against other
 * reasons. So this scope listens from the start, even while it is unwatched. To keep a long-lived
 * signal from leaking, all its contexts share one abort listener, which points to none of them and is
 * removed when the last has ended.
 */
export class SignalScope extends Scope {
  readonly #signal: AbortSignal;
  #userCount = 0;
  #stopListening: (() => void) | undefined;

  private constructor(signal: AbortSignal, isInRequest: boolean) {
    super(undefined, isInRequest);
    this.#signal = signal;
  }

  /** Returns the shared scope for `signal`. Each call must be matched by one `release`. */
  static acquire(signal: AbortSignal, isInRequest: boolean): SignalScope {
    const scopes = isInRequest ? scopesInRequests : otherScopes;
    let scope = scopes.get(signal);
    if (!scope) scopes.set(signal, (scope = new SignalScope(signal, isInRequest)));
    if (signal.aborted) scope.#onAbort();
    else if (!scope.#userCount) scope.#stopListening = addAbortListener(signal, scope.#onAbort);
    scope.#userCount++;
    return scope;
  }

  override release(): void {
    if (--this.#userCount === 0) this.#stopListening?.();
  }

  readonly #onAbort = (): void => {
    const cause = this.#signal.reason as Partial<Error> | undefined;
    this.cancel(cause, cause?.name === 'TimeoutError' ? 'deadline' : 'canceled');
  };
}
