import type { ClientBase, Pool } from 'pg';

/** A `Tx` from @ctx/tx, as this package sees it. */
export interface TxLike {
  /** Not for users. */
  readonly '~target': unknown;
}

/**
 * Anything that runs queries: a pool, a client or a `Tx`.
 *
 * @example
 * const findUser = (ctx: Context, db: Db, id: number) =>
 *   query(ctx, db, 'SELECT * FROM users WHERE id = $1', [id]);
 */
export type Db = Pool | ClientBase | TxLike;
