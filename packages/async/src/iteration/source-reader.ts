import { type Context, isOutcomeUnknown } from '@ctx/core';
import { refuse } from '../arguments.ts';
import { guard } from '../guard.ts';
import { nextTurn } from '../running/next-turn.ts';
import { Interruptible } from './interruptible-generator.ts';
import { destroyNodeStream, isNodeStream, isWebStream, readWebStream } from './streams.ts';

export type Items<T> = Iterable<T> | AsyncIterable<T>;

function openerOf<T>(items: unknown): (() => Iterator<T> | AsyncIterator<T>) | undefined {
  const either = items as Partial<Iterable<T> & AsyncIterable<T>> | undefined;
  return either?.[Symbol.asyncIterator] ?? either?.[Symbol.iterator];
}

function iterate<T>(items: Items<T>): Iterator<T> | AsyncIterator<T> {
  if (isWebStream<T>(items)) return readWebStream(items);
  const open = openerOf<T>(items);
  if (typeof open !== 'function') refuse('the source to be iterable or async iterable', items);
  return open.call(items);
}

/** Reads an iterable of either kind, one item at a time, without being held by one that stalls. */
export class Source<T> {
  /** Whether it was given the context. It is then trusted, like a task, to answer when that ends. */
  readonly heedsContext: boolean;
  readonly #ctx: Context;
  readonly #items: Items<T>;
  readonly #iterator: Iterator<T> | AsyncIterator<T>;
  #state: 'open' | 'finished' = 'open';
  /** A read that has not been answered. */
  #pending: PromiseLike<unknown> | undefined;

  constructor(ctx: Context, given: Items<T> | ((ctx: Context) => Items<T>)) {
    const isFactory = typeof given === 'function' && !openerOf(given);
    const items = isFactory ? (ctx.err ? [] : given(ctx)) : (given as Items<T>);
    this.heedsContext = isFactory && !isNodeStream(items) && !isWebStream(items);
    this.#ctx = ctx;
    this.#items = items;
    this.#iterator = iterate(items);
  }

  async read(): Promise<IteratorResult<T>> {
    try {
      let step = this.#iterator.next();
      if ('then' in step) {
        this.#pending = step;
        step = await (this.heedsContext ? step : guard(this.#ctx, step));
        this.#pending = undefined;
      }
      if (step.done) this.#state = 'finished';
      return step;
    } catch (error) {
      // As in `for await`, a source that threw is not closed. One that we gave up on still is.
      if (!this.#ctx.err) this.#state = 'finished';
      throw error;
    }
  }

  /**
   * Rejects if the source fails to close, or its last read has an unknown outcome.
   *
   * Invariant: an unfinished source is always told to close, but a stalled one cannot hold us. A
   * generator answers `return` only after its pending `next`, so that gets one turn to do both.
   */
  async close(): Promise<void> {
    if (this.#state === 'finished') return;
    const pending = this.#pending;
    const mayStall = pending && !this.heedsContext && !(this.#iterator instanceof Interruptible);
    try {
      const closed = Promise.all([
        this.#iterator.return?.(),
        pending?.then(undefined, (error: unknown) => {
          if (isOutcomeUnknown(error)) throw error;
        }),
      ]);
      await (mayStall ? Promise.race([closed, nextTurn()]) : closed);
    } finally {
      if (isNodeStream(this.#items)) destroyNodeStream(this.#items);
    }
  }
}
