import { type CancelContext, type Context, isOutcomeUnknown, withCancel } from '@ctx/core';
import { captureAsyncContext } from '@ctx/internals';

type Generate<T> = (ctx: CancelContext) => AsyncGenerator<T, void>;

const stoppedReading = (): Error => new Error('the consumer stopped reading');

/**
 * An async generator whose `return` takes effect at once. A plain one queues it behind a pending
 * `next`, so a stage of a pipeline could not stop the stage before it.
 *
 * Invariant: `return` cancels the generator's context first and then waits for it to finish, so a
 * generator that heeds its context has cleaned up when `return` resolves. As with any generator, it
 * is finished once it has thrown, for a bad argument too.
 */
export class Interruptible<T> implements AsyncIterableIterator<T> {
  readonly #parent: Context;
  readonly #generate: Generate<T>;
  readonly #asyncContext = captureAsyncContext();
  #started = false;
  #ctx: CancelContext | undefined;
  #items: AsyncGenerator<T, void> | undefined;
  #consumer: 'reading' | 'left' = 'reading';

  constructor(parent: Context, generate: Generate<T>) {
    this.#parent = parent;
    this.#generate = generate;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<T>> {
    try {
      if (!this.#started) return await this.#asyncContext.runInAsyncScope(() => this.#start());
      if (this.#items) return await this.#items.next();
    } catch (error) {
      if (this.#consumer === 'reading' || isOutcomeUnknown(error)) throw error;
    }
    return { done: true, value: undefined };
  }

  async return(): Promise<IteratorResult<T>> {
    this.#consumer = 'left';
    this.#ctx?.cancel(stoppedReading());
    // A generator that was never started would skip its clean-up.
    if (!this.#started) await this.next();
    return this.#items?.return() ?? { done: true, value: undefined };
  }

  // Deferred until the first call, so that a bad argument rejects rather than throws.
  #start(): Promise<IteratorResult<T>> {
    this.#started = true;
    const ctx = (this.#ctx = withCancel(this.#parent));
    if (this.#consumer === 'left') ctx.cancel(stoppedReading());
    try {
      this.#items = this.#generate(ctx);
    } catch (error) {
      ctx.cancel(error);
      throw error;
    }
    return this.#items.next();
  }
}
