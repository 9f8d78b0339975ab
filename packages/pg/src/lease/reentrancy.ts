// Work that is given to a client waits for the lease that has the client. If the work comes from the
// lease's own holder, each would wait for the other. The async context tells the two cases apart.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Lease } from './lease.ts';

interface Hold {
  readonly lease: Lease;
  readonly outer: Hold | undefined;
  /** Why the holder's work is refused. Without it, the work joins the lease. */
  readonly refusal: string | undefined;
  active: boolean;
}

const holds = new AsyncLocalStorage<Hold>();
let activeHolds = 0;

function startHold(lease: Lease, refusal?: string): Hold {
  activeHolds++;
  return { lease, outer: innermost(), refusal, active: true };
}

/** Tracking slows every promise on Node 20, so it ends with the last hold. */
function endHold(hold: Hold): void {
  if (!hold.active) return;
  hold.active = false;
  if (--activeHolds === 0) holds.disable();
}

function innermost(): Hold | undefined {
  let hold = holds.getStore();
  while (hold && !hold.active) hold = hold.outer;
  return hold;
}

function isInside(lease: Lease, target: object): boolean {
  const { parent } = lease;
  return parent === target || (parent instanceof Lease && isInside(parent, target));
}

/** Calls `fn`. Until it has finished, its work for anything around `lease` goes to `lease`. */
export async function holdDuring<T>(lease: Lease, fn: () => T | PromiseLike<T>): Promise<T> {
  const hold = startHold(lease);
  try {
    return await holds.run(hold, fn);
  } finally {
    endHold(hold);
  }
}

/** For a holder that we do not call, the body of a loop. Its work around the lease is refused. */
export class LoopHold {
  readonly #refusal: string;
  #hold: Hold | undefined;

  constructor(refusal: string) {
    this.#refusal = refusal;
  }

  start(lease: Lease): void {
    this.#hold = startHold(lease, this.#refusal);
    // Node 20 tracks only the promises made after this.
    holds.run(this.#hold, () => {});
    // A loop that is dropped never ends its hold, but its lease is released when its context ends.
    lease.onReleased(() => this.end());
  }

  end(): void {
    if (this.#hold) endHold(this.#hold);
  }

  /** Marks whoever reads a value of `loop`, which is the one moment that is surely the loop's own. */
  marking<T>(loop: AsyncGenerator<T>): AsyncGenerator<T> {
    const next = loop.next.bind(loop);
    const mark = ({ done, value }: IteratorResult<T>): IteratorResult<T> => {
      const hold = this.#hold;
      return {
        done,
        get value() {
          if (hold?.active && holds.getStore() !== hold) holds.enterWith(hold);
          return value;
        },
      } as IteratorResult<T>;
    };
    loop.next = () => {
      const step = next();
      return this.#hold?.active ? step.then(mark) : step;
    };
    return loop;
  }
}

/** The lease that the caller holds inside `target`, if any. Throws if its work cannot join that. */
export function heldInside(target: object): Lease | undefined {
  if (activeHolds === 0) return undefined;
  for (let hold = innermost(); hold; hold = hold.outer) {
    if (!hold.active || !isInside(hold.lease, target)) continue;
    if (!hold.refusal) return hold.lease;
    if (hold.lease.held) throw new Error(hold.refusal);
  }
  return undefined;
}
