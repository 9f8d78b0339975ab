import { AsyncLocalStorage } from 'node:async_hooks';
import type { Context } from '@ctx/core';
import type { Lease } from '@ctx/pg/internal';
import { type Hook, Hooks } from './hooks.ts';
import type { Tx } from './tx.ts';

/** The savepoint whose callback the calling code is in. */
const callingSavepoint = new AsyncLocalStorage<TxHandle>();
let runningSavepoints = 0;

/**
 * The `Tx` of one transaction or savepoint. Users hold this object, so what only this package may do
 * with it is in static methods.
 */
export class TxHandle implements Tx {
  readonly #ctx: Context;
  readonly #lease: Lease;
  readonly #parent: TxHandle | undefined;
  readonly #hooks = new Hooks();
  #isReleased = false;

  constructor(ctx: Context, lease: Lease, parent: TxHandle | undefined) {
    this.#ctx = ctx;
    this.#lease = lease;
    this.#parent = parent;
  }

  /**
   * Returns the transaction or savepoint that work given to `tx` belongs to.
   *
   * While a savepoint is open, the transaction's other work waits, so that rolling the savepoint back
   * undoes nothing else. But this query would then wait for ever:
   *
   *   await transaction(ctx, tx, () => query(ctx, tx, sql));
   *
   * So work from within a savepoint's callback joins the savepoint, even when it names an outer `Tx`.
   */
  static resolve(tx: TxHandle): TxHandle {
    let caller = runningSavepoints > 0 ? callingSavepoint.getStore() : undefined;
    while (caller && caller.#isReleased) caller = caller.#parent;
    for (let outer = caller; outer; outer = outer.#parent) {
      if (outer === tx) return caller as TxHandle;
    }
    return tx;
  }

  /** Calls a savepoint's callback, and marks its code for `resolve`. */
  static async runInSavepoint<T>(tx: TxHandle, fn: () => T | PromiseLike<T>): Promise<T> {
    runningSavepoints++;
    try {
      return await callingSavepoint.run(tx, fn);
    } finally {
      // An enabled AsyncLocalStorage slows every promise on Node 20, so we disable it when we can.
      if (--runningSavepoints === 0) callingSavepoint.disable();
    }
  }

  static hooksOf(tx: TxHandle): Hooks {
    return tx.#hooks;
  }

  /** Call this after RELEASE. The savepoint's work now commits or rolls back with its parent's. */
  static mergeIntoParent(tx: TxHandle, parent: TxHandle): void {
    tx.#isReleased = true;
    tx.#hooks.passTo(parent.#hooks);
  }

  get '~target'(): Lease {
    return TxHandle.resolve(this).#lease;
  }

  onCommit(hook: Hook): void {
    TxHandle.resolve(this).#hooks.add({ when: 'committed', hook, ctx: this.#ctx });
  }

  onRollback(hook: Hook): void {
    TxHandle.resolve(this).#hooks.add({ when: 'rolled back', hook, ctx: this.#ctx });
  }
}
