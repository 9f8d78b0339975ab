import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { HANDLER_FAILED, RESPONSE_FINISHED } from './request/causes.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { WebLifetime } from './request/web-scope.ts';
import { type Answer, answerFor, FAILED } from './response/answer.ts';
import { closeBody } from './response/body.ts';
import { toResponse } from './response/web-response.ts';

/**
 * A handler from Request to Response that gives `handler` the request's context, also as
 * `current()`. The context follows `request.signal`, and lasts until a streamed body has ended.
 * It answers 504 at the deadline even if the handler ignores it. Other errors go on to the
 * framework, unless there is an `onError` or a `respond`: then it answers 500.
 *
 * @example
 * export const GET = handle(async (ctx, request) => Response.json(await search(ctx)), { timeout: '5s' });
 */
export function handle<Req extends Request = Request, Rest extends unknown[] = unknown[]>(
  handler: (ctx: Context, request: Req, ...rest: Rest) => Response | PromiseLike<Response>,
  options?: HandleOptions<Req>,
): (request: Req, ...rest: Rest) => Promise<Response> {
  if (typeof handler !== 'function') {
    throw new TypeError('expected a handler such as (ctx, request) => new Response()');
  }
  const settings = readSettings(options);
  const answersErrors = settings.onError !== undefined || settings.respond !== undefined;
  return async (request, ...rest) => {
    if (typeof request?.headers?.get !== 'function' || !('signal' in request)) {
      throw new TypeError('expected a Request as the first argument');
    }
    const lifetime = new WebLifetime(request, settings, request, undefined);
    const response = await race(lifetime, answersErrors, () =>
      handler(lifetime.ctx, request, ...rest),
    );
    return lifetime.follow(response);
  };
}

/** The handler's response, or else the answer that is given in its place. */
function race(
  lifetime: WebLifetime,
  answersErrors: boolean,
  run: () => Response | PromiseLike<Response>,
): Promise<Response> {
  const { ctx } = lifetime;
  return new Promise((resolve, reject) => {
    let isSettled = false;
    const answer = (given: Answer): void => {
      if (!isSettled) resolve(toResponse(lifetime.reply(given)));
      isSettled = true;
    };
    const refusal = lifetime.refusal();
    if (refusal) return (lifetime.takeOver('not started'), answer(refusal));
    const fail = (given: Answer): void => {
      if (lifetime.takeOver('stopped')) lifetime.cancel(HANDLER_FAILED);
      answer(given);
    };
    const onResponse = (own: Response): void => {
      // Routers such as tRPC's catch the context's error, and take it for a failure.
      if (own?.status === 500 && ctx.err) fail(answerFor(ctx));
      if (isSettled) return closeBody(own);
      isSettled = true;
      resolve(own);
    };
    const onError = (error: unknown): void => {
      const given = answerFor(ctx, error);
      const isOurs = answersErrors && !isControlFlow(error);
      if (given === FAILED && !isOurs && !lifetime.isOwnCancellation(error)) {
        lifetime.close(RESPONSE_FINISHED);
        return reject(error);
      }
      if (!isControlFlow(error)) lifetime.report(error);
      fail(given);
    };
    const onOverdue = (): void => {
      if (lifetime.hasBegun) lifetime.answer(answerFor(ctx), 'running');
      else if (!isSettled && lifetime.takeOver('running')) answer(answerFor(ctx));
    };
    runWith(ctx, () => {
      lifetime.supervise({ onOverdue });
      new Promise<Response>((settle) => settle(run())).then(onResponse, onError);
    });
  });
}

/**
 * Whether a framework threw this to steer, as for a redirect. React Router and SvelteKit throw
 * objects that are not errors, and Next.js gives its own a `digest`.
 */
function isControlFlow(thrown: unknown): boolean {
  if (typeof thrown !== 'object' || thrown === null) return false;
  return !('stack' in thrown) || ('digest' in thrown && typeof thrown.digest === 'string');
}
