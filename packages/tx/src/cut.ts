import { type Context, type Cut, reportCut } from '@ctx/core';

/** Call just before settling a transaction. Does nothing on a live context. */
export function reportTransaction(
  ctx: Context,
  phase: string,
  outcome: Cut['outcome'],
  startedAt: number,
): void {
  if (ctx.err)
    reportCut(ctx, { adapter: 'pg', operation: 'transaction', phase, outcome, startedAt });
}
