import { STATUS_CODES } from 'node:http';
import { type Context, isOutcomeUnknown } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { interceptLayers } from './frameworks/express-layers.ts';
import { NodeLifetime } from './request/node-scope.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { FAILED, answerFor } from './response/answer.ts';

declare global {
  namespace Express {
    interface Request {
      /** The request's context, set by the `context` middleware. */
      ctx: Context;
    }
  }
}

/** The convention of the http-errors package, which Express and its body parsers follow. */
interface HttpError {
  status?: unknown;
  statusCode?: unknown;
  expose?: unknown;
  message?: unknown;
  headers?: Record<string, string>;
}

/**
 * Middleware that sets `req.ctx` and `current()`, and answers 504 at the deadline and 503 on
 * shutdown. Used again on one route, it narrows the context for that route.
 *
 * @example
 * app.use(context({ timeout: '5s' }));
 * app.get('/', async (req, res) => res.json(await search(req.ctx)));
 * app.use(contextErrors());
 */
export function context(options?: HandleOptions<Request>): RequestHandler {
  const settings = readSettings(options);
  return (req, res, next) => {
    const lifetime = new NodeLifetime(req, res, settings);
    req.ctx = lifetime.ctx;
    if (lifetime.refuse()) return;
    interceptLayers(req);
    runWith(lifetime.ctx, () => {
      next();
      lifetime.supervise({ onEnd: () => redirectDestroy(req, res) });
    });
  };
}

/**
 * Error middleware, to be added last. It answers 504 to a deadline error, an error's own `status`
 * if it has one, and otherwise 500. Unlike Express's default, it never sends a stack.
 *
 * @example app.use(contextErrors());
 */
export function contextErrors(): ErrorRequestHandler {
  const defaults = readSettings();
  // Express knows error middleware by its four parameters.
  return (error: unknown, req, res, _next) => {
    const lifetime = NodeLifetime.find(req) ?? new NodeLifetime(req, res, defaults);
    const {
      statusCode,
      status = statusCode,
      expose,
      message,
      headers,
    } = Object(error) as HttpError;
    const isOwn = typeof status === 'number' && status >= 400 && status in STATUS_CODES;
    if (!isOwn || answerFor(lifetime.ctx, error) !== FAILED) return lifetime.fail(error);
    // Only an error made for the client is shown to it; `status` alone may be an upstream's.
    const own = expose === undefined || res.headersSent ? undefined : headers;
    if (own) res.set(own);
    const ownHeaders = Object.keys(own ?? {}).map((name) => name.toLowerCase());
    if (expose !== true || res.headersSent) {
      return lifetime.fail(error, { status, text: STATUS_CODES[status] as string, ownHeaders });
    }
    if (isOutcomeUnknown(error)) lifetime.report(error);
    lifetime.answerAsHandler({ status, text: String(message), ownHeaders });
  };
}

/**
 * Express's last resort for an error is `req.socket.destroy()`. That can pass for the end of a body,
 * and after our answer the socket may serve another request. The response knows better.
 */
function redirectDestroy(req: Request, res: Response): void {
  // A WebSocket library needs the socket itself.
  if (!req.socket || req.headers.upgrade) return;
  req.socket = new Proxy(req.socket, {
    get(socket, name) {
      if (name === 'destroy') return (error?: Error) => (res.destroy(error), socket);
      const value: unknown = Reflect.get(socket, name);
      return typeof value === 'function' ? value.bind(socket) : value;
    },
  });
}
