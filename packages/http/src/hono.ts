import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { Context as HonoContext, MiddlewareHandler, Next } from 'hono';
import { Exchange } from './exchange.ts';
import type { Lifetime } from './lifetime.ts';
import type { NodeRequest, NodeResponse } from './messages.ts';
import { type HandleOptions, readSettings } from './settings.ts';
import { ABOUT_THE_BODY, FAILED, VERDICT_HEADERS, type Verdict, verdictOn } from './verdict.ts';
import { WebLifetime } from './web-lifetime.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** The request's context, set by the `context` middleware. */
    ctx: Context;
  }
}

const lifetimes = new WeakMap<HonoContext, Lifetime>();

/**
 * Middleware that sets `c.var.ctx` and `current()`, and answers 504 at the deadline and 503 on
 * shutdown. Used again on one route, it narrows the context for that route.
 *
 * @example
 * app.use(context({ timeout: '5s' }));
 * app.get('/', async (c) => c.json(await search(c.var.ctx)));
 */
export function context(options?: HandleOptions<HonoContext>): MiddlewareHandler {
  const settings = readSettings(options);
  return async (c, next) => {
    // What @hono/node-server passes.
    const { incoming, outgoing } = (c.env ?? {}) as {
      incoming?: NodeRequest;
      outgoing?: NodeResponse;
    };
    const lifetime =
      incoming && outgoing
        ? new Exchange(incoming, outgoing, settings)
        : new WebLifetime(c.req.raw, settings, lifetimes.get(c));
    if (lifetime instanceof WebLifetime) lifetimes.set(c, lifetime);
    c.set('ctx', lifetime.ctx);
    const verdict = lifetime.refusal ?? (await race(lifetime, c, next));
    if (verdict) replace(c, verdict);
    if (lifetime instanceof WebLifetime) c.res = lifetime.follow(c.res);
  };
}

/** Runs the handlers until they answer or the context ends, and gives any verdict on them. */
function race(lifetime: Lifetime, c: HonoContext, next: Next): Promise<Verdict | undefined> {
  const { ctx } = lifetime;
  return new Promise((resolve) => {
    let state: 'handling' | 'responding' = 'handling';
    lifetime.watch(() => {
      if (state === 'handling') resolve(verdictOn(ctx));
      else if (lifetime instanceof Exchange) lifetime.answer(verdictOn(ctx));
    });
    const onReturn = (): void => {
      state = 'responding';
      // Hono has passed the error to `app.onError`, which by default logs it and answers 500.
      if (!c.error || c.res.status < 500) return resolve(undefined);
      lifetime.report(c.error, c, () => {});
      const verdict = verdictOn(ctx, c.error);
      resolve(verdict !== FAILED && c.res.status === 500 ? verdict : undefined);
    };
    runWith(ctx, next).then(onReturn, (error: unknown) => {
      lifetime.report(error, c);
      resolve(verdictOn(ctx, error));
    });
  });
}

function replace(c: HonoContext, { status, text }: Verdict): void {
  const headers = new Headers([...c.res.headers].filter(([name]) => !ABOUT_THE_BODY.test(name)));
  for (const [name, value] of Object.entries(VERDICT_HEADERS)) headers.set(name, value);
  // Or Hono would copy the old headers over the new.
  c.res = undefined;
  c.res = new Response(text, { status, headers });
}
