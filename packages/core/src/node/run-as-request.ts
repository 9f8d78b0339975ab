// A job that runs under a plain `runWith` is no request. An overloaded queue counts its calls with
// those of the whole worker, and cancelling its context when it returns stops the audit write that
// it left running. `runAsRequest` gives it the `RequestState` that prevents both.
import { type RequestState, requestDeriver, sharedCause } from '@ctx/protocol';
import { assertOptions, throwBadArgument } from '../bad-argument.ts';
import { assertContext, requestKey } from '../context.ts';
import { withCancel, withSignal, withTimeout, withValue } from '../derive.ts';
import { type Duration, parseDuration } from '../duration.ts';
import type { ContextError } from '../errors.ts';
import { throwIfDone } from '../observe.ts';
import type { Context } from '../types.ts';
import { runWith } from './current.ts';

interface RequestOptions {
  /** Ends the context after this long. By default only the parent's deadline applies. */
  timeout?: Duration | undefined;
  /** Ends the context when it aborts, as in `withSignal`. */
  signal?: AbortSignal | undefined;
}

interface Outcome {
  cancelledContext: Context | undefined;
}

const outcomes = new WeakMap<object, Outcome>();
const deriveRequest = /* @__PURE__ */ requestDeriver({ withValue, withCancel, withTimeout });

const BY_TIMEOUT = { label: "the request's timeout" };
const FINISHED = /* @__PURE__ */ sharedCause('REQUEST_FINISHED', 'request finished');
const FAILED = /* @__PURE__ */ sharedCause('REQUEST_FAILED', 'request failed');

/**
 * Runs a job, a message or an RPC as a request. `fn` gets a child of `parent`, which is also
 * `current()`, counts as one request in an overloaded queue, and ends when `fn` settles. Bound calls
 * that `fn` leaves running finish if it returned in time, and otherwise stop.
 *
 * The result is always that of `fn`, even if `fn` ignores its context and settles late, so a write
 * that happened is never reported as a timeout. If the context has ended already, `fn` is not called
 * and the promise rejects with the context's error.
 *
 * @example await runAsRequest(background, (ctx) => sendInvoice(ctx, job), { timeout: '30s' });
 */
export function runAsRequest<T>(
  parent: Context,
  fn: (ctx: Context) => T | PromiseLike<T>,
  options?: RequestOptions,
): Promise<T> {
  const outcome: Outcome = { cancelledContext: undefined };
  const promise = run(parent, fn, options, outcome);
  outcomes.set(promise, outcome);
  return promise;
}

/**
 * Returns the request's context, if `promise` is from `runAsRequest` and failed after that context
 * had ended. The promise belongs to the caller, so `current()` cannot tell when it goes unhandled.
 */
export function cancelledRequestOf(promise: unknown): Context | undefined {
  return outcomes.get(promise as object)?.cancelledContext;
}

async function run<T>(
  parent: Context,
  fn: (ctx: Context) => T | PromiseLike<T>,
  options: RequestOptions | undefined,
  outcome: Outcome,
): Promise<T> {
  assertContext(parent);
  if (typeof fn !== 'function') throwBadArgument('a function such as (ctx) => {}', fn);
  assertOptions(options, ['timeout', 'signal'], '{ timeout: "30s" }');
  const { timeout = Infinity, signal } = options ?? {};

  const outer = parent.value(requestKey);
  let hasReturnedInTime = false;
  const state: RequestState<ContextError> = {
    response: {},
    endedAfterAnswer: (err) => hasReturnedInTime && err === ctx.err,
    // The calls of a nested request are also work that the outer request started.
    onCut: (cut, err) => outer?.onCut?.(cut, err),
    onLateBoundCall: () => outer?.onLateBoundCall?.(),
  };
  const root = deriveRequest(parent, state, parseDuration(timeout), BY_TIMEOUT);
  const ctx = signal === undefined ? root : withSignal(root, signal);
  try {
    throwIfDone(ctx);
    // A query builder starts only when it is awaited, so that too must happen under `runWith`.
    const result = await runWith(ctx, async () => await fn(ctx));
    hasReturnedInTime = !ctx.err;
    ctx.cancel(FINISHED);
    return result;
  } catch (error) {
    if (ctx.err) outcome.cancelledContext = ctx;
    ctx.cancel(FAILED);
    throw error;
  }
}
