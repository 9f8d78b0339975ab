import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { Context as HonoContext, MiddlewareHandler, Next } from 'hono';
import { NodeLifetime } from './request/node-lifetime.ts';
import type { Lifetime } from './request/lifetime.ts';
import type { NodeRequest, NodeResponse } from './response/messages.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import {
  ABOUT_THE_BODY,
  FAILED,
  ANSWER_HEADERS,
  type Answer,
  answerFor,
} from './response/answer.ts';
import { WebLifetime } from './request/web-lifetime.ts';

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
        ? new NodeLifetime(incoming, outgoing, settings)
        : new WebLifetime(c.req.raw, settings, lifetimes.get(c));
    if (lifetime instanceof WebLifetime) lifetimes.set(c, lifetime);
    c.set('ctx', lifetime.ctx);
    const answer = lifetime.refusal ?? (await race(lifetime, c, next));
    if (answer) replace(c, answer);
    if (lifetime instanceof WebLifetime) c.res = lifetime.follow(c.res);
  };
}

/** Runs the handlers until they answer or the context ends, and gives any answer on them. */
function race(lifetime: Lifetime, c: HonoContext, next: Next): Promise<Answer | undefined> {
  const { ctx } = lifetime;
  return new Promise((resolve) => {
    let state: 'handling' | 'responding' = 'handling';
    lifetime.watch(() => {
      if (state === 'handling') resolve(answerFor(ctx));
      else if (lifetime instanceof NodeLifetime) lifetime.answer(answerFor(ctx));
    });
    const onReturn = (): void => {
      state = 'responding';
      // Hono has passed the error to `app.onError`, which by default logs it and answers 500.
      if (!c.error || c.res.status < 500) return resolve(undefined);
      lifetime.report(c.error, c, () => {});
      const answer = answerFor(ctx, c.error);
      resolve(answer !== FAILED && c.res.status === 500 ? answer : undefined);
    };
    runWith(ctx, next).then(onReturn, (error: unknown) => {
      lifetime.report(error, c);
      resolve(answerFor(ctx, error));
    });
  });
}

function replace(c: HonoContext, { status, text }: Answer): void {
  const headers = new Headers([...c.res.headers].filter(([name]) => !ABOUT_THE_BODY.test(name)));
  for (const [name, value] of Object.entries(ANSWER_HEADERS)) headers.set(name, value);
  // Or Hono would copy the old headers over the new.
  c.res = undefined;
  c.res = new Response(text, { status, headers });
}
