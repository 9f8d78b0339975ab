import type { FastifyRequest } from 'fastify';
import { NodeLifetime } from '../request/node-lifetime.ts';
import { type Interceptor, intercept, interceptAll, type Step } from './intercept.ts';

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const;
type Route = { handler: Step } & Record<(typeof HOOKS)[number], Step[] | null>;

const inRequest: Interceptor = (run, [request]) => {
  const lifetime = NodeLifetime.find((request as FastifyRequest).raw);
  return lifetime ? lifetime.enter(run) : run();
};

/**
 * Makes a function that gives each hook and the handler of a request's route its `current()`, which
 * an earlier hook may have lost in a callback. Fastify keeps a route under an undocumented symbol.
 */
export function routeInterceptor(): (request: FastifyRequest) => void {
  const seen = new WeakSet<Route>();
  let key: symbol | undefined;
  return (request) => {
    key ??= Object.getOwnPropertySymbols(request).find(
      (own) => own.description === 'fastify.context',
    );
    const route = key && (Reflect.get(request, key) as Route | undefined);
    if (!route || seen.has(route)) return;
    seen.add(route);
    route.handler = intercept(route.handler, inRequest);
    for (const name of HOOKS) interceptAll(route[name], inRequest);
  };
}
