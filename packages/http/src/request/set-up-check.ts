/**
 * Notices two mistakes in an application's set-up, from what happens to one request. A warning that
 * is wrong sends its reader looking for nothing, so each needs all of its evidence.
 */
import { type ContextError, isCanceled, isDeadlineExceeded } from '@ctx/core';
import { warnNotStopped, warnSharedCancel } from './warnings.ts';
import { findRequestCause } from './wrapped-errors.ts';

/** A handler that answers this long after its cancellation was waiting for something. */
const LATE_MS = 1000;

/** The evidence about one request. It is made only for one that fails or is cancelled. */
export class SetUpCheck {
  readonly #route: () => string;
  /** Set from the cancellation until the handler answers. */
  #cancellation: { readonly err: ContextError; readonly at: number } | undefined;
  /** Whether an adapter has acted on a cancellation, or the handler has failed. */
  #hasStopped = false;

  constructor(route: () => string) {
    this.#route = route;
  }

  /** The request was cancelled before its response began. */
  onCancelled(err: ContextError): void {
    this.#cancellation = { err, at: performance.now() };
  }

  /** Any outcome counts, because a call that finished anyway was still a bound one. */
  onAdapterCut(): void {
    this.#hasStopped = true;
  }

  /** `isLive` says that none of the request's contexts has ended, so no cancellation is its own. */
  onError(error: unknown, isLive: boolean): void {
    this.#hasStopped = true;
    const isCancellation = isLive && (isCanceled(error) || isDeadlineExceeded(error));
    const cause = isCancellation && findRequestCause(error);
    if (cause) warnSharedCancel(this.#route, cause);
  }

  onHandlerResponded(): void {
    const cancellation = this.#cancellation;
    this.#cancellation = undefined;
    if (!cancellation || this.#hasStopped) return;
    // An older core tells a request of no cuts, but still lists them in the error.
    if (cancellation.err.cut?.some((line) => !line.startsWith('http '))) return;
    const lateMs = performance.now() - cancellation.at;
    if (lateMs > LATE_MS) warnNotStopped(this.#route, lateMs);
  }
}
