import type { Context } from '@ctx/core';

/** An open transaction or savepoint. Pass it to `query`, `rows`, `bind` or `transaction`. */
export interface Tx {
  /**
   * Runs `fn` once the outermost transaction has committed, on a context that is not cancelled.
   * That context has the caller's values. Hooks run in the order added.
   *
   * @example
   * tx.onCommit((ctx) => sendReceipt(ctx, order));
   */
  onCommit(fn: (ctx: Context) => unknown): void;
  /**
   * Runs `fn` once this transaction, attempt or savepoint has been rolled back, on a context that is
   * not cancelled. Hooks run in reverse order, or at once if the rollback has already happened.
   *
   * @example
   * tx.onRollback((ctx) => refund(ctx, charge));
   */
  onRollback(fn: (ctx: Context) => unknown): void;
  /** Not for users. */
  readonly '~target': unknown;
}
