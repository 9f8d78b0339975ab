import type { AsyncContext } from '@ctx/protocol';
import type { Ending } from './end-reason.ts';
import type { ContextError } from '../errors.ts';
import { attempt, defer } from '../platform.ts';

export type Notify = (err: ContextError) => void;

/** A place in a scope's list of watchers: a watched child, or a callback. */
export interface Watcher<Scope> {
  readonly scope: Scope;
  /** False once the watcher has been notified or withdrawn. */
  listed: boolean;
  /** Whether it keeps the process alive until the scope's deadline. */
  holds: boolean;
  next: Watcher<Scope> | undefined;
  previous: Watcher<Scope> | undefined;
  readonly child: Scope | undefined;
  readonly notify: Notify | undefined;
  /** Where `notify` was registered, and so where it runs. */
  readonly asyncContext: AsyncContext | undefined;
  /** Whether `notify` waits for a microtask. If not, it runs before `cancel` returns and must not throw. */
  readonly deferred: boolean;
}

type Ended = Watcher<{ readonly ending: Ending | undefined }>;

function call({ scope, notify, asyncContext }: Ended): void {
  asyncContext?.runInAsyncScope(notify as Notify, undefined, (scope.ending as Ending).error);
}

function callDeferred(watchers: Ended[]): void {
  for (const watcher of watchers) if (watcher.deferred) attempt(call, watcher);
}

/** Runs the callbacks of an ended subtree. The deferred ones share one microtask. */
export function notifyAll(watchers: Ended[]): void {
  if (watchers.some((watcher) => watcher.deferred)) defer(callDeferred, watchers);
  for (const watcher of watchers) if (!watcher.deferred) call(watcher);
}
