import { AsyncLocalStorage } from 'node:async_hooks';
import type { Context } from '@ctx/core';
import type { Lease } from '@ctx/pg/internal';
import { type Hook, Hooks } from './hooks.ts';
import type { Tx } from './tx.ts';

const callingSavepoint = new AsyncLocalStorage<Scope>();
let runningSavepoints = 0;

/** The `Tx` of one transaction or savepoint. */
export class Scope implements Tx {
  readonly #ctx: Context;
  readonly #lease: Lease;
  readonly #parent: Scope | undefined;
  readonly #hooks = new Hooks();
  #released = false;

  constructor(ctx: Context, lease: Lease, parent: Scope | undefined) {
    this.#ctx = ctx;
    this.#lease = lease;
    this.#parent = parent;
  }

  /**
   * The scope that work given to `scope` belongs to.
   *
   * Invariant: while a savepoint is open, other work waits, so that rolling it back undoes nothing
   * else. Work from within its own callback would wait for ever, so that joins the savepoint even
   * when it names an outer `Tx`.
   */
  static effective(scope: Scope): Scope {
    let caller = runningSavepoints > 0 ? callingSavepoint.getStore() : undefined;
    while (caller && caller.#released) caller = caller.#parent;
    for (let outer = caller; outer; outer = outer.#parent) {
      if (outer === scope) return caller as Scope;
    }
    return scope;
  }

  /** Calls a savepoint's callback. Tracking slows every promise on Node 20, so it ends with them. */
  static async enter<T>(scope: Scope, fn: () => T | PromiseLike<T>): Promise<T> {
    runningSavepoints++;
    try {
      return await callingSavepoint.run(scope, fn);
    } finally {
      if (--runningSavepoints === 0) callingSavepoint.disable();
    }
  }

  static hooks(scope: Scope): Hooks {
    return scope.#hooks;
  }

  /** The savepoint was released: its fate is now its parent's. */
  static merge(scope: Scope, parent: Scope): void {
    scope.#released = true;
    scope.#hooks.passTo(parent.#hooks);
  }

  get '~target'(): Lease {
    return Scope.effective(this).#lease;
  }

  onCommit(hook: Hook): void {
    Scope.effective(this).#hooks.add({ when: 'committed', hook, ctx: this.#ctx });
  }

  onRollback(hook: Hook): void {
    Scope.effective(this).#hooks.add({ when: 'rolled back', hook, ctx: this.#ctx });
  }
}
