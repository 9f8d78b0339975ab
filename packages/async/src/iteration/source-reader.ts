import { type Context, isOutcomeUnknown } from '@ctx/core';
import { throwBadArgument } from '../arguments.ts';
import { guard } from '../guard.ts';
import { nextTurn } from '../running/next-turn.ts';
import { InterruptibleGenerator } from './interruptible-generator.ts';
import { destroyNodeStream, isNodeStream, isWebStream, readWebStream } from './streams.ts';

export type Items<T> = Iterable<T> | AsyncIterable<T>;

function iteratorMethodOf<T>(items: unknown): (() => Iterator<T> | AsyncIterator<T>) | undefined {
  const either = items as Partial<Iterable<T> & AsyncIterable<T>> | undefined;
  return either?.[Symbol.asyncIterator] ?? either?.[Symbol.iterator];
}

function iterate<T>(items: Items<T>): Iterator<T> | AsyncIterator<T> {
  if (isWebStream<T>(items)) return readWebStream(items);
  const open = iteratorMethodOf<T>(items);
  if (typeof open !== 'function')
    throwBadArgument('the source to be iterable or async iterable', items);
  return open.call(items);
}

/**
 * Reads the source of `map`, a sync or async iterable, one item at a time. A source may stall for
 * ever, so neither a read nor the close waits for it once the context has ended, unless it
 * `isCancellable`.
 */
export class SourceReader<T> {
  /**
   * Whether the source was given the context. If so it is trusted, like a task, to settle its read
   * when the context ends. A stream is not, even if a function made it.
   */
  readonly isCancellable: boolean;
  readonly #ctx: Context;
  readonly #items: Items<T>;
  readonly #iterator: Iterator<T> | AsyncIterator<T>;
  #state: 'open' | 'finished' = 'open';
  /** The read that has not delivered its item, if there is one. */
  #pendingRead: PromiseLike<unknown> | undefined;

  constructor(ctx: Context, given: Items<T> | ((ctx: Context) => Items<T>)) {
    const isFactory = typeof given === 'function' && !iteratorMethodOf(given);
    const items = isFactory ? (ctx.err ? [] : given(ctx)) : (given as Items<T>);
    this.isCancellable = isFactory && !isNodeStream(items) && !isWebStream(items);
    this.#ctx = ctx;
    this.#items = items;
    this.#iterator = iterate(items);
  }

  async read(): Promise<IteratorResult<T>> {
    try {
      let step = this.#iterator.next();
      if ('then' in step) {
        this.#pendingRead = step;
        step = await (this.isCancellable ? step : guard(this.#ctx, step));
        this.#pendingRead = undefined;
      }
      if (step.done) this.#state = 'finished';
      return step;
    } catch (error) {
      // As in `for await`, a source that threw is not closed. A source that we gave up on still is.
      if (!this.#ctx.err) this.#state = 'finished';
      throw error;
    }
  }

  /**
   * Tells an unfinished source to close. Rejects if that fails, or its last read has an unknown
   * outcome.
   *
   * A generator handles `return` only after its pending `next`, which may never settle. A source
   * that may be stalled therefore gets one turn of the event loop to do both.
   */
  async close(): Promise<void> {
    if (this.#state === 'finished') return;
    const pending = this.#pendingRead;
    const mayStall =
      pending && !this.isCancellable && !(this.#iterator instanceof InterruptibleGenerator);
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
