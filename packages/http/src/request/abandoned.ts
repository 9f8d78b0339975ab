import { SERVER_SHUTDOWN } from './causes.ts';
import type { Lifetime } from './scope.ts';

/**
 * A server's requests that run on although their clients have left, so that a shutdown can wait for
 * them. They are held weakly, because a handler may never answer: whatever can still run holds its
 * context, and that holds the request.
 */
export class AbandonedRequests {
  readonly #requests = new Set<WeakRef<Lifetime>>();
  readonly #collected = new FinalizationRegistry<WeakRef<Lifetime>>((request) =>
    this.#requests.delete(request),
  );
  #state: 'serving' | 'shut down' = 'serving';

  get areRunning(): boolean {
    for (const request of this.#requests) {
      const ctx = request.deref()?.ctx;
      if (ctx && !ctx.err) return true;
      this.#requests.delete(request);
    }
    return false;
  }

  add(lifetime: Lifetime): void {
    if (this.#state === 'shut down') return lifetime.cancel(SERVER_SHUTDOWN);
    const request = new WeakRef(lifetime);
    this.#requests.add(request);
    this.#collected.register(lifetime, request);
  }

  /** Cancels them, and any that are added later. */
  shutDown(): void {
    this.#state = 'shut down';
    for (const request of this.#requests) request.deref()?.cancel(SERVER_SHUTDOWN);
  }
}
