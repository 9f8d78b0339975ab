import { subscribe } from 'node:diagnostics_channel';
import { sleep } from '@ctx/async';
import { type Context, type CutMessage, createKey, withValue } from '@ctx/core';
import { rounded, type SqlReport } from '../model.ts';

const MOST_KEPT = 1000;

const cutListenerKey = createKey<(cut: CutMessage) => void>('cutListener');

// Adapters publish each call that a context cut short. The message's context says whose it was.
subscribe('ctx.cut', (message) => {
  const cut = message as CutMessage;
  cut.ctx.value(cutListenerKey)?.(cut);
});

/** Runs one query, and reports how it ended. The report never rejects. */
export function observe<T>(
  ctx: Context,
  sql: (ctx: Context) => Promise<T>,
): { result: Promise<T>; report: Promise<SqlReport> } {
  const start = performance.now();
  let cut: CutMessage | undefined;
  const ended = ctx.err;
  const result = sql(withValue(ctx, cutListenerKey, (message) => (cut = message)));
  const report = (outcome: SqlReport['outcome']): SqlReport => ({
    outcome: cut?.outcome ?? outcome,
    ...(cut && { phase: cut.phase }),
    elapsedMs: rounded(cut?.elapsed ?? performance.now() - start),
    delayMs: rounded(cut?.delay ?? 0),
  });
  return {
    result,
    report: result.then(
      () => report('completed'),
      // A call on a context that had already ended is refused, and not published.
      () => report(ended ? 'withdrawn' : ctx.err ? 'unknown' : 'failed'),
    ),
  };
}

/** The latest reports. A cancelled call has no reply to carry its own, so its caller asks for it. */
export class SqlReports {
  readonly #reports = new Map<string, Promise<SqlReport>>();

  keep(callId: string, report: Promise<SqlReport>): void {
    this.#reports.set(callId, report);
    for (const oldest of this.#reports.keys()) {
      if (this.#reports.size <= MOST_KEPT) break;
      this.#reports.delete(oldest);
    }
  }

  /** Waits for the call's query to end. */
  async read(ctx: Context, callId: string): Promise<SqlReport> {
    // The question comes on another connection, and can overtake the call.
    if (!this.#reports.has(callId)) await sleep(ctx, '30ms');
    return this.#reports.get(callId) ?? { outcome: 'unreceived', elapsedMs: 0, delayMs: 0 };
  }
}
