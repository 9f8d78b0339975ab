import { background, type Context, type Duration } from '@ctx/core';
import { runAsRequest } from '@ctx/core/node';
import type { Job, Processor } from 'bullmq';

// new Worker('reports', processor('30s', buildReport), { connection })
export function processor<Data>(
  timeout: Duration,
  handler: (ctx: Context, job: Job<Data>) => Promise<unknown>,
): Processor<Data> {
  return (job, _token, signal) =>
    runAsRequest(background, (ctx) => handler(ctx, job), { timeout, signal });
}
