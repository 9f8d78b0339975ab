import { type Context, OutcomeUnknownError, onDone } from '@ctx/core';
import { ignore, isReplyError } from '../driver/errors.ts';

/** Counts the writes of one `watch` callback that took effect, or still may. */
export class WriteTracker {
  readonly #ctx: Context;
  #count = 0;
  #onCut: (error: unknown) => void = ignore;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  add(outcome: Promise<unknown>, isTransaction: boolean): void {
    this.#count++;
    outcome.then(
      (result) => isTransaction && result === null && this.#subtract(),
      (error: unknown) => {
        if (error === this.#ctx.err || isReplyError(error, /^(EXECABORT|READONLY) /))
          this.#subtract();
      },
    );
  }

  /**
   * Invariant: it rejects with `ctx.err` only if nothing that the callback wrote took effect. Then it
   * does not wait for the callback. Otherwise the callback has the last word, since only it knows
   * what its writes amount to.
   */
  supervise<T>(callback: () => Promise<T>): Promise<T> {
    const ctx = this.#ctx;
    return new Promise((resolve, reject) => {
      this.#onCut = reject;
      const stop = onDone(ctx, (error) => this.isEmpty && reject(error));
      callback()
        .finally(stop)
        .then(resolve, (error: unknown) => {
          if (this.isEmpty || !error || error !== ctx.err) return reject(error);
          const message = 'the context ended after the callback of watch() had sent a write';
          reject(new OutcomeUnknownError(message, { cause: error }));
        });
    });
  }

  #subtract(): void {
    if (--this.#count === 0 && this.#ctx.err) this.#onCut(this.#ctx.err);
  }
}
