import type { Context as RequestContext } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { Context as KoaContext, Middleware } from 'koa';
import { Exchange } from './exchange.ts';
import { type HandleOptions, readSettings } from './settings.ts';
import { FAILED, verdictOn } from './verdict.ts';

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
    const exchange = new Exchange(koa.req, koa.res, settings);
    koa.state.ctx = exchange.ctx;
    if (exchange.refuse()) return;
    exchange.supervise();
    try {
      await runWith(exchange.ctx, next);
    } catch (error) {
      if (verdictOn(exchange.ctx, error) !== FAILED) return exchange.fail(error);
      exchange.report(error, koa, () => {});
      throw error;
    }
  };
}
