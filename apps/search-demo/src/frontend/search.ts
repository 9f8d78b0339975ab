import { type Context, remaining, throwIfDone, withTimeout } from '@ctx/core';
import { recordSearch, type SearchRecord } from '../database/history.ts';
import type { Database } from '../database/open.ts';
import { explain } from '../explain.ts';
import { log } from '../log.ts';
import { type Answer, hasHit, summarize } from './answer.ts';
import { fanOut } from './fan-out.ts';
import type { SearchInput } from './input.ts';
import type { Services } from './services.ts';
import { Trace } from './trace.ts';

/** One search: the cache, then the backends, then its record. Rejects only if `request` ends. */
export async function search(
  request: Context,
  { cache, replicas, database }: Services,
  input: SearchInput,
): Promise<Answer> {
  const trace = new Trace();
  const traced = trace.attach(request);
  using ctx = withTimeout(traced, input.timeoutMs, { label: 'search' });

  // Each mode has its own entry, so that changing the mode shows its fan-out and not a cache hit.
  const key = `${input.mode}:${input.query.toLowerCase()}`;
  const cached = await cache.read(ctx, key);
  const results = cached.value ?? (await fanOut(ctx, replicas, input));
  throwIfDone(request);
  const summary = summarize(results, ctx.err?.message);

  if (!summary.error) {
    const { partial } = summary;
    const worthCaching = !partial && !cached.value && cached.state === 'up';
    await Promise.all([
      worthCaching && cache.write(ctx, key, results),
      record(traced, database, { ...input, partial, found: hasHit(results) }, remaining(ctx)),
    ]);
  }
  return { ...input, ...summary, cache: cached.value ? 'hit' : cached.state, ...trace.finish() };
}

/** A partial answer comes at the deadline, so its record gets a little time past that. */
async function record(request: Context, database: Database, entry: SearchRecord, msLeft: number) {
  using ctx = withTimeout(request, Math.min(Math.max(msLeft, 100), 500), { label: 'record' });
  await Trace.span(ctx, { type: 'transaction', name: 'record search' }, () =>
    recordSearch(ctx, database.frontend, entry),
  ).catch((cause) => log.warn({ reason: explain(cause) }, 'search not recorded'));
}
