/** Wraps the middleware of a Koa application, as intercept.ts explains. */
import type { Context as KoaContext } from 'koa';
import { NodeScope } from '../request/node-scope.ts';
import { isStream } from '../response/body.ts';
import { visitIfChanged, type Interceptor, interceptAll, type Step } from './intercept.ts';

/** What @koa/router and koa-router put on their middleware. */
type Routes = Step & { router?: { stack?: { stack?: Step[] }[] } };

/** The last error that a middleware threw, even if an earlier one went on to catch it. */
export const thrownErrors: WeakMap<KoaContext, unknown> = new WeakMap();

/** Gives each later middleware the request's `current()`, and starts none after a takeover. */
export function interceptMiddleware(koa: KoaContext): void {
  const steps: Routes[] = koa.app.middleware;
  interceptAll(steps, inRequest);
  for (const { router } of steps) {
    const routes = router?.stack;
    if (visitIfChanged(routes)) for (const route of routes) interceptAll(route.stack, inRequest);
  }
}

const inRequest: Interceptor = (run, args) => {
  const koa = args[0] as KoaContext;
  const scope = NodeScope.find(koa.req);
  if (!scope) return run();
  return runStep(koa, scope, run);
};

async function runStep(koa: KoaContext, scope: NodeScope, run: () => unknown): Promise<unknown> {
  const { response, ctx } = scope;
  if (response.phase === 'taken over' && ctx.err) throw ctx.err;
  try {
    const result = await scope.enter(run);
    // The body is inspected now, before outer middleware such as compression makes a stream of it.
    const hasResponded = koa.respond !== false && (koa.body != null || koa.status !== 404);
    if (isStream(koa.body)) scope.onBodyStream(koa.body);
    else if (hasResponded) response.moveTo('ended');
    return result;
  } catch (error) {
    thrownErrors.set(koa, error);
    throw error;
  }
}
