import type { AsyncContext } from '@ctx/protocol';
import type { ContextError } from '../errors.ts';
import { callReportingErrors, defer } from '../platform.ts';
import type { EndReason } from './end-reason.ts';

export type Notify = (err: ContextError) => void;

/**
 * An entry in a scope's list of listeners. All kinds have the same fields, so that V8 sees one shape.
 * `Scope` is a type parameter only to avoid an import cycle.
 */
export interface Listener<Scope> {
  /**
   * - `child`: a watched scope below, which ends with this one.
   * - `sync`: a callback that runs before `cancel` returns, and must not throw.
   * - `deferred`: a callback that runs in a microtask, such as a user's `onDone`.
   */
  readonly kind: 'child' | 'sync' | 'deferred';
  /** The scope whose list this entry is in. */
  readonly scope: Scope;
  /** False once the listener has been notified or removed. */
  isLinked: boolean;
  /** Whether the listener keeps the process alive until the deadline, as a ref'd Node timer does. */
  hasRef: boolean;
  next: Listener<Scope> | undefined;
  previous: Listener<Scope> | undefined;
  readonly child: Scope | undefined;
  readonly notify: Notify | undefined;
  /** `notify` runs in the async context where it was added, not in that of whoever cancels. */
  readonly asyncContext: AsyncContext | undefined;
}

type Callback = Listener<{ readonly reason: EndReason | undefined }>;

function call({ scope, notify, asyncContext }: Callback): void {
  asyncContext?.runInAsyncScope(notify as Notify, undefined, (scope.reason as EndReason).error);
}

function callDeferred(callbacks: Callback[]): void {
  for (const each of callbacks) if (each.kind === 'deferred') callReportingErrors(call, each);
}

/** Runs the callbacks of a subtree that has ended. The deferred ones share one microtask. */
export function notifyAll(callbacks: Callback[]): void {
  if (callbacks.some((each) => each.kind === 'deferred')) defer(callDeferred, callbacks);
  for (const each of callbacks) if (each.kind === 'sync') call(each);
}
