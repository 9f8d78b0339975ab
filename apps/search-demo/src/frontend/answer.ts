import type { RunningQuery } from '../database/activity.ts';
import { kinds, type Results } from '../model.ts';
import type { CacheState } from './cache.ts';
import type { SearchInput } from './input.ts';
import type { Span } from './trace.ts';

const EVERY_BACKEND_FAILED = 'every backend failed';

/** The JSON of `/search`, and all that the page shows. */
export interface Answer extends SearchInput, Summary {
  elapsedMs: number;
  cache: CacheState | 'hit' | 'bypassed';
  trace: Span[];
  /** With `verdicts`: this search's queries that Postgres still ran. `null` if it did not say. */
  leftRunning?: { afterMs: number; queries: RunningQuery[] } | null;
}

interface Summary {
  results: Results;
  partial: boolean;
  /** Why no kind answered. */
  error?: string;
  /** What to try, when nothing matched. */
  hint?: string;
}

/** `timeout` is the message for a search that ran out of time. */
export function summarize(results: Results, timeout: string | undefined): Summary {
  const partial = kinds.some((kind) => !results[kind]);
  if (kinds.every((kind) => !results[kind])) {
    return { results, partial, error: timeout ?? EVERY_BACKEND_FAILED };
  }
  if (partial || hasHit(results)) return { results, partial };
  const hint = 'Nothing matches. Every word must match, so check the spelling or use fewer words.';
  return { results, partial, hint };
}

export function hasHit(results: Results): boolean {
  return kinds.some((kind) => results[kind]?.length);
}

export function statusOf({ error }: Answer): number {
  if (!error) return 200;
  return error === EVERY_BACKEND_FAILED ? 502 : 504;
}
