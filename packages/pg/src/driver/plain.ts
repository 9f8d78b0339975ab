import { UNBOUND } from '@ctx/internals';

/** What to call `query` or `connect` on, to reach pg and any tracer that has wrapped it. */
export function plain<T extends object>(db: T): T {
  return (db as { [UNBOUND]?: T })[UNBOUND] ?? db;
}
