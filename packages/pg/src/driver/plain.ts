/** Where a subclass whose `query` or `connect` leads back to us keeps pg's own. */
export const PLAIN: unique symbol = Symbol.for('@ctx/pg.plain');

/** What to call `query` or `connect` on, to reach pg and any tracer that has wrapped it. */
export function plain<T extends object>(db: T): T {
  return (db as { [PLAIN]?: T })[PLAIN] ?? db;
}
