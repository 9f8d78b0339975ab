import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { NodeLifetime } from './request/node-scope.ts';
import type { NodeRequest, NodeResponse } from './response/messages.ts';
import { type HandleOptions, readSettings } from './request/options.ts';

/** Answers one request. It may return a promise, and may end the response after returning. */
export type Handler<Req = IncomingMessage, Res = ServerResponse> = (
  ctx: Context,
  req: Req,
  res: Res,
) => unknown;

/**
 * A request listener that gives `handler` the request's context, also as `current()`. It answers
 * 504 at the deadline even if the handler ignores it, 503 on shutdown, 500 on other errors, and
 * nothing to a client that left.
 *
 * @example
 * createServer(handle(async (ctx, req, res) => res.end(await search(ctx)), { timeout: '5s' }));
 */
export function handle<
  Req extends NodeRequest = IncomingMessage,
  Res extends NodeResponse = ServerResponse,
>(handler: Handler<Req, Res>, options?: HandleOptions<Req>): (req: Req, res: Res) => void {
  if (typeof handler !== 'function') {
    throw new TypeError('expected a handler such as (ctx, req, res) => res.end()');
  }
  const settings = readSettings(options);
  return (req, res) => {
    const lifetime = new NodeLifetime(req, res, settings);
    if (lifetime.refuse()) return;
    const { ctx } = lifetime;
    runWith(ctx, () => {
      try {
        const result = handler(ctx, req, res) as PromiseLike<unknown> | undefined;
        if (typeof result?.then === 'function') {
          result.then(undefined, (error: unknown) => lifetime.fail(error));
        }
      } catch (error) {
        lifetime.fail(error);
      }
      lifetime.supervise();
    });
  };
}
