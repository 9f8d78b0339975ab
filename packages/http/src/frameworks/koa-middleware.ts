import type { Context as KoaContext } from 'koa';
import { NodeLifetime } from '../request/node-scope.ts';
import { isStream } from '../response/body.ts';
import { hasChanged, type Interceptor, interceptAll, type Step } from './intercept.ts';

/** What @koa/router and koa-router put on their middleware. */
type Routes = Step & { router?: { stack?: { stack?: Step[] }[] } };

/** The last error that a middleware threw, even if an earlier one went on to catch it. */
export const thrownErrors: WeakMap<KoaContext, unknown> = new WeakMap();

/**
 * Koa has no hook between one middleware and the next, so the application's own get one. It gives
 * each the request's `current()`, and starts none once the response is taken over.
 */
export function interceptMiddleware(koa: KoaContext): void {
  const steps: Routes[] = koa.app.middleware;
  interceptAll(steps, inRequest);
  for (const { router } of steps) {
    const routes = router?.stack;
    if (hasChanged(routes)) for (const route of routes) interceptAll(route.stack, inRequest);
  }
}

const inRequest: Interceptor = (run, args) => {
  const koa = args[0] as KoaContext;
  const lifetime = NodeLifetime.find(koa.req);
  if (!lifetime) return run();
  return runStep(koa, lifetime, run);
};

async function runStep(
  koa: KoaContext,
  lifetime: NodeLifetime,
  run: () => unknown,
): Promise<unknown> {
  const { response, ctx } = lifetime;
  if (response.phase === 'taken over' && ctx.err) throw ctx.err;
  try {
    const result = await lifetime.enter(run);
    // Seen here, before compression further out makes a stream of it.
    const hasAnswer = koa.respond !== false && (koa.body != null || koa.status !== 404);
    if (isStream(koa.body)) response.streams();
    else if (hasAnswer) response.moveTo('ended');
    return result;
  } catch (error) {
    thrownErrors.set(koa, error);
    throw error;
  }
}
