/** Wraps the hooks and the handler of a Fastify route, as intercept.ts explains. */
import { ignore } from '@ctx/internals';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { patch } from '../patch.ts';
import { NodeScope } from '../request/node-scope.ts';
import { type Interceptor, intercept, interceptAll, type Step } from './intercept.ts';

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const;
type FastifyRoute = { handler: Step } & Record<(typeof HOOKS)[number], Step[] | null>;

const inRequest: Interceptor = (run, [request]) => {
  const scope = NodeScope.find((request as FastifyRequest).raw);
  return scope ? scope.enter(run) : run();
};

/**
 * If a handler returns nothing after its client has disconnected, Fastify never calls `send`. An
 * abandoned request would then stay open, so this tells its scope that the handler is done.
 */
const inHandler: Interceptor = (run, args, step) => {
  const [request, reply] = args as [FastifyRequest, FastifyReply];
  const scope = NodeScope.find(request.raw);
  if (!scope || scope.isInterruptible) return inRequest(run, args, step);
  // A handler that returns `reply` responds later, from a callback. That shows as a call to `then`.
  let respondsLater = false;
  const then = reply.then.bind(reply);
  patch(reply, 'then', (...callbacks: Parameters<typeof then>) => {
    respondsLater = true;
    return then(...callbacks);
  });
  const result = scope.enter(run);
  const onReturn = (payload: unknown): void => {
    if (payload === undefined && !respondsLater) scope.onHandlerDone();
  };
  if (result instanceof Promise) result.then(onReturn, ignore);
  return result;
};

/**
 * Makes a function that gives each hook and the handler of a request's route its `current()`, which
 * an earlier hook may have lost in a callback. Fastify keeps a route under an undocumented symbol.
 */
export function routeInterceptor(): (request: FastifyRequest) => void {
  const seen = new WeakSet<FastifyRoute>();
  let key: symbol | undefined;
  return (request) => {
    key ??= Object.getOwnPropertySymbols(request).find(
      (own) => own.description === 'fastify.context',
    );
    const route = key && (Reflect.get(request, key) as FastifyRoute | undefined);
    if (!route || seen.has(route)) return;
    seen.add(route);
    route.handler = intercept(route.handler, inHandler);
    for (const name of HOOKS) interceptAll(route[name], inRequest);
  };
}
