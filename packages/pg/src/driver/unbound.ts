import { UNBOUND } from '@ctx/internals';

/**
 * Returns the object on which `query` and `connect` reach pg, and any tracer that has wrapped it. On a
 * client or pool from `bindDriver` those methods are ours, and calling them would recurse.
 */
export function unbound<T extends object>(db: T): T {
  return (db as { [UNBOUND]?: T })[UNBOUND] ?? db;
}
