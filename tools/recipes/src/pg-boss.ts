import { background, type Context } from '@ctx/core';
import { runAsRequest } from '@ctx/core/node';
import type { Job, WorkHandler } from 'pg-boss';

// await boss.work('reports', eachJob(buildReport))
export function eachJob<Data>(
  handler: (ctx: Context, job: Job<Data>) => Promise<unknown>,
): WorkHandler<Data> {
  return async (jobs) => {
    for (const job of jobs) {
      const options = { timeout: job.expireInSeconds * 1000, signal: job.signal };
      await runAsRequest(background, (ctx) => handler(ctx, job), options);
    }
  };
}
