import { gather } from '@ctx/async';
import { type Context, withTimeout } from '@ctx/core';
import { runningQueries } from '../database/activity.ts';
import { rounded } from '../model.ts';
import type { Answer } from './answer.ts';
import type { Services } from './services.ts';

/**
 * Adds what became of the SQL, if the search asked for that: each cancelled call's verdict from its
 * replica, then the queries that Postgres is still running. What does not come in time is left out.
 */
export async function withVerdicts(
  request: Context,
  { replicas, database }: Services,
  answer: Answer,
): Promise<Answer> {
  const callIds = answer.trace.flatMap((span) => span.callId ?? []);
  if (callIds.length === 0) return answer;
  const start = performance.now();
  // A silent replica must not hold up an ordinary search for long.
  const patience = answer.experiment ? '2s' : '500ms';

  using asking = withTimeout(request, patience);
  const reports = await gather(
    asking,
    answer.trace.map(({ kind, replica, callId, outcome, unfinished }) => (ctx: Context) => {
      const cancelled = outcome === 'cancelled' && !unfinished && kind && replica && callId;
      return cancelled ? replicas.report(ctx, kind, replica, callId) : undefined;
    }),
  );
  const trace = answer.trace.map((span, index) => {
    const report = reports[index];
    return report?.status === 'fulfilled' && report.value ? { ...span, sql: report.value } : span;
  });

  using looking = withTimeout(request, patience);
  const leftRunning = await runningQueries(looking, database.frontend, callIds).then(
    (queries) => ({ afterMs: rounded(performance.now() - start), queries }),
    () => null,
  );
  return { ...answer, trace, leftRunning };
}
