import type { ContextError } from './errors.ts';
import type { Scope } from './scope.ts';

export type Notify = (err: ContextError) => void;

/** A place in a scope's list of watchers: a watched child, or a callback. */
export interface Watcher {
  readonly scope: Scope;
  /** False once the watcher has been notified or withdrawn. */
  listed: boolean;
  next: Watcher | undefined;
  previous: Watcher | undefined;
  readonly child: Scope | undefined;
  readonly notify: Notify | undefined;
  /** Whether `notify` waits for a microtask. If not, it runs before `cancel` returns and must not throw. */
  readonly deferred: boolean;
}

function call({ scope, notify }: Watcher): void {
  notify?.(scope.ending?.error as ContextError);
}

/** Runs the callbacks of an ended subtree. The deferred ones share one microtask. */
export function notifyAll(watchers: Watcher[]): void {
  if (watchers.some((watcher) => watcher.deferred)) {
    queueMicrotask(() => {
      for (const watcher of watchers) {
        try {
          if (watcher.deferred) call(watcher);
        } catch (error) {
          queueMicrotask(() => {
            throw error;
          });
        }
      }
    });
  }
  for (const watcher of watchers) if (!watcher.deferred) call(watcher);
}
