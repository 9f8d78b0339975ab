import type { Context } from '@ctx/core';
import { NodeScope } from './request/node-scope.ts';
import type { NodeRequest, NodeResponse } from './response/messages.ts';
import { type ContextOptions, readSettings } from './request/options.ts';

/**
 * The request's context. It ends when the client disconnects, the response finishes, the parent
 * ends or a limit passes, and `err.cause` says which. This function never responds to the
 * request; `handle` does. A request has one context: later calls return it, whatever their options.
 * A header value that is longer than `maxValueLength` is left out.
 *
 * @example
 * createServer((req, res) => {
 *   const ctx = requestContext(req, res, { responseTimeout: '10s' });
 * });
 */
export function requestContext<Req extends NodeRequest>(
  req: Req,
  res: NodeResponse,
  options?: ContextOptions<Req>,
): Context {
  if (typeof req?.headers !== 'object' || typeof res?.writeHead !== 'function') {
    throw new TypeError('expected the req and res of a node:http or node:http2 server');
  }
  const existing = NodeScope.find(req);
  if (existing) return existing.ctx;
  const settings = readSettings(options);
  // A scope would turn a mistake in these functions into a 500, which nothing here would send. So
  // they are called first, and a mistake is thrown to the caller.
  const timeout = settings.timeoutOf(req);
  const limits = settings.limitsOf?.(req);
  const interruptible = settings.isInterruptible?.(req, req.method);
  const evaluated = {
    timeoutOf: () => timeout,
    limitsOf: limits && (() => limits),
    isInterruptible: interruptible === undefined ? undefined : () => interruptible,
  };
  return new NodeScope(req, res, { ...settings, ...evaluated }).ctx;
}
