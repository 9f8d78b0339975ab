import { type CancelContext, type Context, withCancel } from '@ctx/core';

/**
 * An async generator whose `return` takes effect at once. A plain one queues it behind a pending
 * `next`, so a stage of a pipeline could not stop the stage before it.
 *
 * Invariant: `return` cancels the generator's context first and then waits for it to finish, so a
 * generator that heeds its context has cleaned up when `return` resolves.
 */
export class Interruptible<T> implements AsyncIterableIterator<T> {
  readonly #parent: Context;
  readonly #generate: (ctx: CancelContext) => AsyncGenerator<T, void>;
  #run: { ctx: CancelContext; items: AsyncGenerator<T, void> } | undefined;
  #consumer: 'reading' | 'left' = 'reading';

  constructor(parent: Context, generate: (ctx: CancelContext) => AsyncGenerator<T, void>) {
    this.#parent = parent;
    this.#generate = generate;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<T>> {
    try {
      return await this.#open().items.next();
    } catch (error) {
      if (this.#consumer === 'reading') throw error;
      return { done: true, value: undefined };
    }
  }

  async return(): Promise<IteratorResult<T>> {
    const unstarted = !this.#run;
    const { ctx, items } = this.#open();
    this.#consumer = 'left';
    ctx.cancel(new Error('the consumer stopped reading'));
    // A generator that was never started would skip its clean-up.
    if (unstarted) await this.next();
    return items.return();
  }

  // Deferred until the first call, so that a bad context rejects rather than throws.
  #open(): { ctx: CancelContext; items: AsyncGenerator<T, void> } {
    if (this.#run) return this.#run;
    const ctx = withCancel(this.#parent);
    return (this.#run = { ctx, items: this.#generate(ctx) });
  }
}
