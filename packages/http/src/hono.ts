import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { Context as HonoContext, MiddlewareHandler, Next } from 'hono';
import { HonoResponse } from './frameworks/hono-response.ts';
import type { HandlerState, Lifetime } from './request/scope.ts';
import { NodeLifetime } from './request/node-scope.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { WebLifetime } from './request/web-scope.ts';
import { type Answer, answerFor, FAILED } from './response/answer.ts';
import type { NodeRequest, NodeResponse } from './response/messages.ts';
import { toResponse } from './response/web-response.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** The request's context, set by the `context` middleware. */
    ctx: Context;
  }
}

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
    const isFirst = c.req.routeIndex === 0;
    const known = HonoResponse.find(c);
    const lifetime =
      incoming && outgoing
        ? new NodeLifetime(incoming, outgoing, settings, c)
        : new WebLifetime(c.req.raw, settings, c, known?.lifetime);
    const response = known ?? new HonoResponse(c, lifetime);
    response.lifetime = lifetime;
    c.set('ctx', lifetime.ctx);
    const refusal = lifetime.refusal();
    if (refusal) lifetime.takeOver('not started');
    const answer = refusal ?? (await race(lifetime, response, c, next));
    // The answer goes out through Hono, so that middleware further out adds its headers.
    if (answer) replace(c, toResponse(lifetime.reply(answer), c.res.headers));
    lifetime.returned(() => answer !== undefined || response.isWhole());
    if (lifetime instanceof WebLifetime) {
      const followed = await lifetime.follow(c.res, !isFirst);
      if (followed !== c.res) replace(c, followed);
    }
  };
}

/** Runs the handlers until they answer or the context ends, and gives any answer in their place. */
function race(
  lifetime: Lifetime,
  response: HonoResponse,
  c: HonoContext,
  next: Next,
): Promise<Answer | undefined> {
  const { ctx } = lifetime;
  return new Promise((resolve) => {
    let state: 'handling' | 'responding' = 'handling';
    const takeOver = (answer: Answer, handler: HandlerState): boolean => {
      if (!lifetime.takeOver(handler)) return false;
      // The handler has written to Node's response itself.
      if (lifetime instanceof NodeLifetime && lifetime.hasBegun) lifetime.cut();
      if (handler === 'running') response.abandon(lifetime);
      resolve(answer);
      return true;
    };
    const onOverdue = (): void => {
      if (state === 'handling') takeOver(answerFor(ctx), 'running');
      else if (lifetime instanceof NodeLifetime || lifetime.hasBegun)
        lifetime.answer(answerFor(ctx), 'running');
    };
    const fail = (answer: Answer): void => {
      if (!takeOver(answer, 'stopped')) resolve(answer);
    };
    const onReturn = (): void => {
      // Without Node's response, `follow` looks at the body.
      if (lifetime instanceof NodeLifetime && lifetime.response.isCutShort && !c.error) onOverdue();
      state = 'responding';
      if (!c.error) return resolve(undefined);
      // Hono has passed the error to `app.onError`, which by default logs it and answers 500.
      const { status } = c.res;
      const isLate = lifetime.response.phase === 'taken over';
      lifetime.reportAnswered(c.error, isLate ? Reflect.get(c.error, 'status') : status, () => {});
      const answer = answerFor(ctx, c.error);
      if (answer !== FAILED && status === 500) fail(answer);
      else resolve(undefined);
    };
    runWith(ctx, () => {
      lifetime.supervise({ onOverdue });
      next().then(onReturn, (error: unknown) => {
        lifetime.report(error);
        fail(answerFor(ctx, error));
      });
    });
  });
}

function replace(c: HonoContext, response: Response): void {
  // Or Hono would copy the old headers over the new.
  c.res = undefined;
  c.res = response;
}
