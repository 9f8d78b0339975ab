// Work that is given to a client waits for the lease that has the client. If the work comes from
// that lease's own holder, each waits for the other for ever:
//
//   await transaction(ctx, client, () => query(ctx, client, sql));
//
// So the holder's code is marked in an AsyncLocalStorage. Work from marked code joins the lease, or
// is rejected if it cannot join. Work from anywhere else waits as usual.
import { AsyncLocalStorage } from 'node:async_hooks';
import { ignore } from '@ctx/internals';
import { Lease } from './lease.ts';

/** Marks the code that runs on behalf of a lease's holder. */
interface HolderMark {
  readonly lease: Lease;
  /** The mark that was current when this one was made. */
  readonly outer: HolderMark | undefined;
  /** If this is set, the holder's work is rejected with this message, and does not join the lease. */
  readonly rejection: string | undefined;
  /** An async context can outlive its holder, as in a timer, so a mark has to be switched off. */
  isActive: boolean;
}

const marks = new AsyncLocalStorage<HolderMark>();
let activeMarks = 0;

function createMark(lease: Lease, rejection?: string): HolderMark {
  activeMarks++;
  return { lease, outer: innermostMark(), rejection, isActive: true };
}

function endMark(mark: HolderMark): void {
  if (!mark.isActive) return;
  mark.isActive = false;
  // An enabled AsyncLocalStorage slows every promise on Node 20, so we disable it when we can.
  if (--activeMarks === 0) marks.disable();
}

function innermostMark(): HolderMark | undefined {
  let mark = marks.getStore();
  while (mark && !mark.isActive) mark = mark.outer;
  return mark;
}

function isNestedIn(lease: Lease, queue: object): boolean {
  const { parent } = lease;
  return parent === queue || (parent instanceof Lease && isNestedIn(parent, queue));
}

/** Calls `fn`. Until it has finished, its work for any queue around `lease` joins `lease`. */
export async function runAsHolder<T>(lease: Lease, fn: () => T | PromiseLike<T>): Promise<T> {
  const mark = createMark(lease);
  try {
    return await marks.run(mark, fn);
  } finally {
    endMark(mark);
  }
}

/**
 * Returns the lease inside `queue` that the calling code holds, if there is one. Throws if the
 * caller's work can neither join that lease nor wait for it.
 */
export function leaseHeldByCaller(queue: object): Lease | undefined {
  if (activeMarks === 0) return undefined;
  for (let mark = innermostMark(); mark; mark = mark.outer) {
    if (!mark.isActive || !isNestedIn(mark.lease, queue)) continue;
    if (!mark.rejection) return mark.lease;
    if (mark.lease.isHeld) throw new Error(mark.rejection);
  }
  return undefined;
}

/** Marks the body of a `rows` loop as a lease's holder. Its work around that lease is rejected. */
export class LoopTracker {
  readonly #rejection: string;
  #mark: HolderMark | undefined;

  constructor(rejection: string) {
    this.#rejection = rejection;
  }

  start(lease: Lease): void {
    this.#mark = createMark(lease, this.#rejection);
    // Node 20 tracks only the promises made after the storage is enabled, which this call does.
    marks.run(this.#mark, ignore);
    // A loop that is abandoned never calls `end`, but its lease is released when its context ends.
    lease.onReleased(() => this.end());
  }

  end(): void {
    if (this.#mark) endMark(this.#mark);
  }

  /**
   * Prevents this deadlock, in which the inner query waits for the loop and the loop for the query:
   *
   *   for await (const row of rows(ctx, client, sql)) await query(ctx, client, other);
   *
   * We never call the loop's body, so `AsyncLocalStorage.run` cannot wrap it. But `for await` reads
   * `result.value` just before the body runs, so that getter calls `enterWith`. No other moment is
   * sure to be in the loop's own async context.
   */
  trackLoopBody<T>(rows: AsyncGenerator<T>): AsyncGenerator<T> {
    const next = rows.next.bind(rows);
    const markReader = ({ done, value }: IteratorResult<T>): IteratorResult<T> => {
      const mark = this.#mark;
      return {
        done,
        get value() {
          if (mark?.isActive && marks.getStore() !== mark) marks.enterWith(mark);
          return value;
        },
      } as IteratorResult<T>;
    };
    rows.next = () => {
      const step = next();
      return this.#mark?.isActive ? step.then(markReader) : step;
    };
    return rows;
  }
}
