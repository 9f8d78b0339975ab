import { ENDED_AT } from '@ctx/protocol';
import { ContextNode, requestKey } from './context.ts';
import { formatRounded } from './duration.ts';
import type { ContextError } from './errors.ts';
import { builtin } from './platform.ts';
import type { Context } from './types.ts';

/** A call that was under way when its context ended. Fixed words only: no SQL, keys or URLs. */
export interface Cut {
  /** Such as `'pg'`. */
  readonly adapter: string;
  /** Such as `'query'`. */
  readonly operation: string;
  /** What the call was doing when the context ended, such as `'waiting for a connection'`. */
  readonly phase: string;
  /**
   * Whether the call was never sent, was stopped at the far end, finished anyway, or is in doubt.
   */
  readonly outcome: 'withdrawn' | 'stopped' | 'finished' | 'unknown';
  /** `performance.now()` when the call began. */
  readonly startedAt: number;
}

/** A message on the diagnostics channel `ctx.cut`. */
export interface CutMessage extends Cut {
  readonly ctx: Context;
  /** `ctx.err`. */
  readonly error: ContextError;
  /** Milliseconds from the start of the call to the end of the context. */
  readonly elapsed: number;
  /** Milliseconds from the end of the context to the outcome. */
  readonly delay: number;
}

/** How many calls `err.cut` lists. A last line counts the rest, such as `992 more`. */
const MAX_LISTED = 8;

const channel = builtin('diagnostics_channel')?.channel('ctx.cut');

/**
 * For adapters: lists a call in `ctx.err.cut`, where logs show it, and publishes it on the
 * diagnostics channel `ctx.cut`. Call it just before settling the call, in the caller's async
 * context. Does nothing while `ctx` is live.
 *
 * @example
 * reportCut(ctx, { adapter: 'mail', operation: 'send', phase: 'queued', outcome: 'withdrawn', startedAt });
 */
export function reportCut(ctx: Context, cut: Cut): void {
  const error: (ContextError & { [ENDED_AT]?: number }) | undefined = ContextNode.from(ctx).err;
  if (!error) return;
  const now = performance.now();
  const endedAt = Math.max(error[ENDED_AT] ?? now, cut.startedAt || 0);
  const elapsed = endedAt - cut.startedAt || 0;
  // Only errors that core made have `ENDED_AT`. A hand-written context's error is not ours to
  // change.
  if (error[ENDED_AT] !== undefined) {
    const lines = Array.isArray(error.cut) ? [...(error.cut as string[])] : [];
    if (lines.length < MAX_LISTED) {
      lines.push(
        `${cut.adapter} ${cut.operation}, ${cut.phase}, after ${formatRounded(elapsed)}: ${cut.outcome}`,
      );
    } else lines[MAX_LISTED] = `${Number.parseInt(lines[MAX_LISTED] ?? '0') + 1} more`;
    // `Reflect.set` does not throw if someone has frozen the error.
    Reflect.set(error, 'cut', lines);
  }
  ctx.value(requestKey)?.onCut?.(cut, error);
  if (channel?.hasSubscribers) {
    channel.publish({ ...cut, ctx, error, elapsed, delay: now - endedAt } satisfies CutMessage);
  }
}
