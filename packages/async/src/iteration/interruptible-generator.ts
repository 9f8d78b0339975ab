import { type CancelContext, type Context, isOutcomeUnknown, withCancel } from '@ctx/core';
import { captureAsyncContext } from '@ctx/internals';

type Generate<T> = (ctx: CancelContext) => AsyncGenerator<T, void>;

const stoppedReading = (): Error => new Error('the consumer stopped reading');

/**
 * An async generator whose `return` takes effect at once. A plain generator queues `return` behind
 * a pending `next`, so a stage of a pipeline could not stop the stage before it.
 *
 * Here `return` first cancels the generator's context and then waits for it to finish, so a
 * generator that stops with its context has cleaned up when `return` resolves. Like any generator,
 * this one is finished once it has thrown, even for a bad argument.
 */
export class InterruptibleGenerator<T> implements AsyncIterableIterator<T> {
  readonly #parent: Context;
  readonly #generate: Generate<T>;
  readonly #asyncContext = captureAsyncContext();
  #isStarted = false;
  #ctx: CancelContext | undefined;
  #items: AsyncGenerator<T, void> | undefined;
  #consumer: 'reading' | 'stopped' = 'reading';

  constructor(parent: Context, generate: Generate<T>) {
    this.#parent = parent;
    this.#generate = generate;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<T>> {
    try {
      if (!this.#isStarted) return await this.#asyncContext.runInAsyncScope(() => this.#start());
      if (this.#items) return await this.#items.next();
    } catch (error) {
      // After `return`, the error comes from our own cancel. Only an unknown outcome is still news.
      if (this.#consumer === 'reading' || isOutcomeUnknown(error)) throw error;
    }
    return { done: true, value: undefined };
  }

  async return(): Promise<IteratorResult<T>> {
    this.#consumer = 'stopped';
    this.#ctx?.cancel(stoppedReading());
    // A generator that was never started would skip its clean-up.
    if (!this.#isStarted) await this.next();
    return this.#items?.return() ?? { done: true, value: undefined };
  }

  // The generator is made only at the first call, so that a bad argument rejects rather than
  // throws.
  #start(): Promise<IteratorResult<T>> {
    this.#isStarted = true;
    const ctx = (this.#ctx = withCancel(this.#parent));
    if (this.#consumer === 'stopped') ctx.cancel(stoppedReading());
    try {
      this.#items = this.#generate(ctx);
    } catch (error) {
      ctx.cancel(error);
      throw error;
    }
    return this.#items.next();
  }
}
