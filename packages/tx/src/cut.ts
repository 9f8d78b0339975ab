import { type Context, type Cut, reportCut } from '@ctx/core';

/** Reports a transaction to `ctx.err.cut`, just before it settles. Does nothing on a live context. */
export function reportIfCut(
  ctx: Context,
  phase: string,
  outcome: Cut['outcome'],
  startedAt: number,
): void {
  if (!ctx.err) return;
  reportCut(ctx, { adapter: 'pg', operation: 'transaction', phase, outcome, startedAt });
}
