import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { Context as KoaContext, Middleware } from 'koa';
import { interceptMiddleware, thrownErrors } from './frameworks/koa-middleware.ts';
import { NodeLifetime } from './request/node-scope.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { answerFor, FAILED } from './response/answer.ts';
import { closeBody, isStream } from './response/body.ts';
import type { Reply } from './response/error-response.ts';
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
 * Middleware that sets `ctx.state.ctx` and `current()`, and answers 504 at the deadline and 503 on
 * shutdown. Used again on one route, it narrows the context for that route.
 *
 * @example
 * app.use(context({ timeout: '5s' }));
 * app.use(async (ctx) => { ctx.body = await search(ctx.state.ctx); });
 */
export function context(options?: HandleOptions<KoaContext>): Middleware {
  const settings = readSettings(options);
  return async (koa, next) => {
    const lifetime = new NodeLifetime(koa.req, koa.res, settings, koa);
    koa.state.ctx = lifetime.ctx;
    const refusal = lifetime.refusal();
    if (refusal) {
      lifetime.takeOver('not started');
      return replace(koa, lifetime.reply(refusal));
    }
    interceptMiddleware(koa);
    catchBodyErrors(koa, lifetime);
    try {
      await runWith(lifetime.ctx, () => {
        lifetime.supervise();
        return next();
      });
      lifetime.returned(() => koa.respond !== false && !isStream(koa.body));
      lifetime.returnedStream(koa.body);
    } catch (error) {
      lifetime.returned(() => true);
      return fail(koa, lifetime, error);
    } finally {
      if (lifetime.response.phase === 'taken over') closeBody(koa.body);
    }
    if (!thrownErrors.has(koa)) return;
    // The application's own error middleware has answered, and stays in charge.
    const error = thrownErrors.get(koa);
    thrownErrors.delete(koa);
    lifetime.reportAnswered(error, koa.status, ignore);
    if (koa.status === 500) koa.status = answerFor(lifetime.ctx, error).status;
  };
}

/** Answers for a cancellation or a deadline. Any other error goes on to Koa, which logs it. */
function fail(koa: KoaContext, lifetime: NodeLifetime, error: unknown): void {
  thrownErrors.delete(koa);
  const answer = answerFor(lifetime.ctx, error);
  if (answer === FAILED) {
    const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown };
    lifetime.reportAnswered(error, status ?? statusCode, ignore);
    // Koa would leave a response that has begun open for ever, unless a listener ends it.
    if (lifetime.hasBegun) setImmediate(() => lifetime.answer(answer, 'stopped'));
    throw error;
  }
  lifetime.report(error, (failure) => emit(koa, failure));
  if (lifetime.hasBegun) return lifetime.answer(answer, 'stopped');
  lifetime.takeOver('stopped');
  replace(koa, lifetime.reply(answer));
}

/** The answer goes out through Koa, so that middleware further out sees it. */
function replace(koa: KoaContext, reply: Reply): void {
  closeBody(koa.body);
  dropBodyHeaders(koa.res, reply);
  koa.respond = true;
  koa.status = reply.status;
  koa.set(reply.headers);
  koa.body = Buffer.from(reply.body);
}

/** A body that is a stream fails after the middleware has returned, straight into `onerror`. */
function catchBodyErrors(koa: KoaContext, lifetime: NodeLifetime): void {
  const onerror = Reflect.get(koa, 'onerror');
  const filtered = (error: Error): void => {
    if (error && lifetime.isOwnCancellation(error))
      lifetime.answer(answerFor(lifetime.ctx), 'stopped');
    else onerror.call(koa, error);
  };
  koa.onerror = filtered;
}

/** Koa's own listener throws at anything but an Error. */
function emit(koa: KoaContext, error: unknown): void {
  const loggable = error instanceof Error ? error : new Error('non-error thrown', { cause: error });
  koa.app.emit('error', loggable, koa);
}

function ignore(): void {}
