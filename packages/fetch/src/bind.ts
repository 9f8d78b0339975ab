import { background, type Context } from '@ctx/core';
import { resolveContext } from '@ctx/internals';
import { watchBody } from './call/watch-body.ts';
import {
  createPropagation,
  type Propagation,
  type PropagationOptions,
} from './propagation/propagation.ts';
import { GlobalFetch } from './standard/global-fetch.ts';
import { propagatingFetch } from './standard/propagating-fetch.ts';
import { runFetch } from './standard/run-fetch.ts';

/**
 * A standard `fetch` function whose calls stop when the context ends. It calls whatever
 * `globalThis.fetch` is at that moment and returns its `Response`, so SDKs and mocks work with it.
 *
 * @param source A context, or a function such as `current` that is asked for one at each call.
 * @example
 * const openai = new OpenAI({ fetch: bind(current) });
 */
export function bind(
  source: Context | (() => Context | undefined),
  options: PropagationOptions = {},
): typeof globalThis.fetch {
  if (typeof source !== 'function' && typeof source?.value !== 'function') {
    throw new TypeError(
      'expected a context as the first argument, or a function that returns one such as current from @ctx/core/node',
    );
  }
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('bind always calls the global fetch, and takes { propagateTo, headers }');
  }
  if ((options as { dispatcher?: unknown }).dispatcher !== undefined) {
    throw new TypeError("bind takes no dispatcher: pass it in a call's init, or use createClient");
  }
  return bindGlobal(source, createPropagation(options));
}

/** Does the work of `bind`, whose arguments have been checked. */
export function bindGlobal(
  source: Context | (() => Context | undefined),
  propagation: Propagation | undefined,
): typeof globalThis.fetch {
  const bound: typeof globalThis.fetch = async function fetch(input, given) {
    if (globalFetch.isReentry(input)) return globalFetch.original.call(undefined, input, given);
    const ctx = resolveContext(source);
    // With no context nothing can end the call, and a signal would turn off Next.js's memoization.
    if (ctx === background && ctx !== source) return globalFetch.send(input, given);
    return runFetch(ctx, input, given, async (call, init) => {
      // The global fetch does not say when it has a connection, so we assume that it has one.
      call.progress = 'sent';
      const response = await (propagation?.hasHeadersFor(call.ctx)
        ? propagatingFetch(globalFetch, propagation, call, input, init)
        : globalFetch.send(input, init));
      watchBody(call, response);
      return response;
    });
  };
  const globalFetch = new GlobalFetch(bound);
  return bound;
}
