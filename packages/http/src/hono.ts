import type { Context } from '@ctx/core';
import { ignore } from '@ctx/internals';
import type { Context as HonoContext, MiddlewareHandler, Next } from 'hono';
import { HonoResponse } from './frameworks/hono-response.ts';
import { routeOf } from './frameworks/hono-route.ts';
import { NodeScope } from './request/node-scope.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { raceHandler } from './request/race.ts';
import type { RequestScope } from './request/scope.ts';
import { WebScope } from './request/web-scope.ts';
import { type ErrorResponse, errorResponseFor, INTERNAL_ERROR } from './response/error-response.ts';
import type { NodeRequest, NodeResponse } from './response/messages.ts';
import { toWebResponse } from './response/web-response.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** The request's context, set by the `context` middleware. */
    ctx: Context;
  }
}

/**
 * Middleware that sets `c.var.ctx` and `current()`, and sends 504 when time runs out and 503 on
 * shutdown. Used again on one route, it inherits `interruptible` and the callbacks, and can only
 * shorten a timeout or make the route interruptible.
 *
 * @example
 * app.use(context({ responseTimeout: '10s' }));
 * app.get('/', async (c) => c.json(await search(c.var.ctx)));
 */
export function context(options?: HandleOptions<HonoContext>): MiddlewareHandler {
  const settings = readSettings(options, { routeOf });
  return async (c, next) => {
    // @hono/node-server passes Node's request and response. Other runtimes have only the web's.
    const { incoming, outgoing } = (c.env ?? {}) as {
      incoming?: NodeRequest;
      outgoing?: NodeResponse;
    };
    const hasOuterMiddleware = c.req.routeIndex !== 0;
    const existing = HonoResponse.find(c);
    const scope =
      incoming && outgoing
        ? new NodeScope(incoming, outgoing, settings, c)
        : new WebScope(c.req.raw, settings, c, existing?.scope);
    const response = existing ?? new HonoResponse(c, scope);
    response.scope = scope;
    c.set('ctx', scope.ctx);
    const rejection = scope.checkAdmission();
    if (rejection) scope.takeOver('before handler');
    const errorResponse = rejection ?? (await runHandlers(scope, response, c, next));
    // An error response goes out through Hono, so that outer middleware can add its headers.
    if (errorResponse) {
      replaceResponse(c, toWebResponse(scope.render(errorResponse), c.res.headers));
    }
    scope.onHandlerReturned(() => errorResponse !== undefined || response.isBuffered());
    if (scope instanceof WebScope) {
      const followed = await scope.followResponse(c.res, { hasOuterMiddleware });
      if (followed !== c.res) replaceResponse(c, followed);
    }
  };
}

/** Resolves to the error response that must replace `c.res`, or to nothing if `c.res` stands. */
function runHandlers(
  scope: RequestScope,
  response: HonoResponse,
  c: HonoContext,
  next: Next,
): Promise<ErrorResponse | undefined> {
  const { ctx } = scope;
  return raceHandler<void, ErrorResponse | undefined>(scope, {
    run: next,
    onReturn(_nothing, race) {
      if (!c.error) {
        scope.reporter.onHandlerResponded();
        // A stream that was returned too late must not start. A web scope sees to that itself.
        if (scope instanceof NodeScope && scope.response.isTruncated) race.interrupt();
        return race.resolve(undefined);
      }
      // Hono has passed the error to `app.onError`, which by default logs it and sends 500.
      const { status } = c.res;
      // After a takeover `c.res` is hidden from the handlers, so only the error has a true status.
      const wasTakenOver = scope.response.phase === 'taken over';
      const statusOfError: unknown = wasTakenOver ? Reflect.get(c.error, 'status') : status;
      scope.reporter.reportIfServerError(c.error, statusOfError, ignore);
      const correct = errorResponseFor(ctx, c.error);
      if (correct !== INTERNAL_ERROR && status === 500) return race.fail(correct);
      // The error handler's own response is complete, and must not be aborted as a late stream.
      if (ctx.err && !scope.hasBegun) scope.response.moveTo('ended');
      race.resolve(undefined);
    },
    onThrow(error, race) {
      scope.reporter.report(error);
      race.fail(errorResponseFor(ctx, error));
    },
    onTakeover(moment) {
      // A response can have begun here only if the handler wrote to Node's `res` itself.
      if (scope instanceof NodeScope && scope.hasBegun) scope.abort();
      if (moment === 'handler running') response.isolateHandlers(scope);
    },
    toResult: (errorResponse) => errorResponse,
  });
}

function replaceResponse(c: HonoContext, response: Response): void {
  // Hono would copy the old response's headers over the new ones, unless it is cleared first.
  c.res = undefined;
  c.res = response;
}
