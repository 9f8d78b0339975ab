import { STATUS_CODES } from 'node:http';
import { type Context, isOutcomeUnknown } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { interceptLayers, routeOf } from './frameworks/express-layers.ts';
import { NodeScope } from './request/node-scope.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { errorResponseFor, INTERNAL_ERROR } from './response/error-response.ts';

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
 * Middleware that sets `req.ctx` and `current()`, and sends 504 when time runs out and 503 on
 * shutdown. Used again on one route, it inherits `interruptible` and the callbacks, and can only
 * shorten a timeout or make the route interruptible.
 *
 * @example
 * app.use(context({ responseTimeout: '10s' }));
 * app.get('/', async (req, res) => res.json(await search(req.ctx)));
 * app.use(contextErrors());
 */
export function context(options?: HandleOptions<Request>): RequestHandler {
  const settings = readSettings(options, { routeOf });
  return (req, res, next) => {
    const scope = new NodeScope(req, res, settings);
    req.ctx = scope.ctx;
    if (!scope.admit()) return;
    interceptLayers(req);
    runWith(scope.ctx, () => {
      next();
      scope.supervise({ onContextEnd: () => redirectDestroy(req, res) });
    });
  };
}

/**
 * Error middleware, to be added last. It sends 504 for a deadline error, an error's own `status`
 * if it has one, and otherwise 500. Unlike Express's default, it never sends a stack. `onError` gets
 * these errors too, except one made for the client (`expose: true`) whose outcome is known.
 *
 * @example app.use(contextErrors());
 */
export function contextErrors(): ErrorRequestHandler {
  const defaults = readSettings({}, { routeOf });
  // Express knows error middleware by its four parameters.
  return (error: unknown, req, res, _next) => {
    const scope = NodeScope.find(req) ?? new NodeScope(req, res, defaults);
    const {
      statusCode,
      status = statusCode,
      expose,
      message,
      headers,
    } = Object(error) as HttpError;
    const hasStatus = typeof status === 'number' && status >= 400 && status in STATUS_CODES;
    if (!hasStatus || errorResponseFor(scope.ctx, error) !== INTERNAL_ERROR)
      return scope.onHandlerError(error);
    // `expose` marks an error that was made for the client. Any other keeps its headers and message
    // private, because its `status` may come from an upstream server.
    const errorHeaders = expose === undefined || res.headersSent ? undefined : headers;
    if (errorHeaders) res.set(errorHeaders);
    const keptHeaders = Object.keys(errorHeaders ?? {}).map((name) => name.toLowerCase());
    if (expose !== true || res.headersSent) {
      return scope.onHandlerError(error, {
        status,
        text: STATUS_CODES[status] as string,
        keptHeaders,
      });
    }
    if (isOutcomeUnknown(error)) scope.reporter.report(error);
    scope.sendAsHandler({ status, text: String(message), keptHeaders });
  };
}

/**
 * Express's last resort for an error is `req.socket.destroy()`. A client can take that for the end
 * of a body, and after a takeover the socket may already serve another request. So the call is sent
 * to `res.destroy`, which the scope observes, and which does nothing after a takeover.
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
