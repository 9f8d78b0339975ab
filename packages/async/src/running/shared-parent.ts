import {
  type CancelContext,
  type Context,
  type ContextError,
  type Key,
  withCancel,
  withoutCancel,
} from '@ctx/core';
import { WATCH, type Watch } from '@ctx/internals';
import { keepFor } from './keep-alive.ts';

type Watchable = Context & { [WATCH]?: Watch<ContextError> };

/**
 * The parent of a run that several callers share. It has the first caller's values, and once the
 * result has been handed out, ends when the contexts of all who got it have.
 *
 * Invariant: it listens to a caller's context only while it is watched itself, so a result that
 * does not use its context leaves nothing on theirs.
 */
export class SharedParent implements Context {
  readonly deadline: undefined;
  readonly #own: CancelContext;
  /** Those who got the result, less some that have ended. One live reader is enough to listen to. */
  #readers: Context[] = [];
  #notify: ((err: ContextError) => void) | undefined;
  #stopListening: (() => void) | undefined;

  constructor(firstCaller: Context) {
    this.#own = withCancel(withoutCancel(firstCaller));
  }

  get err(): ContextError | undefined {
    for (let cause = this.#readers.at(-1)?.err; cause; cause = this.#readers.at(-1)?.err) {
      this.#readers.pop();
      if (this.#readers.length === 0) this.#own.cancel(everyCallerLeft(cause));
    }
    return this.#own.err;
  }

  get signal(): AbortSignal {
    return withCancel(this).signal;
  }

  value<T>(key: Key<T>): T | undefined {
    return this.#own.value(key);
  }

  /** Ends when all of `readers` have. Their deadlines keep the signals of `run`, its child. */
  follow(readers: Context[], run: Context): void {
    if (this.#notify) for (const reader of readers) keepFor(reader, run);
    this.#readers = readers;
    this.#listen();
  }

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
    const reader = this.#readers.at(-1);
    if (!reader || !this.#notify) return;
    const onEnd = (): void => {
      const { err } = this;
      if (err) this.#notify?.(err);
      else this.#listen();
    };
    // A result may have no use for its context, so this must not keep the process alive.
    this.#stopListening = (withCancel(reader) as Watchable)[WATCH]?.(onEnd, false);
  }
}

export function everyCallerLeft(cause: ContextError): Error {
  return new Error('every caller has left', { cause });
}
