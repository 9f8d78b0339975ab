import { type Context, remaining, withTimeout } from '@ctx/core';
import { recordSearch } from '../database/history.ts';
import type { Database } from '../database/open.ts';
import { explain } from '../explain.ts';
import { log } from '../log.ts';
import { kinds, type Results } from '../model.ts';
import type { Settings } from '../settings.ts';
import type { Cache, CacheState } from './cache.ts';
import type { FanOut } from './fan-out.ts';
import type { SearchInput } from './input.ts';
import { type Span, Trace } from './trace.ts';

export interface Services {
  settings: Settings;
  database: Database;
  cache: Cache;
  fanOut: FanOut;
}

export interface Answer extends SearchInput {
  elapsedMs: number;
  partial: boolean;
  results: Results;
  cache: CacheState | 'hit';
  trace: Span[];
  /** Why no kind answered. */
  error?: string;
}

/** One search: the cache, then the backends, then its record. Rejects only if `request` ends. */
export async function search(
  request: Context,
  { cache, fanOut, database }: Services,
  input: SearchInput,
): Promise<{ status: number; answer: Answer }> {
  const trace = new Trace();
  const traced = trace.attach(request);
  using ctx = withTimeout(traced, input.timeoutMs);

  // Each mode has its own entry, so that changing the mode shows its fan-out and not a cache hit.
  const key = `${input.mode}:${input.query.toLowerCase()}`;
  const cached = await cache.read(ctx, key);
  const results = cached.value ?? (await fanOut.search(ctx, input.query, input.mode));
  if (request.err) throw request.err;
  const answered = kinds.filter((kind) => results[kind]).length;
  const found = kinds.some((kind) => results[kind]?.length);
  const partial = answered < kinds.length;
  const error = answered ? undefined : (ctx.err?.message ?? 'every backend failed');
  const status = answered ? 200 : ctx.err ? 504 : 502;

  if (answered) {
    // A partial answer comes at the deadline, so its record gets a little time past that.
    using recording = withTimeout(traced, Math.min(Math.max(remaining(ctx), 100), 500));
    await Promise.all([
      !partial && !cached.value && cached.state === 'up' && cache.write(ctx, key, results),
      Trace.span(recording, { type: 'transaction', name: 'record search' }, () =>
        recordSearch(recording, database.frontend, { ...input, partial, found }),
      ).catch((cause) => log.warn({ reason: explain(cause) }, 'search not recorded')),
    ]);
  }

  const timing = { trace: trace.finish(), elapsedMs: trace.elapsedMs() };
  const state = cached.value ? 'hit' : cached.state;
  return { status, answer: { ...input, partial, results, cache: state, error, ...timing } };
}
