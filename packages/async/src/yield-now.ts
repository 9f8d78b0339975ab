import { type Context, throwIfDone } from '@ctx/core';
import { nextTurn } from './running/next-turn.ts';

/**
 * Lets timers and I/O run during CPU-bound work, then rejects if the context has ended. Without
 * it a busy loop sees its deadline, but never the event that would cancel it.
 *
 * @example
 * for (const chunk of chunks) {
 *   compress(chunk);
 *   await yieldNow(ctx);
 * }
 */
export async function yieldNow(ctx: Context): Promise<void> {
  throwIfDone(ctx);
  await nextTurn();
  throwIfDone(ctx);
}
