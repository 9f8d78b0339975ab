import type { Context } from '@ctx/core';
import { Exchange } from './exchange.ts';
import type { NodeRequest, NodeResponse } from './messages.ts';
import { type ContextOptions, readSettings } from './settings.ts';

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
  return (Exchange.find(req) ?? new Exchange(req, res, readSettings(options))).ctx;
}
