import { singleflight } from '@ctx/async';
import {
  type Context,
  createKey,
  isDeadlineExceeded,
  remaining,
  withTimeout,
  withValue,
} from '@ctx/core';
import type { Hit, Kind } from '../model.ts';
import type { SearchInput } from './input.ts';
import { Trace } from './trace.ts';

type Work = (ctx: Context) => Promise<Hit[]>;

const workKey = createKey<Work>('sharedWork');

// Shared work sees the values of its first caller, and so runs that caller's function.
const join = singleflight((shared: Context, _key: string) => shared.value(workKey)?.(shared) ?? []);

/**
 * Identical searches share their calls, so a cold cache causes no stampede. Backends are told the
 * time left to the search that came first; one that has longer starts again when that runs out.
 * An experiment shares with nobody.
 */
export function share(ctx: Context, kind: Kind, input: SearchInput, work: Work): Promise<Hit[]> {
  if (input.experiment) return work(ctx);
  const caller = withValue(ctx, workKey, async (shared) => {
    using limited = withTimeout(shared, remaining(ctx), { label: 'search' });
    return await work(limited);
  });
  return Trace.span(ctx, { type: 'shared', name: `${kind} (shared)`, kind }, async () => {
    for (;;) {
      try {
        return await join(caller, JSON.stringify([kind, input.mode, input.query]));
      } catch (error) {
        if (ctx.err || !isDeadlineExceeded(error)) throw error;
      }
    }
  });
}
