/**
 * Prevents NestJS middleware on Fastify from running with no `current()` and no deadline.
 *
 * Nest runs all middleware from one `onRequest` hook, that of @fastify/middie, and adds that hook
 * before it loads any module. Fastify runs hooks in the order in which they were added, and has no
 * way to add one at the front. So ours is moved there, in a list that Fastify keeps under an
 * undocumented symbol.
 */
import type { FastifyInstance } from 'fastify';
import { patch } from '../patch.ts';
import { NodeScope } from '../request/node-scope.ts';
import type { NodeRequest } from '../response/messages.ts';
import { type Interceptor, intercept, type Step } from './intercept.ts';

/** Runs `register`, and puts the `onRequest` hooks that it adds ahead of all others. */
export function registerAheadOfMiddleware(app: FastifyInstance, register: () => unknown): void {
  let earlierHooks = 0;
  // Fastify loads plugins later, in order, and `after` takes its turn among them.
  app.after(() => void (earlierHooks = onRequestHooksOf(app).length));
  register();
  app.after(() => {
    const hooks = onRequestHooksOf(app);
    hooks.unshift(...hooks.splice(earlierHooks));
  });
  interceptMiddleware(app);
}

function onRequestHooksOf(app: FastifyInstance): Step[] {
  const key = Object.getOwnPropertySymbols(app).find((own) => own.description === 'fastify.hooks');
  return (key && (Reflect.get(app, key) as { onRequest?: Step[] }).onRequest) ?? [];
}

const inRequest: Interceptor = (run, [req]) => {
  const scope = NodeScope.find(req as NodeRequest);
  return scope ? scope.enter(run) : run();
};

/** Gives each middleware its `current()`, which an earlier one may have lost in a callback. */
function interceptMiddleware(app: FastifyInstance): void {
  const { use } = app as { use?: (...args: unknown[]) => unknown };
  if (!use) return;
  patch(app, 'use', function (this: unknown, ...args: unknown[]) {
    return use.apply(
      this,
      args.map((arg) => intercept(arg as Step, inRequest)),
    );
  });
}
