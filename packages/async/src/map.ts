import type { Context } from '@ctx/core';
import { assertFunction, assertLimit, readOptions, throwBadArgument } from './arguments.ts';
import { InterruptibleGenerator } from './iteration/interruptible-generator.ts';
import { WorkerPool } from './iteration/worker-pool.ts';
import { SourceReader } from './iteration/source-reader.ts';
import { UnusedResults } from './running/unused-results.ts';

export interface MapOptions<T = unknown> {
  /** How many items may be in work or waiting to be read, together. Default: 1. */
  concurrency?: number | undefined;
  /** Whether results keep the order of the source, or come as they finish. Default: true. */
  ordered?: boolean | undefined;
  /**
   * Gets each result that the loop never reads, for example to close it. If it
   * fails, that is logged, and nothing waits for it. By default a `Permit` is released, and
   * anything else is left alone.
   */
  discard?: ((value: T) => unknown) | undefined;
}

/**
 * Runs `work` on each item of `source` and yields the results: a worker pool, or one stage of a
 * pipeline. Nothing starts until the loop does, and a slow loop slows the reading of the source.
 * A failure, the context's end or leaving the loop cancels the running tasks, closes the source
 * and waits for the tasks to stop. A stream that is the source is destroyed, except a server's
 * request, whose response needs the socket.
 *
 * A source that takes items from elsewhere, such as a queue, should be a function. It is given a
 * context that ends when `map` stops, its last read is waited for, and every item that it yields
 * reaches `work`, if need be with a context that has ended. For a queue worker, use `consume`.
 *
 * @example
 * const pages = map(ctx, urls, (ctx, url) => download(ctx, url), { concurrency: 8 });
 * for await (const page of pages) index(page);
 */
export function map<T, R>(
  ctx: Context,
  source: Iterable<T> | AsyncIterable<T> | ((ctx: Context) => Iterable<T> | AsyncIterable<T>),
  work: (ctx: Context, item: T) => R | PromiseLike<R>,
  options?: MapOptions<R>,
): AsyncIterableIterator<R> {
  return new InterruptibleGenerator(ctx, (mapCtx) => {
    const { concurrency = 1, ordered = true, discard } = readOptions(options);
    assertFunction('the work', work);
    assertLimit('concurrency', concurrency);
    if (typeof ordered !== 'boolean') throwBadArgument('ordered to be true or false', ordered);
    const unused = new UnusedResults(discard);
    const poolOptions = {
      caller: ctx,
      source: new SourceReader(mapCtx, source),
      work,
      concurrency,
      ordered,
      unused,
    };
    return new WorkerPool(mapCtx, poolOptions).results();
  });
}
