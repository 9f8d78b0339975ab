import type { EventEmitter } from 'node:events';

type Listener = (...args: never[]) => void;
type AnyListener = (...args: unknown[]) => void;

/**
 * Listens ahead of everyone else without changing what the server does. Node's servers act on
 * whether some events have listeners, so those in `whenHandled` are heard only while someone else
 * listens too. Returns a function that stops it.
 */
export function observeServer(
  server: EventEmitter,
  events: { always: Record<string, Listener>; whenHandled: Record<string, Listener> },
): () => void {
  const optional = new Map(Object.entries(events.whenHandled)) as Map<string, AnyListener>;
  const join = (event: string, added?: unknown): void => {
    const ours = optional.get(event);
    if (ours && added !== ours && !server.listeners(event).includes(ours)) {
      server.prependListener(event, ours);
    }
  };
  const leave = (event: string): void => {
    const ours = optional.get(event);
    if (ours && server.listenerCount(event) === 1) server.off(event, ours);
  };
  const always = Object.entries({ ...events.always, newListener: join, removeListener: leave });
  for (const event of optional.keys()) if (server.listenerCount(event) > 0) join(event);
  for (const [event, listener] of always) server.prependListener(event, listener as AnyListener);
  return () => {
    for (const [event, listener] of [...always, ...optional])
      server.off(event, listener as AnyListener);
  };
}
