import type { NextFunction, Request } from 'express';
import { NodeLifetime } from '../request/node-scope.ts';
import { hasChanged, type Interceptor, intercept, interceptAll, type Step } from './intercept.ts';

interface Stack {
  stack?: Layer[];
  /** A router's `param` callbacks, by name. */
  params?: Record<string, Step[]>;
}
interface Layer {
  handle: Step & Stack;
  route?: Stack;
}

/** Makes a function that has a request show its layers whenever a router sets its `name`. */
function follower(name: 'route' | 'params'): (req: Request) => void {
  const slot = Symbol(`@ctx/http ${name}`);
  type Followed = Request & { [slot]?: unknown };
  const accessor: PropertyDescriptor & ThisType<Followed> = {
    configurable: true,
    enumerable: true,
    get() {
      return this[slot];
    },
    set(value: unknown) {
      this[slot] = value;
      interceptKnownLayers(this);
    },
  };
  return (req: Followed) => {
    const value = req[name];
    if (value !== undefined) req[slot] = value;
    Object.defineProperty(req, name, accessor);
  };
}

/** Shows the routes that the application's stack does not lead to, as in a router called from a function. */
const followRoutes = /* @__PURE__ */ follower('route');
/** Shows every layer of a mounted application. It costs as much as all the rest, so only those pay. */
const followLayers = /* @__PURE__ */ follower('params');

/**
 * Express has no hook between one middleware and the next, so the application's own layers get
 * one. It gives each the request's `current()`, and starts none once the response is taken over.
 */
export function interceptLayers(req: Request): void {
  interceptKnownLayers(req);
  followRoutes(req);
}

function interceptKnownLayers(req: Request): void {
  const app = req.app as { lazyrouter?: unknown; _router?: Stack; router?: Stack } | undefined;
  // In Express 4, reading `router` throws.
  interceptStack(app?.lazyrouter ? app._router : app?.router);
  interceptStack(req.route as Stack | undefined);
}

function interceptStack(owner: Stack | undefined): void {
  const layers = owner?.stack;
  if (!hasChanged(layers)) return;
  const interceptor = layers.some((layer) => 'handle_request' in layer) ? inExpress4 : inExpress5;
  for (const callbacks of Object.values(owner?.params ?? {})) interceptAll(callbacks, interceptor);
  for (const layer of layers) {
    layer.handle = intercept(layer.handle, interceptor);
    interceptStack(layer.route ?? layer.handle);
  }
}

/** Error middleware gets four arguments, the error first. A `param` callback gets five. */
function isForError(args: unknown[]): boolean {
  return args.length === 4;
}

/** `app.use` hides an application in a function of this name, and `router.use` takes it as it is. */
function isApplication(step: Step): boolean {
  return step.name === 'mounted_app' || 'mountpath' in step;
}

function lifetimeIn(args: unknown[]): NodeLifetime | undefined {
  return NodeLifetime.find(args[isForError(args) ? 1 : 0] as Request);
}

const inExpress5: Interceptor = (run, args, step) => {
  const lifetime = lifetimeIn(args);
  if (!lifetime) return run();
  interceptStack(step as Stack);
  if (isApplication(step)) followLayers(args[0] as Request);
  // Error middleware always runs, or a late error would be lost.
  if (isForError(args)) lifetime.correctStatusFor(args[0]);
  else if (lifetime.response.phase === 'taken over') return undefined;
  return lifetime.enter(run);
};

const NEXT = Symbol('@ctx/http next');

/**
 * Express 4 leaves a rejection unhandled, which ends the process. A context makes any route reject
 * when its client leaves, so the error goes to `next`, as in Express 5.
 */
const inExpress4: Interceptor = (run, args, step) => {
  if (!lifetimeIn(args)) return run();
  const index = isForError(args) ? 3 : 2;
  const next = args[index] as NextFunction;
  let passedOn: unknown;
  const own = Object.assign((error: unknown) => next((passedOn = error)), { [NEXT]: next });
  args[index] = own;
  // Express gives the same function to callbacks such as those of `res.format`.
  const req = args[index - 2] as { next?: NextFunction & { [NEXT]?: NextFunction } };
  if ((req.next?.[NEXT] ?? req.next) === next) req.next = own;
  const result = inExpress5(run, args, step) as PromiseLike<unknown> | undefined;
  if (typeof result?.then !== 'function') return result;
  return result.then(undefined, (error: unknown) => {
    // A wrapper such as express-async-errors may have been first.
    if (!error || error !== passedOn) next(error || new Error('Rejected promise'));
  });
};
