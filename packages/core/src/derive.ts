import { CancelNode, ContextNode, ValueNode } from './context.ts';
import { type Duration, parseDuration } from './duration.ts';
import { throwBadArgument } from './bad-argument.ts';
import { Scope } from './scope/scope.ts';
import { SignalScope } from './scope/signal-scope.ts';
import type { CancelContext, Context, Key } from './types.ts';

interface DeadlineOptions {
  /** Becomes `err.cause` when this deadline is what ends the context. */
  cause?: unknown;
  /**
   * Names this deadline in logs, as `err.label` and in `err.stack`. Keep secrets out: requests can
   * share an error.
   */
  label?: string | undefined;
}

/**
 * A child that ends when it is cancelled or its parent ends.
 *
 * @example
 * using ctx = withCancel(parent); // cancelled on leaving the block
 */
export function withCancel(parent: Context): CancelContext {
  const node = ContextNode.from(parent);
  return new CancelNode(node, 'withCancel', new Scope(node.scope, node.isInRequest), node.deadline);
}

/**
 * A child that also ends after `timeout`, or at its parent's deadline if that is sooner. Zero or
 * less has already expired; `Infinity` sets no deadline.
 *
 * @example
 * using ctx = withTimeout(parent, '1.5s');
 */
export function withTimeout(
  parent: Context,
  timeout: Duration,
  options?: DeadlineOptions,
): CancelContext {
  const node = ContextNode.from(parent);
  const ms = parseDuration(timeout);
  return deriveWithDeadline(node, 'withTimeout', ms, Date.now() + ms, options);
}

/**
 * As `withTimeout`, for a moment given as a Date or in epoch milliseconds. The wall clock is read
 * once, here: setting it later moves nothing.
 */
export function withDeadline(
  parent: Context,
  at: Date | number,
  options?: DeadlineOptions,
): CancelContext {
  const node = ContextNode.from(parent);
  const deadline = at instanceof Date ? at.getTime() : at;
  if (typeof deadline !== 'number' || Number.isNaN(deadline)) {
    const errorClass = typeof deadline === 'number' ? RangeError : TypeError;
    throwBadArgument('a deadline such as Date.now() + 1000 or a valid Date', at, errorClass);
  }
  // The parent's own deadline is simply inherited. Converting it to the monotonic clock again could
  // put it a little earlier, and the child would end before its parent.
  const ms =
    deadline === node.deadline && !node.scope?.externalRoot ? Infinity : deadline - Date.now();
  return deriveWithDeadline(node, 'withDeadline', ms, deadline, options);
}

function deriveWithDeadline(
  parent: ContextNode,
  derivedBy: string,
  ms: number,
  deadline: number,
  options: DeadlineOptions | undefined,
): CancelContext {
  const label = options?.label;
  if (label !== undefined && typeof label !== 'string')
    throwBadArgument('a label such as "search"', label);
  const scope = new Scope(parent.scope, parent.isInRequest);
  if (ms === Infinity) return new CancelNode(parent, derivedBy, scope, parent.deadline);
  // An external parent may have ended unnoticed. That is recorded first, or a deadline that has
  // already passed would count as earlier.
  scope.externalRoot?.poll();
  scope.expireIn(ms, options?.cause, label);
  return new CancelNode(parent, derivedBy, scope, Math.min(deadline, parent.deadline ?? Infinity));
}

/**
 * A child that also ends when `signal` aborts, with the signal's reason as `err.cause`. A reason
 * named `TimeoutError`, as `AbortSignal.timeout` gives, counts as a passed deadline.
 */
export function withSignal(parent: Context, signal: AbortSignal): CancelContext {
  const node = ContextNode.from(parent);
  if (typeof signal?.aborted !== 'boolean' || typeof signal.addEventListener !== 'function') {
    throwBadArgument('an AbortSignal such as controller.signal', signal);
  }
  const scope = new Scope(node.scope, node.isInRequest);
  scope.signalSource = SignalScope.acquire(signal, node.isInRequest);
  return new CancelNode(node, 'withSignal', scope, node.deadline);
}

/**
 * A child in which `key` has `value`. Meant for facts about the request, such as its id or user,
 * not for passing arguments.
 */
export function withValue<T>(parent: Context, key: Key<T>, value: NoInfer<T>): Context {
  return new ValueNode(ContextNode.from(parent), key, value);
}

/**
 * A child with its parent's values that never ends, for work that must outlive the request.
 *
 * @example
 * using cleanup = withTimeout(withoutCancel(ctx), '5s');
 */
export function withoutCancel(parent: Context): Context {
  return new ContextNode(ContextNode.from(parent), 'withoutCancel', undefined, undefined);
}
