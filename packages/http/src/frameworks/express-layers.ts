/**
 * Wraps the layers of an Express application, as intercept.ts explains. Express has no public list
 * of them, so this walks its routers' stacks, and watches `req` for those that a walk cannot reach.
 */
import { isOutcomeUnknown } from '@ctx/core';
import type { NextFunction, Request } from 'express';
import { NodeScope } from '../request/node-scope.ts';
import { describeRoute } from '../request/warnings.ts';
import {
  visitIfChanged,
  type Interceptor,
  intercept,
  interceptAll,
  type Step,
} from './intercept.ts';

interface Stack {
  stack?: Layer[];
  /** A router's `param` callbacks, by name. */
  params?: Record<string, Step[]>;
}
interface Layer {
  handle: Step & Stack;
  route?: Stack;
}

/** Holds the `baseUrl` of the request's route, which Express resets before error middleware. */
const BASE_URL = Symbol('@ctx/http base URL');
type RoutedRequest = Request & { [BASE_URL]?: string };

/** Names the request's route. Express keeps no pattern of the part at which a router is mounted. */
export function routeOf(req: RoutedRequest): string {
  const path: unknown = (req.route as { path?: unknown } | undefined)?.path;
  const pattern = typeof path === 'string' ? (req[BASE_URL] ?? req.baseUrl) + path : undefined;
  return describeRoute({ method: req.method, url: req.originalUrl }, pattern);
}

/**
 * Makes a function that watches a request. Whenever a router assigns `req[name]`, which it does
 * just before running a layer, the layers that have become reachable are wrapped.
 */
function interceptOnAssignment(name: 'route' | 'params'): (req: Request) => void {
  const slot = Symbol(`@ctx/http ${name}`);
  type WatchedRequest = RoutedRequest & { [slot]?: unknown };
  const accessor: PropertyDescriptor & ThisType<WatchedRequest> = {
    configurable: true,
    enumerable: true,
    get() {
      return this[slot];
    },
    set(value: unknown) {
      this[slot] = value;
      if (name === 'route' && this.baseUrl) this[BASE_URL] = this.baseUrl;
      interceptKnownLayers(this);
    },
  };
  return (req: WatchedRequest) => {
    const value = req[name];
    if (value !== undefined) req[slot] = value;
    Object.defineProperty(req, name, accessor);
  };
}

/**
 * Finds routes that no stack leads to, such as those of a router that is called from a function.
 */
const watchRoutes = /* @__PURE__ */ interceptOnAssignment('route');
/**
 * Finds the layers of a mounted application. This costs as much as everything else together, so
 * only requests that enter such an application get it.
 */
const watchLayers = /* @__PURE__ */ interceptOnAssignment('params');

/** Gives each later layer the request's `current()`, and starts none after a takeover. */
export function interceptLayers(req: Request): void {
  interceptKnownLayers(req);
  watchRoutes(req);
}

function interceptKnownLayers(req: Request): void {
  const app = req.app as { lazyrouter?: unknown; _router?: Stack; router?: Stack } | undefined;
  // In Express 4, reading `router` throws.
  interceptStack(app?.lazyrouter ? app._router : app?.router);
  interceptStack(req.route as Stack | undefined);
}

function interceptStack(owner: Stack | undefined): void {
  const layers = owner?.stack;
  if (!visitIfChanged(layers)) return;
  const interceptor = layers.some((layer) => 'handle_request' in layer) ? inExpress4 : inExpress5;
  for (const callbacks of Object.values(owner?.params ?? {})) interceptAll(callbacks, interceptor);
  for (const layer of layers) {
    layer.handle = intercept(layer.handle, interceptor);
    interceptStack(layer.route ?? layer.handle);
  }
}

/** Error middleware gets four arguments, the error first. A `param` callback gets five. */
function isErrorMiddleware(args: unknown[]): boolean {
  return args.length === 4;
}

/** `app.use` hides an application in a function of this name, and `router.use` takes it as it is. */
function isApplication(step: Step): boolean {
  return step.name === 'mounted_app' || 'mountpath' in step;
}

function scopeIn(args: unknown[]): NodeScope | undefined {
  return NodeScope.find(args[isErrorMiddleware(args) ? 1 : 0] as Request);
}

const inExpress5: Interceptor = (run, args, step) => {
  const scope = scopeIn(args);
  if (!scope) return run();
  interceptStack(step as Stack);
  if (isApplication(step)) watchLayers(args[0] as Request);
  // Error middleware always runs, or a late error would be lost.
  if (isErrorMiddleware(args)) onError(scope, args[0]);
  else if (scope.response.phase === 'taken over') return undefined;
  return scope.enter(run);
};

/** An error handler of the application's may answer `error`, and never pass it on to ours. */
function onError(scope: NodeScope, error: unknown): void {
  scope.correctStatusFor(error);
  if (scope.reporter.hasOnError && isOutcomeUnknown(error)) scope.reporter.report(error);
}

const NEXT = Symbol('@ctx/http next');

/**
 * Express 4 leaves a route's rejection unhandled, which ends the process. With a context, any route
 * can reject when its client disconnects, so the error is passed to `next`, as in Express 5.
 */
const inExpress4: Interceptor = (run, args, step) => {
  if (!scopeIn(args)) return run();
  const index = isErrorMiddleware(args) ? 3 : 2;
  const next = args[index] as NextFunction;
  let forwarded: unknown;
  const recordingNext = Object.assign((error: unknown) => next((forwarded = error)), {
    [NEXT]: next,
  });
  args[index] = recordingNext;
  // Express also passes `req.next` to callbacks such as those of `res.format`, so the two must
  // match.
  const req = args[index - 2] as { next?: NextFunction & { [NEXT]?: NextFunction } };
  if ((req.next?.[NEXT] ?? req.next) === next) req.next = recordingNext;
  const result = inExpress5(run, args, step) as PromiseLike<unknown> | undefined;
  if (typeof result?.then !== 'function') return result;
  return result.then(undefined, (error: unknown) => {
    // A wrapper such as express-async-errors may have passed this error to `next` already.
    if (!error || error !== forwarded) next(error || new Error('Rejected promise'));
  });
};
