import { type Context, withoutCancel } from '@ctx/core';
import { report } from '@ctx/pg/internal';

export type Hook = (ctx: Context) => unknown;
export type Outcome = 'committed' | 'rolled back' | 'unknown';

interface Entry {
  readonly when: Outcome;
  readonly hook: Hook;
  /** The context of the transaction or savepoint that the hook was added to. */
  readonly ctx: Context;
}

async function runAll(entries: Entry[]): Promise<void> {
  for (const { hook, ctx } of entries) {
    try {
      await hook(withoutCancel(ctx));
    } catch (error) {
      report('hook', error);
    }
  }
}

/**
 * The hooks of one transaction or savepoint.
 *
 * Invariant: a hook runs once if its outcome comes about, however late it is added. A callback
 * that outlives its transaction can thus still have a side effect undone.
 */
export class Hooks {
  #entries: Entry[] = [];
  /** Unset until the outcome is known. A released savepoint points to its parent's hooks instead. */
  #outcome: Outcome | Hooks | undefined;

  add(entry: Entry): void {
    if (typeof entry.hook !== 'function') throw new TypeError('expected a function as the hook');
    if (this.#outcome instanceof Hooks) this.#outcome.add(entry);
    else if (!this.#outcome) this.#entries.push(entry);
    else if (this.#outcome === entry.when) queueMicrotask(() => void runAll([entry]));
  }

  /** Hands a released savepoint's hooks, and any that are added later, to its parent. */
  passTo(parent: Hooks): void {
    this.#outcome = parent;
    for (const entry of this.#entries.splice(0)) parent.add(entry);
  }

  /** Runs the hooks for `outcome` one by one, in reverse order for a rollback. Never rejects. */
  settle(outcome: Outcome): Promise<void> | undefined {
    this.#outcome = outcome;
    if (this.#entries.length === 0) return undefined;
    const due = this.#entries.splice(0).filter(({ when }) => when === outcome);
    return runAll(outcome === 'rolled back' ? due.reverse() : due);
  }
}
