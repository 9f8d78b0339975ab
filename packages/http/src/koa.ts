import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { ignore } from '@ctx/internals';
import type { Context as KoaContext, Middleware } from 'koa';
import { interceptMiddleware, thrownErrors } from './frameworks/koa-middleware.ts';
import { NodeScope } from './request/node-scope.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { describeRoute } from './request/warnings.ts';
import { closeBody, isStream } from './response/body.ts';
import {
  errorResponseFor,
  INTERNAL_ERROR,
  type RenderedResponse,
} from './response/error-response.ts';
import { dropBodyHeaders } from './response/send.ts';

// Inside Koa's module, `Context` is Koa's own type.
type RequestContext = Context;

declare module 'koa' {
  interface DefaultState {
    /** The request's context, set by the `context` middleware. */
    ctx: RequestContext;
  }
}

/**
 * Middleware that sets `ctx.state.ctx` and `current()`, and sends 504 when time runs out and 503 on
 * shutdown. Used again on one route, it inherits `interruptible` and the callbacks, and can only
 * shorten a timeout or make the route interruptible.
 *
 * @example
 * app.use(context({ responseTimeout: '10s' }));
 * app.use(async (ctx) => { ctx.body = await search(ctx.state.ctx); });
 */
export function context(options?: HandleOptions<KoaContext>): Middleware {
  const settings = readSettings(options, { routeOf });
  return async (koa, next) => {
    const scope = new NodeScope(koa.req, koa.res, settings, koa);
    koa.state.ctx = scope.ctx;
    const rejection = scope.checkAdmission();
    if (rejection) {
      scope.takeOver('before handler');
      return replaceResponse(koa, scope.render(rejection));
    }
    interceptMiddleware(koa);
    catchBodyErrors(koa, scope);
    try {
      await runWith(scope.ctx, () => {
        scope.supervise();
        return next();
      });
      scope.onHandlerReturned(() => koa.respond !== false && !isStream(koa.body));
      scope.finishHandlerWhenClosed(koa.body);
    } catch (error) {
      scope.finishHandler();
      return onHandlerError(koa, scope, error);
    } finally {
      if (scope.response.phase === 'taken over') closeBody(koa.body);
    }
    if (!thrownErrors.has(koa)) return scope.reporter.onHandlerResponded();
    // The application's own error middleware has caught an error and responded. Its response
    // stands, except that a 500 for a cancellation gets the right status.
    const error = thrownErrors.get(koa);
    thrownErrors.delete(koa);
    scope.reporter.reportIfServerError(error, koa.status, ignore);
    if (koa.status === 500) koa.status = errorResponseFor(scope.ctx, error).status;
  };
}

/** Koa has no routes of its own, but its usual routers leave the pattern here. */
function routeOf(koa: KoaContext): string {
  const pattern: unknown = koa._matchedRoute;
  return describeRoute(koa, typeof pattern === 'string' ? pattern : undefined);
}

/** Responds to a cancellation or a deadline error. Any other goes on to Koa, which logs it. */
function onHandlerError(koa: KoaContext, scope: NodeScope, error: unknown): void {
  thrownErrors.delete(koa);
  const response = errorResponseFor(scope.ctx, error);
  if (response === INTERNAL_ERROR) {
    const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown };
    scope.reporter.reportIfServerError(error, status ?? statusCode, ignore);
    // Koa would leave a response that has begun open for ever, unless a listener ends it.
    if (scope.hasBegun) setImmediate(() => scope.respondForHandler(response, 'handler stopped'));
    throw error;
  }
  scope.reporter.report(error, (failure) => emitError(koa, failure));
  if (scope.hasBegun) return scope.respondForHandler(response, 'handler stopped');
  scope.takeOver('handler stopped');
  replaceResponse(koa, scope.render(response));
}

/** Sends an error response through Koa, so that outer middleware sees it. */
function replaceResponse(koa: KoaContext, rendered: RenderedResponse): void {
  closeBody(koa.body);
  dropBodyHeaders(koa.res, rendered);
  koa.respond = true;
  koa.status = rendered.status;
  koa.set(rendered.headers);
  koa.body = Buffer.from(rendered.body);
}

/**
 * A streamed body fails after the middleware has returned, so Koa passes the error straight to
 * `onerror`. This keeps the request's own cancellation out of there, and responds to it instead.
 */
function catchBodyErrors(koa: KoaContext, scope: NodeScope): void {
  const onerror = Reflect.get(koa, 'onerror');
  const filtered = (error: Error): void => {
    if (error && scope.isOwnCancellation(error))
      scope.respondForHandler(errorResponseFor(scope.ctx), 'handler stopped');
    else onerror.call(koa, error);
  };
  koa.onerror = filtered;
}

/** Emits `error` on the application. Koa's own listener throws for anything but an Error. */
function emitError(koa: KoaContext, error: unknown): void {
  const loggable = error instanceof Error ? error : new Error('non-error thrown', { cause: error });
  koa.app.emit('error', loggable, koa);
}
