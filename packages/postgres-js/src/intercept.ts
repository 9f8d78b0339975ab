// postgres.js has no hook around a query, so we replace two of a query's members: the handler that
// sends it, and its `then`. Both replacements are made once and shared, because making them for each
// query would cost more than the rest of the adapter.
import { isCanceled, isDeadlineExceeded } from '@ctx/core';
import type { Handler, Query } from './driver.ts';

export interface QueryRunner {
  /** Called when `query` is awaited or executed. `send` is the driver's own handler. */
  run(query: Query, send: Handler): void;
}

const RUNNER = Symbol('runner');
type InterceptedQuery = Query & { [RUNNER]?: QueryRunner };

/** Makes `runner` decide when `query` is sent. */
export function intercept(query: InterceptedQuery, runner: QueryRunner): void {
  Object.setPrototypeOf(query, prototypeFor(query));
  query[RUNNER] = runner;
  query.handler = handlerFor(query.handler);
}

const boundHandlers = new WeakMap<Handler, Query['handler']>();

function handlerFor(send: Query['handler']): Query['handler'] {
  let handler = boundHandlers.get(send);
  if (handler) return handler;
  // The driver copies the handler to the fragment that `join` makes, which has no runner.
  const run = (query: InterceptedQuery): void =>
    query[RUNNER] ? query[RUNNER].run(query, send) : send(query);
  // The driver keeps its options and its cancel function on the handler.
  handler = Object.assign(run, send);
  boundHandlers.set(send, handler);
  return handler;
}

const boundPrototypes = new WeakMap<Query, object>();

/**
 * Returns a prototype that replaces the query's `then`, which would overwrite the stack of the shared
 * `ctx.err`. Assigning `then` to a promise itself would turn off V8's fast path for all promises.
 */
function prototypeFor(query: Query): object {
  const driver = Object.getPrototypeOf(query) as Query;
  let prototype = boundPrototypes.get(driver);
  if (prototype) return prototype;
  const then: Query['then'] = function (this: Query, onResult, onError) {
    return this.watch(onResult, (error) =>
      isCanceled(error) || isDeadlineExceeded(error)
        ? Promise.reject(error).then(onResult, onError)
        : driver.then.call(this, onResult, onError),
    );
  };
  prototype = Object.create(driver, {
    // oxlint-disable-next-line unicorn/no-thenable -- A query is a promise already.
    then: { value: then, writable: true, configurable: true },
  }) as object;
  boundPrototypes.set(driver, prototype);
  return prototype;
}
