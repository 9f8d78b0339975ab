import type { EventEmitter } from 'node:events';

type Listener = (...args: never[]) => void;
type AnyListener = (...args: unknown[]) => void;

/**
 * Listens to a server ahead of everyone else, without changing what it does. Returns a function
 * that removes the listeners.
 *
 * Node's servers behave differently once some events have a listener. For example, with a listener
 * for `checkContinue` they no longer send `100 Continue`. So each listener in `whenHandled` is
 * attached only while the application has one for that event too.
 */
export function observeServer(
  server: EventEmitter,
  events: { always: Record<string, Listener>; whenHandled: Record<string, Listener> },
): () => void {
  const optional = new Map(Object.entries(events.whenHandled)) as Map<string, AnyListener>;
  const onNewListener = (event: string, added?: unknown): void => {
    const ours = optional.get(event);
    if (ours && added !== ours && !server.listeners(event).includes(ours)) {
      server.prependListener(event, ours);
    }
  };
  const onRemoveListener = (event: string): void => {
    const ours = optional.get(event);
    if (ours && server.listenerCount(event) === 1) server.off(event, ours);
  };
  const always = Object.entries({
    ...events.always,
    newListener: onNewListener,
    removeListener: onRemoveListener,
  });
  for (const event of optional.keys()) if (server.listenerCount(event) > 0) onNewListener(event);
  for (const [event, listener] of always) server.prependListener(event, listener as AnyListener);
  return () => {
    for (const [event, listener] of [...always, ...optional])
      server.off(event, listener as AnyListener);
  };
}
