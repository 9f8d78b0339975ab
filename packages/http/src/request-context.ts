import type { Context } from '@ctx/core';
import { NodeLifetime } from './request/node-lifetime.ts';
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
export function requestContext(
  req: NodeRequest,
  res: NodeResponse,
  options?: ContextOptions,
): Context {
  if (typeof req?.headers !== 'object' || typeof res?.writeHead !== 'function') {
    throw new TypeError('expected the req and res of a node:http or node:http2 server');
  }
  return (NodeLifetime.find(req) ?? new NodeLifetime(req, res, readSettings(options))).ctx;
}
