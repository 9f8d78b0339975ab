import type { Context } from '@ctx/core';
import { HANDLER_FAILED, RESPONSE_FINISHED } from './request/causes.ts';
import { type HandleOptions, readSettings, type Settings } from './request/options.ts';
import { raceHandler } from './request/race.ts';
import { WebScope } from './request/web-scope.ts';
import { closeBody } from './response/body.ts';
import { errorResponseFor, INTERNAL_ERROR } from './response/error-response.ts';
import { toWebResponse } from './response/web-response.ts';

/**
 * A handler from Request to Response that gives `handler` the request's context, also as
 * `current()`. The context follows `request.signal`, and lasts until a streamed body has ended.
 * It sends 504 when time runs out even if the handler ignores it. Other errors go on to the
 * framework, unless there is an `onError` or a `respond`: then it sends 500. Throws that the framework
 * uses for control, such as `redirect()`, always go on to it.
 *
 * @example
 * export const GET = handle(async (ctx, request) => Response.json(await search(ctx)), { responseTimeout: '10s' });
 */
export function handle<Req extends Request = Request, Rest extends unknown[] = unknown[]>(
  handler: (ctx: Context, request: Req, ...rest: Rest) => Response | PromiseLike<Response>,
  options?: HandleOptions<Req>,
): (request: Req, ...rest: Rest) => Promise<Response> {
  if (typeof handler !== 'function') {
    throw new TypeError('expected a handler such as (ctx, request) => new Response()');
  }
  const settings = readSettings(options);
  return async (request, ...rest) => {
    if (typeof request?.headers?.get !== 'function' || !('signal' in request)) {
      throw new TypeError('expected a Request as the first argument');
    }
    const scope = new WebScope(request, settings);
    const rejection = scope.checkAdmission();
    if (rejection) scope.takeOver('before handler');
    const run = (): Promise<Response> =>
      new Promise((resolve) => resolve(handler(scope.ctx, request, ...rest)));
    const response = await (rejection
      ? toWebResponse(scope.render(rejection))
      : runHandler(scope, settings, run));
    return scope.followResponse(response);
  };
}

/** Resolves to the handler's response, or to the error response that takes its place. */
function runHandler(
  scope: WebScope,
  settings: Settings,
  run: () => Promise<Response>,
): Promise<Response> {
  const { ctx } = scope;
  return raceHandler<Response, Response>(scope, {
    run,
    onReturn(response, race) {
      if (response?.status !== 500) scope.reporter.onHandlerResponded();
      // Routers such as tRPC's catch the context's error, and take it for a failure.
      if (response?.status === 500 && ctx.err) race.fail(errorResponseFor(ctx));
      if (race.isSettled) closeBody(response);
      else race.resolve(response);
    },
    onThrow(error, race) {
      const response = errorResponseFor(ctx, error);
      const handlesErrors = settings.onError !== undefined || settings.respond !== undefined;
      const isForFramework = !handlesErrors || isControlFlow(error);
      if (response === INTERNAL_ERROR && isForFramework && !scope.isOwnCancellation(error)) {
        scope.reporter.onFailure(error);
        scope.close(RESPONSE_FINISHED);
        return race.reject(error);
      }
      if (!isControlFlow(error)) scope.reporter.report(error);
      race.fail(response);
    },
    onTakeover(moment) {
      if (moment === 'handler stopped') scope.cancel(HANDLER_FAILED);
    },
    toResult: (response) => toWebResponse(scope.render(response)),
  });
}

/**
 * Whether a framework threw this on purpose, as to redirect. React Router and SvelteKit throw
 * objects that are not errors, and Next.js gives its own a `digest`.
 */
function isControlFlow(thrown: unknown): boolean {
  if (typeof thrown !== 'object' || thrown === null) return false;
  return !('stack' in thrown) || ('digest' in thrown && typeof thrown.digest === 'string');
}
