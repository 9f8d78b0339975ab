import type { Context as RequestContext } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { Context as KoaContext, Middleware } from 'koa';
import { NodeLifetime } from './request/node-lifetime.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { FAILED, answerFor } from './response/answer.ts';

declare module 'koa' {
  interface DefaultState {
    /** The request's context, set by the `context` middleware. */
    ctx: RequestContext;
  }
}

/**
 * Middleware that sets `ctx.state.ctx` and `current()`, and answers 504 at the deadline and 503 on
 * shutdown. Used again on one route, it narrows the context for that route.
 */
export function context(options?: HandleOptions<KoaContext>): Middleware {
  const settings = readSettings(options);
  return async (koa, next) => {
    const lifetime = new NodeLifetime(koa.req, koa.res, settings);
    koa.state.ctx = lifetime.ctx;
    if (lifetime.refuse()) return;
    lifetime.supervise();
    try {
      await runWith(lifetime.ctx, next);
    } catch (error) {
      if (answerFor(lifetime.ctx, error) !== FAILED) return lifetime.fail(error);
      lifetime.report(error, koa, () => {});
      throw error;
    }
  };
}
