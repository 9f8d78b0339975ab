import { type Context, remaining, throwIfDone } from '@ctx/core';

// await users.findOne({ email }, limits(ctx))
export function limits(ctx: Context): { signal: AbortSignal; maxTimeMS?: number } {
  throwIfDone(ctx);
  if (ctx.deadline === undefined) return { signal: ctx.signal };
  const maxTimeMS = Math.max(1, Math.ceil(remaining(ctx))); // 0 means no limit
  return { signal: ctx.signal, maxTimeMS };
}
