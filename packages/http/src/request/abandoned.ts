import { SERVER_SHUTDOWN } from './causes.ts';
import type { RequestScope } from './scope.ts';

/**
 * A server's abandoned requests: those that are not interruptible, and run on after their clients
 * have disconnected. They have no connection, so without this list a shutdown would not wait for
 * them, and the process could exit between two writes.
 *
 * The scopes are held weakly, because a handler may never respond. Code that can still run holds
 * its context, and the context holds the scope.
 */
export class AbandonedRequests {
  readonly #scopes = new Set<WeakRef<RequestScope>>();
  readonly #collected = new FinalizationRegistry<WeakRef<RequestScope>>((ref) =>
    this.#scopes.delete(ref),
  );
  #state: 'serving' | 'shut down' = 'serving';

  get hasRunning(): boolean {
    for (const ref of this.#scopes) {
      const ctx = ref.deref()?.ctx;
      if (ctx && !ctx.err) return true;
      this.#scopes.delete(ref);
    }
    return false;
  }

  add(scope: RequestScope): void {
    if (this.#state === 'shut down') return scope.cancel(SERVER_SHUTDOWN);
    const ref = new WeakRef(scope);
    this.#scopes.add(ref);
    this.#collected.register(scope, ref);
  }

  /** Cancels the abandoned requests, and any that are added later. */
  shutDown(): void {
    this.#state = 'shut down';
    for (const ref of this.#scopes) ref.deref()?.cancel(SERVER_SHUTDOWN);
  }
}
