import type { Context } from '@ctx/core';
import { refuse } from '../arguments.ts';
import { guard } from '../guard.ts';
import { Interruptible } from './interruptible.ts';
import { nextTurn } from '../running/next-turn.ts';

/** Reads an iterable of either kind, one item at a time, without being held by one that stalls. */
export class Source<T> {
  readonly #iterator: Iterator<T> | AsyncIterator<T>;
  #state: 'idle' | 'reading' | 'finished' = 'idle';

  constructor(items: Iterable<T> | AsyncIterable<T>) {
    const either = items as Partial<Iterable<T> & AsyncIterable<T>> | undefined;
    const open = either?.[Symbol.asyncIterator] ?? either?.[Symbol.iterator];
    if (typeof open !== 'function') refuse('the source to be iterable or async iterable', items);
    this.#iterator = (open as () => Iterator<T> | AsyncIterator<T>).call(items);
  }

  async read(ctx: Context): Promise<IteratorResult<T>> {
    this.#state = 'reading';
    try {
      const next = this.#iterator.next();
      const step = 'then' in next ? await guard(ctx, next) : next;
      this.#state = step.done ? 'finished' : 'idle';
      return step;
    } catch (error) {
      // As in `for await`, a source that threw is not closed. One that we gave up on still is.
      if (!ctx.err) this.#state = 'finished';
      throw error;
    }
  }

  /**
   * Invariant: an unfinished source is always told to close, but a stalled one cannot hold us. A
   * generator answers `return` only after its pending `next`, so that gets one turn to do both.
   */
  async close(): Promise<void> {
    if (this.#state === 'finished') return;
    const mayStall = this.#state === 'reading' && !(this.#iterator instanceof Interruptible);
    const closed = this.#iterator.return?.();
    await (mayStall ? Promise.race([Promise.resolve(closed), nextTurn()]) : closed);
  }
}
