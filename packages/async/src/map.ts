import type { Context } from '@ctx/core';
import { checkFunction, checkLimit, readOptions, refuse } from './arguments.ts';
import { Interruptible } from './iteration/interruptible.ts';
import { Pool } from './iteration/pool.ts';
import { Source } from './iteration/source.ts';

export interface MapOptions {
  /** How many items may be in work or waiting to be read, together. Default: 1. */
  concurrency?: number | undefined;
  /** Whether results keep the order of the source, or come as they finish. Default: true. */
  ordered?: boolean | undefined;
}

/**
 * Runs `work` on each item of `source` and yields the results: a worker pool, or one stage of a
 * pipeline. Nothing starts until the loop does, and a slow loop slows the reading of the source.
 * A failure, the context's end or leaving the loop cancels the running tasks, closes the source
 * and waits for the tasks to stop. Results that the loop never gets are disposed, if disposable.
 *
 * A source that takes items from elsewhere, such as a queue, should be a function. It is given a
 * context that ends when `map` stops, its last read is waited for, and every item that it yields
 * reaches `work`, if need be with a context that has ended.
 *
 * @example
 * const pages = map(ctx, urls, (ctx, url) => download(ctx, url), { concurrency: 8 });
 * for await (const page of pages) index(page);
 */
export function map<T, R>(
  ctx: Context,
  source: Iterable<T> | AsyncIterable<T> | ((ctx: Context) => Iterable<T> | AsyncIterable<T>),
  work: (ctx: Context, item: T) => R | PromiseLike<R>,
  options?: MapOptions,
): AsyncIterableIterator<R> {
  return new Interruptible(ctx, (own) => {
    const { concurrency = 1, ordered = true } = readOptions(options);
    checkFunction('the work', work);
    checkLimit('concurrency', concurrency);
    if (typeof ordered !== 'boolean') refuse('ordered to be true or false', ordered);
    const plan = { caller: ctx, source: new Source(own, source), work, concurrency, ordered };
    return new Pool(own, plan).results();
  });
}
