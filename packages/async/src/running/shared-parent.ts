import {
  type CancelContext,
  type Context,
  type ContextError,
  type Key,
  withCancel,
  withoutCancel,
} from '@ctx/core';
import { WATCH, type Watchable } from '@ctx/internals';
import { retainFor } from './keep-alive.ts';

/**
 * The parent context of a run that several callers share. It has the first caller's values.
 *
 * A shared result, such as a response, may go on using the run's context. No single caller may end
 * that context, yet it should end when nobody needs the result. So once the result has been handed
 * out, this parent ends when the contexts of all its recipients have.
 *
 * The parent listens to a recipient only while it has a listener itself. A result that does not use
 * its context therefore leaves nothing on theirs.
 */
export class SharedParent implements Context {
  readonly deadline: undefined;
  readonly #own: CancelContext;
  /**
   * The callers that got the result. While the last in the list is live, so is this context, so
   * only that one is listened to, and it is removed when it ends.
   */
  #recipients: Context[] = [];
  #notify: ((err: ContextError) => void) | undefined;
  #stopListening: (() => void) | undefined;

  constructor(firstCaller: Context) {
    this.#own = withCancel(withoutCancel(firstCaller));
  }

  get err(): ContextError | undefined {
    for (let cause = this.#recipients.at(-1)?.err; cause; cause = this.#recipients.at(-1)?.err) {
      this.#recipients.pop();
      if (this.#recipients.length === 0) this.#own.cancel(allCallersEndedError(cause));
    }
    return this.#own.err;
  }

  get signal(): AbortSignal {
    return withCancel(this).signal;
  }

  value<T>(key: Key<T>): T | undefined {
    return this.#own.value(key);
  }

  /**
   * Makes this context end when all `recipients` have. Until then, their deadlines or requests
   * retain the signals of `run`, this context's child.
   */
  endWith(recipients: Context[], run: Context): void {
    if (this.#notify) for (const recipient of recipients) retainFor(recipient, run);
    this.#recipients = recipients;
    this.#listen();
  }

  /** Core calls this when the run's context gets its first listener. */
  [WATCH](notify: (err: ContextError) => void): () => void {
    this.#notify = notify;
    this.#listen();
    return () => {
      this.#notify = undefined;
      this.#stopListening?.();
    };
  }

  #listen(): void {
    this.#stopListening?.();
    const recipient = this.#recipients.at(-1);
    if (!recipient || !this.#notify) return;
    const onEnd = (): void => {
      const { err } = this;
      if (err) this.#notify?.(err);
      else this.#listen();
    };
    // A result may have no use for its context, so this must not keep the process alive.
    const ref = false;
    this.#stopListening = (withCancel(recipient) as Partial<Watchable>)[WATCH]?.(onEnd, ref);
  }
}

export function allCallersEndedError(cause: ContextError): Error {
  return new Error('every caller has left', { cause });
}
