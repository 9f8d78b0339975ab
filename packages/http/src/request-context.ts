import type { Context } from '@ctx/core';
import { NodeLifetime } from './request/node-scope.ts';
import type { NodeRequest, NodeResponse } from './response/messages.ts';
import { type ContextOptions, readSettings } from './request/options.ts';

/**
 * The request's context. It ends when the client goes, the response finishes, the parent ends or
 * the deadline passes, and `err.cause` says which. It never answers the request; `handle` does.
 * A request has one: later calls return it, whatever their options.
 *
 * @example
 * createServer((req, res) => {
 *   const ctx = requestContext(req, res, { timeout: '5s' });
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
  const known = NodeLifetime.find(req);
  if (known) return known.ctx;
  const settings = readSettings(options);
  // Read here, so that a mistake in them is thrown to the caller.
  const timeout = settings.timeoutOf(req);
  const interruptible = settings.isInterruptible?.(req, req.method) ?? true;
  const read = { timeoutOf: () => timeout, isInterruptible: () => interruptible };
  return new NodeLifetime(req, res, { ...settings, ...read }).ctx;
}
