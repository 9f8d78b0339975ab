import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { NodeScope } from './request/node-scope.ts';
import type { NodeRequest, NodeResponse } from './response/messages.ts';
import { type HandleOptions, readSettings } from './request/options.ts';

/** Responds to one request. It may return a promise, and may end the response after returning. */
export type Handler<Req = IncomingMessage, Res = ServerResponse> = (
  ctx: Context,
  req: Req,
  res: Res,
) => unknown;

/**
 * A request listener that gives `handler` the request's context, also as `current()`. It sends 504
 * when time runs out even if the handler ignores it, 503 on shutdown, 500 on other errors, and nothing
 * to a client that has disconnected.
 *
 * @example
 * createServer(handle(async (ctx, req, res) => res.end(await search(ctx)), { responseTimeout: '10s' }));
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
    const scope = new NodeScope(req, res, settings);
    if (!scope.admit()) return;
    const { ctx } = scope;
    runWith(ctx, () => {
      try {
        const result = handler(ctx, req, res) as PromiseLike<unknown> | undefined;
        if (typeof result?.then === 'function') {
          result.then(undefined, (error: unknown) => scope.onHandlerError(error));
        }
      } catch (error) {
        scope.onHandlerError(error);
      }
      scope.supervise();
    });
  };
}
