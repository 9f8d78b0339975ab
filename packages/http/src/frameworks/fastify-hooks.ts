import type { FastifyReply, FastifyRequest } from 'fastify';
import { NodeLifetime } from '../request/node-scope.ts';
import { shadow } from '../patch.ts';
import { type Interceptor, intercept, interceptAll, type Step } from './intercept.ts';

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const;
type Route = { handler: Step } & Record<(typeof HOOKS)[number], Step[] | null>;

const inRequest: Interceptor = (run, [request]) => {
  const lifetime = NodeLifetime.find((request as FastifyRequest).raw);
  return lifetime ? lifetime.enter(run) : run();
};

/** Fastify sends nothing for a handler that returns nothing to a client that has left. */
const inHandler: Interceptor = (run, args, step) => {
  const [request, reply] = args as [FastifyRequest, FastifyReply];
  const lifetime = NodeLifetime.find(request.raw);
  if (!lifetime || lifetime.isInterruptible) return inRequest(run, args, step);
  // A handler that returns `reply` answers later, from a callback.
  let answersLater = false;
  const then = reply.then.bind(reply);
  shadow(
    reply,
    'then',
    (...callbacks: Parameters<typeof then>) => ((answersLater = true), then(...callbacks)),
  );
  const result = lifetime.enter(run);
  const onReturn = (payload: unknown): void => {
    if (payload === undefined && !answersLater) lifetime.handlerDone();
  };
  if (result instanceof Promise) result.then(onReturn, () => {});
  return result;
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
    route.handler = intercept(route.handler, inHandler);
    for (const name of HOOKS) interceptAll(route[name], inRequest);
  };
}
